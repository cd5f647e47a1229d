shelf: Fits and repairs
title: Pair up a batch
about: Which shaft goes in which hole, so that the most pairs pass.
kind: lot
task: advise
sketch: lot
parts:
  - title: What a pair must have
    ask:
      - diameter
      - fork: need
        label: Do they run or grip?
        help: A pair counts only when it lies between your two figures.
        options: {clearance: "Run, with a clearance", interference: "Grip, with an interference"}
      - {key: required_clearance, when: {need: clearance}, needed: true}
      - {key: required_interference, when: {need: interference}, needed: true}
  - title: The parts
    ask:
      - {key: holes, label: Holes, mark: H}
      - {key: shafts, label: Shafts, mark: S}
