semagin:
  cite: Semagin
  reference: N. V. Semagin. Analysis of the mesh quality indices of engine oil pumps (in Russian; the copy read is undated).
stefanovsky-2020:
  cite: Stefanovsky 2020
  reference: >-
    O. B. Stefanovsky. Calculation of the oil pump gears dimensions using their regressive dependence on the automotive
    engine displacement, 2020 (in Ukrainian). doi:10.31498/2225-6733.40.2020.216246.
kisssoft-pumps:
  cite: KISSsoft manual
  reference: KISSsoft user manual, on gear pumps.
  second_hand: true
