# The same cell without the plugins.
extends: scenario.yaml
energy:
  arc-tension: {type: formula, energy: "4 * length"}
  slope: {type: formula, energy: "0.02 * x"}
gel: {type: fourier, young: 5 kPa}
