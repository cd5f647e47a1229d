# The oil pumps of Semagin's Table 1. Modules are in mm and angles in degrees. Each deviation is the worse end of the
# printed range, in µm. The table gives no shifts, widths or centre distances, and no bearing clearance for the D-50.
source: semagin
pumps:
  A-01/41:
    aliases: [A-01, A-41, А-01/41, А-01, А-41]
    module: 4.25
    teeth: 8
    pressure_angle: 27.5
    deviations: {centre_distance: 40, tip_diameter: 60, tip_runout: 45, tooth_runout: 55, bearing_clearance: 72}
  A-01M:
    aliases: [А-01М]
    module: 5
    teeth: 8
    pressure_angle: 20
    deviations: {centre_distance: 40, tip_diameter: 105, tip_runout: 45, tooth_runout: 30, bearing_clearance: 94}
  SMD-7:
    aliases: [СМД-7]
    module: 4.25
    teeth: 12
    pressure_angle: 30
    deviations: {centre_distance: 200, tip_diameter: 145, tip_runout: 25, tooth_runout: 50, bearing_clearance: 94}
  SMD-14:
    aliases: [СМД-14]
    module: 4.25
    teeth: 12
    pressure_angle: 30
    deviations: {centre_distance: 200, tip_diameter: 145, tip_runout: 25, tooth_runout: 50, bearing_clearance: 94}
  D-50:
    aliases: [Д-50]
    module: 3.25
    teeth: 11
    pressure_angle: 25
    deviations: {centre_distance: 200, tip_diameter: 85, tip_runout: 30, tooth_runout: 50}
  D-108:
    aliases: [Д-108]
    module: 4
    teeth: 10
    pressure_angle: 25
    deviations: {centre_distance: 60, tip_diameter: 115, tip_runout: 30, tooth_runout: 60, bearing_clearance: 126}
  D-37:
    aliases: [Д-37]
    module: 3.75
    teeth: 11
    pressure_angle: 26
    deviations: {centre_distance: 200, tip_diameter: 17, tip_runout: 17, tooth_runout: 40, bearing_clearance: 72}
  D-54:
    aliases: [Д-54]
    module: 4.25
    teeth: 12
    pressure_angle: 30
    deviations: {centre_distance: 200, tip_diameter: 150, tip_runout: 20, tooth_runout: 50, bearing_clearance: 94}
  D-6:
    aliases: [Д-6]
    module: 4
    teeth: 10
    pressure_angle: 25
    deviations: {centre_distance: 100, tip_diameter: 115, tip_runout: 20, tooth_runout: 40, bearing_clearance: 98}
  ZIL-130:
    aliases: [ЗИЛ-130]
    module: 4.75
    teeth: 7
    pressure_angle: 31
    deviations: {centre_distance: 100, tip_diameter: 50, tip_runout: 30, tooth_runout: 10, bearing_clearance: 67}
  YaMZ-238:
    aliases: [ЯМЗ-238]
    module: 4.25
    teeth: 8
    pressure_angle: 27.5
    deviations: {centre_distance: 40, tip_diameter: 50, tip_runout: 45, tooth_runout: 55, bearing_clearance: 72}
