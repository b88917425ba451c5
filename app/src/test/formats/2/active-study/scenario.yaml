format: 1
lattice: {spacing: 0.5 um}
pattern: {type: disc, diameter: 18 um, rotate: 0 deg}
energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 5 nN}
  adhesion-saturation: {energy: 2000 nN*um, reference-area: 100 um^2}
  area-constraint: {stiffness: 0.05 nN/um^3, target-area: 125 um^2}
  contact: {adhesion: 5 nN}
cells:
- count: 1
  diameter: 8 um
  position: [-4, 0]
  energy:
    act: {strength: 0.5, memory: 40}
- count: 1
  diameter: 8 um
  position: [4, 0]
  energy:
    polarity: {force: 5, persistence: 2000, alignment: 200}
update: {type: metropolis, temperature: 0.2}
run: {sweeps: 1600, average: 1600, precision: 0.02, seed: 1}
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
