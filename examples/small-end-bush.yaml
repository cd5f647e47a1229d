# millwright check: fail
# The bush of Chigrik 2013, with the fit that the paper chose. It is too tight; advise finds the fits that pass.
kind: press-fit
name: ZMZ-511.10 small-end bush
standard: gost
diameter: 26.27
fit: H7/s6
length: 30
friction: 0.2
hub: {outer_diameter: 35, material: 45Г2, ra: 0.65}
shaft: {bore: 25, material: "БрОЦС4-4-2,5", ra: 0.65}
load:
  small_end: {piston_mass: 0.7, crank_radius: 36, rod_length: 78, speed: 3200, cylinder_bore: 91.45, peak_pressure: 4.45}
safety: {slip: 1, yield: 1}
