fit.sure-likelihood: {value: 50, unit: "%", source: typical, about: The likelihood that an identification must pass to be given without a warning}
