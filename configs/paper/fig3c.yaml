# Fig. 3c: filled diamonds, which are too large for the cell to cover.
extends: fig3a.yaml
pattern: {type: diamonds, width: 40 um, height: 96 um}
run: {precision: 0.05}
