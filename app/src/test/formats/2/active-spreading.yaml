pattern: {type: disc, diameter: 18}
lattice: {spacing: 0.5}
cells:
  - {position: [-4, 0], diameter: 8, energy: {act: {strength: 0.5, memory: 40}}}
  - {position: [4, 0], diameter: 8, energy: {polarity: {force: 5, persistence: 2000, alignment: 200}}}
energy:
  area: {tension: 0.7}
  line: {tension: 5}
  adhesion-saturation: {energy: 2000, reference-area: 100}
  area-constraint: {stiffness: 0.05, target-area: 125}
  contact: {adhesion: 5}
run: {sweeps: 1600, average: 1600, seed: 1}
measures: {roundness: "4 * pi * area / perimeter^2"}
outputs: {series: {every: 400}, movie: {width: 100}, traction: {}}
