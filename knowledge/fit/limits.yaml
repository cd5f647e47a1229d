fit.sure-likelihood: {value: 50, unit: "%", source: typical, about: The likelihood that an identification must pass to be given without a warning}
fit.least-wall-kept: {value: 60, unit: "%", source: typical, about: The share of a hub's wall that boring to a repair size must leave}
