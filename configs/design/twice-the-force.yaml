# A pattern on which the cell has the same area as on a disc, and pulls with twice the force: micropotts design.
energy:                              # the paper's fitted tension-elasticity model
  area: {tension: 0.83 nN/um}
  line: {tension: 2.3 nN}
  elastic-arc: {rigidity: 40 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}

variants:
  designed: {}
  disc: {pattern: {type: disc, diameter: 26 um}}   # a variant with a pattern of its own is a reference

design:
  free-form: {bars: 1, rotations: 3}
  fabrication: {line-width: 2 um, gap: 2 um, size: 70 um}
  goals:
    designed.area_um2 / disc.area_um2: [0.99, 1.01]
    designed.traction_total_nN / disc.traction_total_nN: 2
  array: {columns: 5, rows: 5, pitch: 120 um}
