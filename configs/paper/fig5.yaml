# Fig. 5: the traction that a microscopist would reconstruct from the displacements of Fig. 4.
extends: fig4.yaml
outputs: {reconstruction: {regularization: total-force}}
