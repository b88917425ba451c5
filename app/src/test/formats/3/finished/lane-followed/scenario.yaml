format: 1
lattice: {spacing: 0.8 um, size: [40 um]}
pattern: {type: stripe, width: 8 um, rotate: 0 deg}
energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 5 nN}
  adhesion-saturation: {energy: 2000 nN*um, reference-area: 100 um^2}
  area-constraint: {stiffness: 0.1 nN/um^3, target-area: 70 um^2}
  contact: {adhesion: 7 nN}
cells:
- count: 1
  diameter: 8 um
  position: [-5, 0]
  energy:
    polarity: {force: 2, angle: 0}
- count: 1
  diameter: 8 um
  position: [5, 0]
  energy:
    polarity: {force: 2, angle: 0, persistence: 20000}
update: {type: metropolis, temperature: 0.2}
run: {seed: 1, sweeps: 400, average: 2000, precision: 0.02}
measures:
  roundness:
    type: formula
    value: "4 * pi * area / perimeter^2"
    constants: {}
outputs:
  summary: {}
  series: {every: 400}
  traction: {}
