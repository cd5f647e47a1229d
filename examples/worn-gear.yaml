# millwright advise: pass
# A spur pinion with no drawing. With 23 teeth, the calliper reads short across the tips.
kind: gear-identify
name: Winch pinion
teeth: 23
tip_diameter: 76.55
span_teeth: 3
spans: [23.59, 32.45]
