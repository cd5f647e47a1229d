shelf: Lubrication
title: Check an oil pump
about: Its mesh, its delivery, and its clearances against the wear limits.
kind: gear-pump
task: check
example: pump-check.yaml
sketch: pump
sides: [Rotor 1, Rotor 2]
parts:
  - title: The rotors
    ask:
      - fork: rotors
        label: How do you know them?
        help: A prototype is a production pump whose tooth data are built in.
        options: {data: By their tooth data, prototype: By the engine they come from}
      - {key: prototype, label: Engine, when: {rotors: prototype}, needed: true}
      - {key: teeth, mark: z, same: true, when: {rotors: data}, needed: true}
      - {key: module, when: {rotors: data}, needed: true}
      - {key: pressure_angle, help: Pump rotors are often cut at 25° or more., when: {rotors: data}}
      - {key: helix_angle, help: 0 for straight teeth., when: {rotors: data}}
      - {key: face_width, help: It sets the delivery., mark: b, needed: true}
      - {key: centre_distance, mark: a}
      - {key: profile_shift, same: true}
      - {key: tip_diameter, help: "Left out, it follows from the teeth.", mark: da, same: true}
  - title: The oil it must move
    ask: [speed, required_delivery, volumetric_efficiency]
  - title: Wear
    ask:
      - fork: wear
        label: Have you measured the clearances?
        help: Each one is judged against the limit in the engine's manual. 
        options: {none: "No", measured: "Yes"}
      - {key: measured.backlash, label: "Backlash, measured", when: {wear: measured}}
      - {key: wear_limits.backlash, label: "Backlash, limit", when: {wear: measured}}
      - {key: measured.tip_clearance, label: "Tip to housing, measured", when: {wear: measured}}
      - {key: wear_limits.tip_clearance, label: "Tip to housing, limit", when: {wear: measured}}
      - {key: measured.end_clearance, label: "End face to cover, measured", when: {wear: measured}}
      - {key: wear_limits.end_clearance, label: "End face to cover, limit", when: {wear: measured}}
