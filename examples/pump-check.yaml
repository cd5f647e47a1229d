# millwright check: fail
# The rotors are sound, but the cover is worn past its limit.
kind: gear-pump
name: Oil pump on the bench
module: 4
teeth: 10
pressure_angle: 25
profile_shift: 0.4
face_width: 30
speed: 2000
required_delivery: 50 L/min
volumetric_efficiency: 0.85
deviations: {centre_distance: 40, tip_diameter: 60, tip_runout: 30, tooth_runout: 40, bearing_clearance: 70}
measured: {backlash: 0.20 mm, tip_clearance: 0.14 mm, end_clearance: 0.23 mm}
wear_limits: {backlash: 0.30 mm, tip_clearance: 0.25 mm, end_clearance: 0.20 mm}
