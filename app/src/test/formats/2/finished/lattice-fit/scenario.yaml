format: 1
lattice: {spacing: 2 um}
pattern: {type: square, width: 16 um}
energy:
  area: {tension: 0.35 nN/um}
  line: {tension: 10 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
run: {seed: 7, sweeps: 400, average: 1200}
gel: {young: 5 kPa}
fit:
  replicates: 3
  parameters: {energy.area.tension: [0.1, 5]}
  targets:
  - {displacement: inputs/field.csv, centre: [0, 0], rotation: 0}
