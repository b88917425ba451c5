# Where the junction of a doublet settles on an H; docs/validation.md has the outcome.
pattern: {type: h, width: 45 um, line-width: 5 um}
lattice: {spacing: 0.4 um}
run: {sweeps: 10000, average: 500, seed: 1}

energy:                              # as in h-doublet.yaml
  area: {tension: 1.12 nN/um}
  line: {tension: 103 nN}
  adhesion-saturation: {density: 100 nN/um, spread-area: 1000 um^2}
  contact: {adhesion: 170 nN}

variants:
  random: {cells: {count: 2, diameter: 12 um, position: random}}
  division: {cells: {diameter: 17 um, position: random, divide: {sweep: 1000}}}
replicates: 100
keep: tables
