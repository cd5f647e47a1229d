shelf: Gears
title: Size a new gearbox
about: First sizes from the torque, for the centres, the width and the teeth.
kind: gearbox
task: advise
example: new-gearbox.yaml
sketch: gearbox
sides: [Driving, Driven]
parts:
  - title: The duty
    ask:
      - {key: torque, label: Largest output torque, needed: true}
      - {key: vehicle, label: Vehicle, help: It sets the centre distance that a torque needs.}
      - {key: ratios, label: Ratios of the pairs}
