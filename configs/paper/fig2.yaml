# Fig. 2: one HeLa cell's parameters on a crossbow, a Y and an H.
pattern: {type: crossbow, width: 30 um}

energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 10 nN}
  elastic-arc: {length: 340 um}
  adhesion-saturation: {energy: 7800 nN*um, reference-area: 390 um^2}

run: {seed: 1}

variants:
  crossbow: {}
  Y: {pattern: {type: y, width: 30 um}}
  H: {pattern: {type: h, width: 30 um}}
