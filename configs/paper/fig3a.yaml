# Fig. 3a: a TEM cell spreads along a V and ends with one flat arc.
pattern: {type: v, width: 46 um}

energy:
  area: {tension: 0.6 nN/um}
  line: {tension: 10 nN}
  elastic-arc: {rigidity: 2000 nN}
  adhesion-saturation: {density: 60 nN/um, spread-area: 1700 um^2}

run:
  seed: 1
  attempts-per-sweep: 20000
  sweep-duration: 22.5 s             # the paper's 30 min for 80 sweeps
  precision: 0.01

outputs: {summary: {}, series: {}, shape: {}, movie: {}, report: {}}
