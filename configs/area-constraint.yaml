# A cell with an elastic area constraint in place of surface tension, on a U.
pattern: {type: u}

energy:
  line: {tension: 10 nN}
  area-constraint: {stiffness: 0.004 nN/um^3, target-area: 700 um^2}
  adhesion-saturation: {energy: 10600 nN*um, reference-area: 530 um^2}   # holds the cell on the pattern
