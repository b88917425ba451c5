# Parallel stress fibres along the free edges of an H, which make its arcs elliptical.
solver: contour
pattern: {type: h, width: 45 um, line-width: 5 um}
cell: {cover: true}

energy:
  area: {tension: 0.9 nN/um}
  line: {tension: 25 nN}
  directed-stress: {tension: 1.5 nN/um, angle: 0}
  adhesion-saturation: {density: 40 nN/um, spread-area: 3000 um^2}

gel: {young: 20 kPa}
