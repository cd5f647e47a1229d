shelf: Gears
title: Quieten a gear pair
about: The least change of width or teeth that makes a helical pair run smoothly.
kind: gear-pair
task: advise
example: kamaz-pair.yaml
sketch: gear-pair
sides: [Gear 1, Gear 2]
parts:
  - title: The pair as it is
    ask:
      - {key: teeth, help: Gear 1 is the one whose load you give., mark: z}
      - {key: face_width, help: The narrower gear sets the width in contact., mark: b, same: true}
      - fork: size
        label: How is the tooth size given?
        help: If you do not know it, the job "Identify a gear" finds it from measurements.
        options: {module: Normal module, transverse: Transverse module, pitch: Diametral pitch}
      - {key: module, help: At right angles to the teeth., when: {size: module}, needed: true}
      - {key: transverse_module, help: In the plane of the gear's face., when: {size: transverse}, needed: true}
      - {key: diametral_pitch, when: {size: pitch}, needed: true}
      - pressure_angle
      - {key: centre_distance, mark: a}
      - {key: helix_angle, mark: β}
      - fork: shift
        label: Are the profiles shifted?
        help: A shift moves the cutter in or out, and changes the centre distance that the teeth need.
        options: {none: "No, or I do not know", known: "Yes"}
      - key: profile_shift
        help: In modules. With a centre distance and a helix angle, leave one blank and it follows.
        when: {shift: known}
        needed: true
  - title: The strength
    ask:
      - fork: strength
        label: What do you know of the load?
        help: With no load and no stresses, only the geometry is judged, and the report says so.
        options: {torque: Torque and speed, power: Power and speed, stresses: The stresses, none: Nothing}
      - {key: load.torque, label: Torque on gear 1, help: The most that it carries for long., when: {strength: torque}, needed: true}
      - {key: load.power, help: The most that the pair carries for long., when: {strength: power}, needed: true}
      - {key: load.speed, label: Speed of gear 1, help: It sets the dynamic load and the number of cycles., when: {strength: [torque, power]}, needed: true}
      - {key: material.name, label: Steel, when: {strength: [torque, power]}, needed: true, same: true}
      - {key: accuracy_grade, when: {strength: [torque, power]}}
      - {key: load.application_factor, when: {strength: [torque, power]}}
      - {key: load.life, when: {strength: [torque, power]}}
      - {key: stresses, when: {strength: stresses}, needed: true, same: true}
  - title: What may change
    ask: [limits.max_face_width, limits.max_ratio_change]
