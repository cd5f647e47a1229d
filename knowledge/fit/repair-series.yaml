# Oversizes above the nominal diameter. Typical.
metric: {step: 0.25 mm, count: 8}
inch: {step: 0.010 in, count: 8}
