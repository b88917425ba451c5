format: 1
lattice: {spacing: 0.8 um}
pattern: {type: square, width: 16 um}
energy:
  area: {tension: 0.35 nN/um}
  line: {tension: 10 nN}
  contact: {adhesion: 14 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
cells:
- {position: [-4, 0], diameter: 8}
- {position: [4, 0], diameter: 8}
run: {seed: 7, sweeps: 400, average: 600}
gel: {young: 5 kPa}
fit:
  replicates: 3
  parameters: {energy.area.tension: [0.1, 5]}
  targets:
  - {displacement: inputs/doublet-field.csv, centre: [0, 0], rotation: 0}
