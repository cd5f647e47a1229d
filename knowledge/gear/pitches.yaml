# The sizes of tooth that cutters are commonly made for. Typical values; the modules follow the two series of ISO 54.
modules:
  first_choice: [0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50]
  second_choice: [0.7, 0.9, 1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 7, 9, 11, 14, 18, 22, 28, 36, 45]
  # Met in old and in vehicle gears, so identified, but not proposed.
  rare: [0.75, 3.25, 3.75, 4.25, 4.75, 6.5]
diametral_pitches:
  first_choice: [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64]
  second_choice: [1.75, 2.25, 2.75, 3.5, 4.5, 7, 9, 11, 14, 18, 22, 28, 36, 40, 72, 80]
  rare: [5.5, 13, 26, 30]
module_pressure_angles: {first_choice: [20], second_choice: [14.5, 25], rare: [15, 17.5, 22.5, 30]}
diametral_pressure_angles: {first_choice: [20], second_choice: [14.5, 25], rare: [17.5, 22.5, 30]}
