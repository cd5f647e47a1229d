# Coefficients of friction as [sliding, breakaway]. Either part may be the steel one.
steel_with:
  steel: {source: din-7190, pressed-dry: [0.08, 0.11], pressed-oiled: [0.07, 0.08], shrunk: [0.14, 0.14], shrunk-degreased: [0.20, 0.20]}
  cast-iron: {source: din-7190, pressed-dry: [0.11, 0.12], pressed-oiled: [0.05, 0.06]}
  aluminium: {source: din-7190, pressed-dry: [0.06, 0.07], pressed-oiled: [0.04, 0.05]}
  bronze: {source: din-7190, pressed-dry: [0.06, 0.07], pressed-oiled: [0.06, 0.07]}
  brass: {source: typical, pressed-dry: [0.06, 0.07], pressed-oiled: [0.05, 0.07]}
other_pairs: {source: typical, pressed-dry: [0.05, 0.12], pressed-oiled: [0.04, 0.08]}
