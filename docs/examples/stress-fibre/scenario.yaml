# A stress fibre across a cell on a disc. Each end pulls with 5 + 0.5 × (24 − 14) = 10 nN.
pattern: {type: disc, diameter: 24 um}
energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 10 nN}
  adhesion-saturation: {density: 40 nN/um, spread-area: 1700 um^2}
  stress-fibre: {tension: 5 nN, stiffness: 0.5 nN/um, rest-length: 14 um, angle: 30}
gel: {young: 5 kPa}
run: {seed: 1}
