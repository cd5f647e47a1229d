# factor: k in a = k·∛T (mm, N·m). series: centre distances in mm. Both from kalinin-2010.
# helix_angle: the usual one in degrees, a typical value.
car: {factor: [8.9, 9.3], series: [], helix_angle: 28}
lorry: {factor: [8.6, 9.6], series: [85, 105, 125, 140, 160], helix_angle: 22}
