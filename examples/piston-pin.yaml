# millwright advise: pass
# The pin of Chigrik 2013 in its aluminium bosses, held to the paper's window of 27 to 68 µm.
kind: press-fit
name: ZMZ-511.10 piston pin
standard: gost
basis: any
diameter: 25
length: 66
friction: 0.038
required_interference: {min: 27, max: 68}
hub: {outer_diameter: massive, material: АЛ30, ra: 0.65}
shaft: {bore: 16, material: 15Х, ra: 0.65}
load:
  axial_force: 1000
  piston_pin:
    {piston_mass: 0.7, crank_radius: 36, rod_length: 78, speed: 3200, cylinder_bore: 92, peak_pressure: 5.24,
     crown_thickness: 7.5, crown_radius: 34.4}
safety: {slip: 1, yield: 1}
