lattice: {spacing: 0.5 um}
pattern: {type: u, width: 20 um, height: 16 um}
energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 10 nN}
  elastic-arc: {rigidity: 238 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
run: {seed: 7, sweeps: 400, average: 1200}
outputs: {series: {every: 400}}
