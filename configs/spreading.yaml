# A film of a cell that spreads along a V, as in Fig. 3 of Albert and Schwarz (2014).
pattern: {type: v}

energy:
  area: {tension: 0.6 nN/um}
  line: {tension: 10 nN}
  elastic-arc: {rigidity: 2000 nN}
  adhesion-saturation: {density: 60 nN/um, spread-area: 1700 um^2}

run:
  attempts-per-sweep: 20000          # the figure's definition of a sweep
  sweeps: 300
  average: 100

outputs: {summary: {}, series: {every: 2}, shape: {}, movie: {}, report: {}}
