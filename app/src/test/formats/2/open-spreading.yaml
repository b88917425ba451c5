pattern: {type: square, width: 24}
lattice: {spacing: 0.5}
cells:
  - {position: [-6, 0], diameter: 8, type: a}
  - {position: [6, 0], diameter: 8, type: b, energy: {line: {tension: 6}}}
energy:
  area: {tension: 0.7}
  line: {tension: 5}
  adhesion-saturation: {density: 20, spread-area: 600}
  contact: {adhesion: 6, between: [a, b]}
run: {precision: 0.012, seed: 1}
measures: {roundness: "4 * pi * area / perimeter^2"}
outputs: {series: {every: 400}, movie: {width: 100}, traction: {}}
