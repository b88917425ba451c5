# A bar with a weaker ligand on its right half. Both halves draw on the same receptors, and the cell prefers the left.
solver: contour
pattern:
  type: shapes
  add:
    - rectangle: {width: 70, height: 16}
    - {rectangle: {centre: [17.5, 0], width: 35, height: 16}, ligand: 0.5}   # the later shape counts
cell: {position: [0, 0]}

energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 10 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
