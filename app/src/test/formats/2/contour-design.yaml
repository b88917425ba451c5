solver: contour
pattern: {type: disc, diameter: 20 um}
energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 10 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
design:
  parameters: {pattern.diameter: [12, 24]}
  goals: {area_um2: 200}
