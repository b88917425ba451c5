pattern: {type: stripe, width: 8}
lattice: {spacing: 0.8, size: 40}
cells:
  - {position: [-5, 0], diameter: 8, energy: {polarity: {force: 2, angle: 0}}}
  - {position: [5, 0], diameter: 8, energy: {polarity: {force: 2, angle: 0, persistence: 20000}}}
energy:
  area: {tension: 0.7}
  line: {tension: 5}
  adhesion-saturation: {energy: 2000, reference-area: 100}
  area-constraint: {stiffness: 0.1, target-area: 70}
  contact: {adhesion: 7}
run: {sweeps: 400, average: 2000, seed: 1}
measures: {roundness: "4 * pi * area / perimeter^2"}
outputs: {series: {every: 400}, traction: {}}
