shelf: Gears
title: Quieten a whole gearbox
about: One plan for all its pairs, with shared gears and ratios kept in step.
kind: gearbox
task: advise
example: kamaz-gearbox.yaml
sketch: gearbox
sides: [Driving, Driven]
parts:
  - title: The box
    ask:
      - fork: centres
        label: Are all the pairs on the same two shafts?
        help: The centre distances stay as they are, so that the housing is kept.
        options: {same: "Yes, one centre distance", own: "No, each has its own"}
      - {key: centre_distance, help: Between the two shafts., mark: a, when: {centres: same}, needed: true}
      - fork: shared
        label: Does any gear mesh with two others?
        help: Such a gear has one width, which must suit both its meshes.
        options: {none: "No", some: "Yes"}
      - fork: strength
        label: What do you know of the loads?
        help: With no loads and no stresses, only the geometry is judged, and the report says so.
        options: {torque: Torques and speeds, stresses: The stresses, none: Nothing}
      - fork: paths
        label: Must the overall ratios be kept too?
        help: Small changes in two pairs that work in series can add up to a large one.
        options: {none: "No, only each pair's", kept: "Yes, along the power paths"}
      - limits.max_face_width
      - limits.max_ratio_change
  - title: Pair
    each: pairs
    ask:
      - pairs.name
      - {key: pairs.module, help: At right angles to the teeth., needed: true}
      - {key: pairs.teeth, help: The driving gear is the one whose load you give., needed: true}
      - {key: pairs.face_width, mark: b, needed: true, same: true}
      - {key: pairs.load.torque, help: On the driving gear., when: {strength: torque}, needed: true}
      - {key: pairs.load.speed, help: Of the driving gear., when: {strength: torque}, needed: true}
      - {key: pairs.material.name, label: Steel, when: {strength: torque}, needed: true, same: true}
      - {key: pairs.stresses, when: {strength: stresses}, needed: true, same: true}
      - {key: pairs.centre_distance, help: Between this pair's shafts., mark: a, when: {centres: own}, needed: true}
      - {key: pairs.profile_shift, help: "In modules. Left out, the helix angle follows from the centre distance."}
      - {key: pairs.gears, help: Give a shared gear the same name in both its pairs., when: {shared: some}}
  - title: Path
    each: paths
    ask:
      - {key: paths.name, help: Such as first gear., when: {paths: kept}}
      - {key: paths.pairs, help: By their names or numbers., when: {paths: kept}}
