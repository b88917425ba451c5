# Contractility that rises with the gel's stiffness, and saturates: a feedback that Albert and Schwarz (2014) leave out.
solver: contour
pattern: {type: crossbow, width: 30 um}

energy:
  cortex: {type: formula, energy: "most * young / (young + half) * area", constants: {most: 1.4, half: 5}}   # young in kPa
  line: {tension: 10 nN}
  elastic-arc: {rigidity: 238 nN}
  adhesion-saturation: {energy: 10600 nN*um, reference-area: 530 um^2}

gel: {young: 5 kPa}
scan: {gel.young: [1, 2, 5, 10, 20, 50]}
