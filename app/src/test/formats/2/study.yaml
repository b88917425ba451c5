pattern: {type: shapes, add: [{rectangle: {width: 24, height: 6}}, {rectangle: {width: 6, height: 20}, ligand: 0.8}]}
lattice: {spacing: 0.4}
run: {sweeps: 400, average: 1200, seed: 1}
measures: {roundness: "4 * pi * area / perimeter^2"}
outputs: {summary: {}, series: {every: 400}}
energy:
  area: {tension: 0.7}
  line: {tension: 5}
  elastic-arc: {rigidity: 60}
  adhesion-saturation: {density: 20, spread-area: 600}
replicates: 3
