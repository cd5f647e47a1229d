putintsev-2022:
  cite: Putintsev 2022
  reference: >-
    S. V. Putintsev, S. A. Anikin, S. P. Demenkova, S. S. Strelnikova. Calculation of the required minimum of a motor oil
    level on cylinder-piston group moving surfaces of the automotive diesel. Tractors and Agricultural Machinery 89(1),
    2022, 53-65 (in Russian). doi:10.17816/0321-4443-100063.
