fit.longest-even-joint: {value: 1.5, unit: diameters, source: typical, about: The longest joint that is taken to carry torque evenly}
assembly.bush-ratio: {value: 0.75, unit: bore over diameter, source: typical, about: From here on a hollow part counts as a bush}
assembly.ream-above: {value: 30, unit: "%", source: typical, about: The share of a bush's bore tolerance that close-in may take without reaming}
