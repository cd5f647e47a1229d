shelf: Gears
title: Check a gear pair
about: Whether the teeth mesh soundly and carry the load, with the sizes to inspect them by.
kind: gear-pair
task: check
example: reducer-pair.yaml
sketch: gear-pair
sides: [Gear 1, Gear 2]
# The same questions, without those on what may change.
parts:
  - {from: gear-pair, title: The pair as it is}
  - {from: gear-pair, title: The strength}
