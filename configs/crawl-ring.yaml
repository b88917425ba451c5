# A polarised cell runs round a ring, since its direction turns towards its velocity.
lattice: {spacing: 0.5 um}
pattern: {type: ring, diameter: 70 um, line-width: 12 um}

energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 5 nN}
  adhesion-saturation: {density: 10 nN/um, spread-area: 300 um^2}
  polarity: {force: 10 nN, persistence: 5000, alignment: 200}   # times in sweeps

run: {sweeps: 1000, average: 25000}
outputs: [series, shape, movie, traction, report]
