format: 1
lattice: {spacing: 0.5 um}
pattern: {type: u, width: 20 um, height: 16 um, rotate: 0 deg}
cell: {diameter: 10 um, position: auto}
energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 5 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 400 um^2}
  elastic-arc: {rigidity: 60 nN, rest-length-ratio: 1}
update: {type: metropolis, temperature: 0.2}
run: {seed: 1, sweeps: 800, average: 2400, precision: 0.02}
measures:
  roundness:
    type: formula
    value: "4 * pi * area / perimeter^2"
    constants: {}
outputs:
  summary: {}
  series: {every: 400}
  movie: {width: 100, frame-rate: 20}
  traction: {}
