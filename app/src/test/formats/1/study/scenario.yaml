format: 1
lattice: {spacing: 0.5 um}
pattern: {type: u, width: 20 um, height: 16 um, rotate: 0 deg}
cell: {diameter: 10 um, position: auto}
update: {type: metropolis, temperature: 0.2}
run: {sweeps: 400, average: 1200, precision: 0.02, seed: 7}
outputs:
  summary: {}
  series: {every: 400}
variants:
  stm:
    energy:
      area: {tension: 0.7 nN/um}
      line: {tension: 10 nN}
      adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
  tem:
    energy:
      area: {tension: 0.7 nN/um}
      line: {tension: 10 nN}
      elastic-arc: {rigidity: 238 nN, rest-length-ratio: 1}
      adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
replicates: 3
keep: means
