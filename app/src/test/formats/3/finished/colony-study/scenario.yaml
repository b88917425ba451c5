format: 1
lattice: {spacing: 0.5 um}
pattern: {type: h, width: 20 um, line-width: 4 um, rotate: 0 deg}
energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 5 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 400 um^2}
  elastic-arc: {rigidity: 60 nN, rest-length-ratio: 1}
  contact: {adhesion: 4 nN}
cells:
  count: 1
  diameter: 10 um
  position: auto
  divide: {sweep: 100, generations: 1}
update: {type: metropolis, temperature: 0.2}
run: {sweeps: 800, average: 2400, precision: 0.02, seed: 1}
measures:
  roundness:
    type: formula
    value: "4 * pi * area / perimeter^2"
    constants: {}
outputs:
  summary: {}
  series: {every: 400}
  traction: {}
scan: {energy.contact.adhesion: [4, 6]}
replicates: 3
keep: means
