# millwright advise: pass
# First sizes for a lorry's gearbox: 640 N·m from the engine, through a first gear of 7.8.
kind: gearbox
name: New five-speed box
torque: 5000
vehicle: lorry
ratios: [1.85, 4.2, 2.2, 1.35, 0.83]
