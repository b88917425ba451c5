pattern: {type: stripe, width: 8}
lattice: {spacing: 0.4}
run: {sweeps: 400, average: 1200, seed: 1}
measures: {roundness: "4 * pi * area / perimeter^2"}
outputs: {summary: {}, series: {every: 400}}
energy:
  area: {tension: 0.7}
  line: {tension: 5}
  elastic-arc: {rigidity: 60}
  adhesion-saturation: {density: 20, spread-area: 600}
  polarity: {force: 10, persistence: 500}
