# The Act model on an endless lane: the cell polarises by itself, runs, and now and then turns round.
lattice: {spacing: 0.5 um}
pattern: {type: stripe, width: 12 um}

energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 5 nN}
  adhesion-saturation: {density: 10 nN/um, spread-area: 260 um^2}
  area-constraint: {stiffness: 0.02 nN/um^3, target-area: 260 um^2}   # or it would spread at both ends
  act: {strength: 2.5 nN/um, memory: 60}   # memory in sweeps

run: {sweeps: 1000, average: 14000}
outputs: [series, shape, movie, traction, report]
