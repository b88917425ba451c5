pattern: {type: stripe, width: 8}
lattice: {spacing: 0.8}
energy:
  area: {tension: 0.7}
  line: {tension: 5}
  adhesion-saturation: {energy: 2000, reference-area: 100}
  area-constraint: {stiffness: 0.1, target-area: 70}
  act: {strength: 1, memory: 40}
  polarity: {force: 20, angle: 0}
run: {sweeps: 400, average: 4400, seed: 1}
measures: {roundness: "4 * pi * area / perimeter^2"}
outputs: {series: {every: 400}, traction: {}}
replicates: 5
