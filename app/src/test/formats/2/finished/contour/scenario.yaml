format: 1
solver: {type: contour}
lattice: {spacing: 0.4 um}
pattern:
  type: shapes
  add:
  - rectangle: {centre: [0, 0], width: 24 um, height: 6 um, rotate: 0 deg}
  - rectangle: {centre: [0, 0], width: 6 um, height: 20 um, rotate: 0 deg}
    ligand: 0.8
  subtract: []
  rotate: 0 deg
cell: {diameter: 10 um, position: auto}
energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 5 nN}
  elastic-arc: {rigidity: 60 nN, rest-length-ratio: 1}
  adhesion-saturation: {density: 20 nN/um, spread-area: 600 um^2}
  drug:
    type: formula
    energy: "0.0001 * sweep * area"
    constants: {}
    exerts-traction: true
update: {type: metropolis, temperature: 0.2}
run: {seed: 1, sweeps: 400, average: 1200, precision: 0.02}
measures:
  roundness:
    type: formula
    value: "4 * pi * area / perimeter^2"
    constants: {}
outputs:
  summary: {}
  series: {every: 400}
