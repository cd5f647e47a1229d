shelf: Fits and repairs
title: Rebush a worn eye
about: From your readings of the bore, the repair size and the bush to make.
kind: press-fit
task: advise
example: worn-rod.yaml
sketch: rebush
parts:
  - title: The eye, with the old bush out
    ask:
      - {key: diameter, label: Nominal bore, help: "As drawn, or the repair size it was last bored to.", mark: d, needed: true}
      - {key: fit, label: Class of the bore, help: Such as H7. It tells a usable bore from a worn one.}
      - {key: measured.hole, label: Readings of the bore, help: Read along the rod and across it., mark: d, needed: true}
      - measured.uncertainty
      - {key: repair.series, label: Repair sizes, help: "metric is steps of 0.25 mm, and inch is steps of 0.010 in."}
      - {key: hub.outer_diameter, label: Outside diameter of the eye, help: Write massive for a bore in a large housing., mark: D}
      - {key: hub.material.name, label: Material of the eye, help: "An EN, AISI or GOST name.", needed: true}
  - title: The new bush
    ask:
      - {key: length, mark: L}
      - {key: shaft.bore, label: Bore of the bush, help: As it is pressed in., mark: b, needed: true}
      - {key: shaft.material.name, label: Material of the bush, help: "An EN, AISI or GOST name.", needed: true}
      - temperature.service_max
  - title: The load
    ask:
      - fork: load
        label: What do you know of the load?
        help: The load sets the least interference that keeps the bush from moving.
        options: {force: A force or torque that the bush must hold, rod: The engine's data}
      - {key: load.axial_force, help: A push along the bush., when: {load: force}}
      - {key: load.torque, when: {load: force}}
      - {key: load.small_end.piston_mass, when: {load: rod}}
      - {key: load.small_end.crank_radius, when: {load: rod}}
      - {key: load.small_end.rod_length, when: {load: rod}}
      - {key: load.small_end.speed, when: {load: rod}}
      - {key: load.small_end.cylinder_bore, when: {load: rod}}
      - {key: load.small_end.peak_pressure, when: {load: rod}}
  - title: The finish
    ask:
      - {key: hub.ra, help: "Pressing flattens the peaks, which costs interference."}
      - {key: shaft.ra, label: Roughness Ra of the bush, help: On its outside.}
