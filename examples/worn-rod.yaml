# millwright advise: fail
# A small end with its old bush pressed out. Two sections were read, each along the rod and across it.
kind: press-fit
name: Rod 3, small end as found
diameter: 26.25
fit: H7
length: 30
hub: {outer_diameter: 35, material: 45Г2, ra: 0.8}
shaft: {bore: 24.8, material: CuSn8, ra: 0.8}
load: {axial_force: 300}
temperature: {service_max: 120}
measured:
  hole: [[26.318, 26.279], [26.322, 26.284]]
  uncertainty: 2
