shelf: Fits and repairs
title: Identify a fit
about: With no drawing, the likely nominal size and classes, metric or inch.
kind: fit
task: advise
example: unknown-fit.yaml
sketch: identify-fit
parts:
  - title: What you measured
    ask:
      - {key: measured.hole, help: Read where it is least worn., mark: H, needed: true}
      - {key: measured.shaft, help: "Read where it is least worn. One part alone will do, but two say more.", mark: S}
