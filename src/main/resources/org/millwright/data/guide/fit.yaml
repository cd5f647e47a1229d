shelf: Fits and repairs
title: Choose a fit
about: The standard fit for a purpose, a clearance or an interference.
kind: fit
task: advise
example: running-fit.yaml
sketch: fit
parts:
  - title: The joint
    ask:
      - {key: diameter, help: The size that both parts share., mark: d, needed: true}
      - standard
      - fork: need
        label: What do you know of the fit you need?
        help: Figures from a manual give a firmer answer than a purpose does.
        options: {purpose: What it is for, clearance: A clearance, interference: An interference}
      - {key: purpose, when: {need: purpose}, needed: true}
      - {key: required_clearance, when: {need: clearance}, needed: true}
      - {key: required_interference, when: {need: interference}, needed: true}
      - fork: fit
        label: Is any of it already settled?
        help: A part that exists keeps the search to fits that use its class.
        options: {open: "No, recommend a fit", one: One part is made or bought, both: "Yes, check my fit"}
        checks: [both]
      - {key: fit, help: "One part's class, such as H7 or h6; or a whole fit, such as H7/g6.", when: {fit: [one, both]}, needed: true}
