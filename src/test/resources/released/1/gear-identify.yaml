format: 1
kind: gear-identify
name: Winch pinion
teeth: 23
tip_diameter: 76.55
span_teeth: 3
spans: [23.59, 32.45]
