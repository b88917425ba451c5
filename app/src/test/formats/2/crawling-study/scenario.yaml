format: 1
lattice: {spacing: 0.8 um}
pattern: {type: stripe, width: 8 um, rotate: 0 deg}
cell: {diameter: 10 um, position: auto}
energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 5 nN}
  adhesion-saturation: {energy: 2000 nN*um, reference-area: 100 um^2}
  area-constraint: {stiffness: 0.1 nN/um^3, target-area: 70 um^2}
  act: {strength: 1 nN/um, memory: 40}
  polarity: {force: 20 nN, angle: 0 deg}
update: {type: metropolis, temperature: 0.2}
run: {sweeps: 400, average: 4400, precision: 0.02, seed: 1}
measures:
  roundness:
    type: formula
    value: "4 * pi * area / perimeter^2"
    constants: {}
outputs:
  summary: {}
  series: {every: 400}
  traction: {}
replicates: 5
keep: means
