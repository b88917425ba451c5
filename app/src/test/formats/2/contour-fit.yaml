solver: contour
pattern: {type: square, width: 16 um}
energy:
  area: {tension: 0.35 nN/um}
  line: {tension: 10 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
gel: {young: 5 kPa}
fit:
  parameters: {energy.area.tension: [0.1, 5]}
  targets: [{displacement: contour-field.csv, centre: [0, 0], rotation: 0}]
