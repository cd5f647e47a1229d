# What a fit is for. All typical. `letters` come in order of choice, `grades` are the hole's, and `needs` is what
# every assembly must have: clearance, interference, or either.
loose-running: {letters: [c, b, a], grades: [11, 12], needs: clearance}
free-running: {letters: [d, e], grades: [8, 10], needs: clearance}
running: {letters: [f, e], grades: [6, 8], needs: clearance}
sliding: {letters: [g], grades: [5, 7], needs: clearance}
locating: {letters: [h, js], grades: [5, 7], needs: either}
keyed: {letters: [k, m, js], grades: [5, 7], needs: either}
tight-locating: {letters: [n, m], grades: [5, 7], needs: either}
light-press: {letters: [p, r], grades: [5, 7], needs: interference}
press: {letters: [s, r, t, p], grades: [5, 8], needs: interference}
shrink: {letters: [u, x, v, y, z], grades: [6, 8], needs: interference}
