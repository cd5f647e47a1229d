format: 1
kind: lot
name: Pins and pistons on the shelf
diameter: 25
required_clearance: {min: 2, max: 8}
holes: {piston 1: 25.004, piston 2: 25.001, piston 3: 25.009, piston 4: 25.019}
shafts: {pin A: 24.997, pin B: 25.000, pin C: 25.003, pin D: 24.999}
