shelf: Fits and repairs
title: What do I machine it to?
about: The size to make a part, so that it suits the one you measured.
kind: fit
task: advise
example: mating-part.yaml
sketch: mate
parts:
  - title: The part you have
    ask:
      - {key: diameter, help: The size that both parts share., needed: true}
      - measured.uncertainty
      - fork: have
        label: Which part did you measure?
        help: The answer is the size range for the other.
        options: {hole: The hole, shaft: The shaft}
      - {key: measured.hole, help: Read two ways across., mark: H, when: {have: hole}, needed: true}
      - {key: measured.shaft, help: Read two ways across., mark: S, when: {have: shaft}, needed: true}
  - title: The fit you need
    ask:
      - fork: need
        label: How is it given?
        help: The new part must give this at the tightest reading and at the loosest.
        options: {interference: An interference, clearance: A clearance, fit: A fit like H7/s6}
      - {key: required_interference, when: {need: interference}, needed: true}
      - {key: required_clearance, when: {need: clearance}, needed: true}
      - {key: fit, label: Fit, help: The new part is sized to give what this fit gives., when: {need: fit}, needed: true}
