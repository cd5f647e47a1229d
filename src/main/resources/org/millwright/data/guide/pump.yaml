shelf: Lubrication
title: Replace pump gears
about: New rotors for a housing, a delivery or an engine, with the data to cut them.
kind: gear-pump
task: advise
example: pump-housing.yaml
sketch: pump
sides: [Rotor 1, Rotor 2]
parts:
  - title: Where they go
    ask:
      - fork: start
        label: What do you start from?
        help: A housing fixes the size of the rotors. Otherwise the delivery or the engine sets it.
        options: {housing: The old housing, delivery: A delivery to meet, engine: Only the engine}
      - {key: centre_distance, help: Between the two spindles., mark: a, when: {start: housing}, needed: true}
      - {key: face_width, help: The depth of the housing., mark: b, when: {start: housing}, needed: true}
      - {key: bore, mark: da, when: {start: housing}, same: true}
      - {key: engine_displacement, when: {start: engine}, needed: true}
      - {key: engine_family, when: {start: engine}}
      - {key: fuel, help: The sizing data are from spark-ignition engines., when: {start: engine}}
      - {key: cooling, help: For an air-cooled engine the report adds the size on its own lines., when: {start: engine}}
  - title: The oil it must move
    ask: [speed, required_delivery, volumetric_efficiency, priority]
