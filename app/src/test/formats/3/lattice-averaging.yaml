pattern: {type: u, width: 20, height: 16}
lattice: {spacing: 0.5}
energy:
  area: {tension: 0.7}
  line: {tension: 5}
  adhesion-saturation: {density: 20, spread-area: 400}
  elastic-arc: {rigidity: 60}
run: {sweeps: 800, average: 2400, seed: 1}
measures: {roundness: "4 * pi * area / perimeter^2"}
outputs: {series: {every: 400}, movie: {width: 100}, traction: {}}
