# A cell hops between two islands, as in the assay of Brückner et al. (2019).
lattice: {spacing: 1 um}
pattern: {type: dumbbell, island: 38 um, bridge-length: 35 um, bridge-width: 7 um}
cell: {position: [-36.5, 0], diameter: 20 um}

energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 5 nN}
  adhesion-saturation: {density: 10 nN/um, spread-area: 1400 um^2}
  polarity: {force: 50 nN, persistence: 1000, alignment: 200}   # times in sweeps

run: {sweeps: 1000, average: 59000}
outputs: [series, shape, movie, traction, report]
