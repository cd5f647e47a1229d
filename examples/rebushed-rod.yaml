# millwright advise: pass
# The same rod after boring to its repair size.
kind: press-fit
name: Rod 3, small end after boring
diameter: 26.5
fit: H7
length: 30
hub: {outer_diameter: 35, material: 45Г2, ra: 0.8}
shaft: {bore: 24.8, material: CuSn8, ra: 0.8}
load: {axial_force: 300}
temperature: {service_max: 120}
measured:
  hole: [[26.509, 26.511], [26.510, 26.512]]
  uncertainty: 2
