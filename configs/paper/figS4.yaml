# Fig. S4: from the cell's force to the displacement of a finite-element gel, and back to a reconstructed force.
pattern: {type: crossbow, width: 30 um}

energy:
  area: {tension: 0.83 nN/um}
  line: {tension: 2.3 nN}
  elastic-arc: {rigidity: 40 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}

run: {seed: 1}
gel: {type: fem, young: 5 kPa, poisson: 0.5}

outputs:
  summary: {}
  shape: {}
  traction: {}
  displacement: {}
  reconstruction: {regularization: 3e-8 um^2/Pa^2}
  report: {}
