# Two polarised cells on a disc turn round each other.
pattern: {type: disc, diameter: 30 um}
lattice: {spacing: 0.3 um}
cells: 2

energy:
  area: {tension: 0.5 nN/um}
  line: {tension: 5 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 900 um^2}
  contact: {adhesion: 5 nN}
  polarity: {force: 8 nN, persistence: 20000, alignment: 500}

run: {sweeps: 3000, average: 15000}
outputs: [summary, shape, series, movie, report]
