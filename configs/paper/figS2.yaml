# Fig. S2: spreading on a uniform substrate, with saturating adhesion and with area constraints.
pattern: {type: uniform}

energy:
  line: {tension: 10 nN}

run: {seed: 1, attempts-per-sweep: 20000, sweeps: 1500, average: 0}
outputs: {summary: {}, series: {every: 2}, shape: {}, report: {}}

variants:
  saturation:
    energy:
      area: {tension: 0.6 nN/um}
      adhesion-saturation: {density: 60 nN/um, spread-area: 1700 um^2}
  # The figure's own values of k are only in its legend.
  stiff-constraint: {energy: {area-constraint: {stiffness: 0.1 nN/um^3, target-area: 1700 um^2}}}
  soft-constraint: {energy: {area-constraint: {stiffness: 0.004 nN/um^3, target-area: 1700 um^2}}}

replicates: 4
