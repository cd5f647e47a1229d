shelf: Fits and repairs
title: Check parts I have measured
about: Use, rework or replace, by size, ovality and taper.
kind: fit
task: check
example: measured-parts.yaml
sketch: measure
parts:
  - title: What they should be
    ask:
      - {key: diameter, help: The size on the drawing., needed: true}
      - {key: fit, help: "Such as H7/g6, or H7 for the hole alone. It sets each part's limits."}
      - fork: need
        label: Must they also meet figures from a manual?
        help: Two parts that are each out of their class may still go together.
        options: {none: "No", clearance: A clearance, interference: An interference}
      - {key: required_clearance, when: {need: clearance}}
      - {key: required_interference, when: {need: interference}}
  - title: What you measured
    ask:
      - {key: measured.hole, help: "Give the hole, the shaft or both.", mark: H, needed: true}
      - {key: measured.shaft, help: Read two ways across., mark: S}
      - measured.uncertainty
      - fork: warm
        label: Were the parts at about 20 °C (68 °F)?
        help: A 100 mm steel part grows by about 1 µm for each °C.
        options: {room: "Yes", other: "No, warmer or colder"}
      - {key: measured.temperature, when: {warm: other}, needed: true}
      - {key: measured.instrument_temperature, when: {warm: other}}
      - {key: measured.hole_material, when: {warm: other}}
      - {key: measured.shaft_material, when: {warm: other}}
