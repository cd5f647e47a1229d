# What the profile search tries. Rack heights are in modules.
teeth:
  source: semagin
  values: [7, 8, 9, 10, 11, 12, 13, 14, 15]
helix_angles:
  source: typical # Semagin asks for a small angle and gives no figure.
  unit: degrees
  values: [0, 3, 6, 10]
modules:
  source: typical # The common series, with the quarter sizes that engine makers use.
  unit: mm
  values: [1, 1.125, 1.25, 1.375, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.25, 4.5, 5, 5.5, 6, 6.5, 7, 8, 9, 10, 11, 12]
racks: # Where a root radius is more than the rack has room for, the full radius is taken.
  standard: {addendum: 1, dedendum: 1.25, root_radius: 0.38, pressure_angles: [20, 25, 27.5, 30], source: typical}
  stub: {addendum: 0.95, dedendum: 1.09, root_radius: 0.273, pressure_angles: [25, 27.5, 30], source: semagin} # His is 30°.
