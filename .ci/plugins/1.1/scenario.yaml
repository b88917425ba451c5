# The kinds of plugin that api 1.1 added, and that no template shows.
pattern: {type: h, width: 20 um, line-width: 4 um}
cells: [{position: [-5, 0]}, {position: [5, 0]}]
energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 5 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 400 um^2}
  fibres: {}
  cadherin: {}
run: {sweeps: 2000, average: 2000}
