format: 1
kind: press-fit
name: Gear hub on a shaft
diameter: 50
length: 60
hub: {outer_diameter: 95, material: 42CrMo4, rz: 6.3}
shaft: {material: C45, rz: 4}
load: {torque: 400}
temperature: {service_min: -20, service_max: 90}
