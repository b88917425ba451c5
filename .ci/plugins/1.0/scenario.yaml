# The kinds of plugin in api 1.0 that no template shows.
pattern: {type: u, width: 20 um, height: 16 um}
energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 10 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
  arc-tension: {}
  slope: {}
gel: {type: thin-film}
run: {sweeps: 1000, average: 1000}
outputs: [shape, displacement]
