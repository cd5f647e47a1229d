format: 1
kind: skirt-oil
name: Piston skirt of a small diesel
cylinder:
  bore: 85
  length: 153
  rz: 2
  groove_width: 50
  plateau_width: 100
  groove_depth: 5
  crosshatch_angle: 60
  rvk: 6
  mr2: 20
skirt:
  diameter: 85
  length: 52
  crown_position: 12
  lower_relief: 15
  upper_relief: 60
  groove_depth: 13
speed: 3600
supply_per_stroke: 100
