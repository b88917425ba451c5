pattern: {type: h, width: 20, line-width: 4}
lattice: {spacing: 0.5}
cells: {diameter: 10, divide: {sweep: 100}}
energy:
  area: {tension: 0.7}
  line: {tension: 5}
  adhesion-saturation: {density: 20, spread-area: 400}
  elastic-arc: {rigidity: 60}
  contact: {adhesion: 6}
run: {sweeps: 800, average: 2400, seed: 1}
measures: {roundness: "4 * pi * area / perimeter^2"}
outputs: {series: {every: 400}, traction: {}}
scan: {energy.contact.adhesion: [4, 6]}
replicates: 3
