format: 1
lattice: {spacing: 0.5 um}
pattern: {type: square, width: 24 um, rotate: 0 deg}
energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 5 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 600 um^2}
  contact: {adhesion: 6 nN, between: ["a", "b"]}
cells:
- {count: 1, diameter: 8 um, position: [-6, 0], type: "a"}
- count: 1
  diameter: 8 um
  position: [6, 0]
  type: "b"
  energy:
    line: {tension: 6}
update: {type: metropolis, temperature: 0.2}
run: {seed: 1, precision: 0.012}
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
