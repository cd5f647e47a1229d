# The guided jobs, in the order they are listed. Each is a file in this folder; docs/web.md describes its keys.
jobs:
  [press-fit, rebush, fit, measured, mate, identify-fit, lot,
   gear-pair, gear-check, gear-identify, gearbox, new-gearbox,
   pump, pump-check, skirt-oil]

# Choices that do not read well with just a capital letter.
words:
  iso: ISO
  gost: GOST
  din-7190: DIN 7190-1 (2017)
  din-7190-2001: DIN 7190 (2001)
  iso-6336-2019: ISO 6336 (2019)
  iso-6336-2006: ISO 6336 (2006)
  pressed-oiled: Pressed, oiled
  pressed-dry: Pressed, dry
  shrunk-degreased: Shrunk, degreased
