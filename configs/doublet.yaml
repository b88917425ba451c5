# A cell on an H divides, and the two daughters pull on each other across their junction.
pattern: {type: h, width: 36 um, line-width: 5 um}
lattice: {spacing: 0.25 um}
cells:
  - {diameter: 12 um, divide: {sweep: 1500}}

energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 10 nN}
  elastic-arc: {rigidity: 238 nN}
  adhesion-saturation: {density: 30 nN/um, spread-area: 1200 um^2}
  contact: {adhesion: 12 nN}         # J, which leaves the junction a tension of 2·λs − J

gel: {young: 5 kPa}
run: {precision: 0.05}               # arcs that end at a junction are slow to average
