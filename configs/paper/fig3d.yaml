# Fig. 3d: hollow diamonds of the same outline, which the cell covers.
extends: fig3c.yaml
pattern: {type: hollow-diamonds, width: 40 um, height: 96 um}
