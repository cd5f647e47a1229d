# The tables of ISO 6336, second-hand (source iso-6336).
steel: {modulus: 206000, poisson: 0.3, unit: MPa}

# Part 1, method C, by the accuracy grade of ISO 1328-1.
dynamic:
  spur: {grade: &grades [3, 4, 5, 6, 7, 8, 9, 10, 11], k1: [2.1, 3.9, 7.5, 14.9, 26.8, 39.1, 52.8, 76.6, 102.6], k2: 0.0193}
  helical: {grade: *grades, k1: [1.9, 3.5, 6.7, 13.3, 23.9, 34.8, 47.0, 68.2, 91.4], k2: 0.0087}

# Part 1: B1 and B2.
lead_correction: {none: [1, 1], end-relief: [0.7, 0.7], crowning: [1, 0.5]}

# Part 2, 2019: f_ZCa.
flank_modification: {none: 1.2, empirical: 1.07, simulated: 1.0}

idler: {factor: 0.7, source: iacs-m56}

# Life factors (static, knee, last) with no pitting allowed; slip layer by yield strength in MPa; size factor by module.
treatments:
  through-hardened:
    contact_life: &contact {cycles: [1e5, 5e7, 1e10], factor: [1.6, 1, 0.85]}
    bending_life: {cycles: [1e4, 3e6, 1e10], factor: [2.5, 1, 0.85]}
    slip_layer: {yield_strength: [300, 400, 500, 600, 800, 1000], mm: [0.0833, 0.0445, 0.0281, 0.0194, 0.0064, 0.0014]}
    size: {module: [5, 30], factor: [1, 0.85]}
  case-hardened: &hardened
    contact_life: *contact
    bending_life: {cycles: [1e3, 3e6, 1e10], factor: [2.5, 1, 0.85]}
    slip_layer: {yield_strength: [300, 1000], mm: [0.003, 0.003]}
    size: &size {module: [5, 25], factor: [1, 0.8]}
  induction-hardened: *hardened
  nitrided:
    contact_life: {cycles: [1e5, 2e6, 1e10], factor: [1.3, 1, 0.85]}
    bending_life: {cycles: [1e3, 3e6, 1e10], factor: [1.6, 1, 0.85]}
    slip_layer: {yield_strength: [300, 1000], mm: [0.1005, 0.1005]}
    size: *size
