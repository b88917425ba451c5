# Single MDCK cells on an H, with the median tensions of Ruppel et al. (2023); docs/validation.md has the comparison.
solver: contour
pattern: {type: h, width: 45 um, line-width: 5 um}
cell: {cover: true}

energy:
  area: {tension: 0.89 nN/um}        # σy, across the free edges
  line: {tension: 146 nN}            # the tension at the arcs' ends
  adhesion-saturation: {energy: 1e8 nN*um, reference-area: 1e6 um^2}   # not measured: enough to hold the corners

gel: {young: 20 kPa}
outputs:
  summary: {}
  displacement: {}
  reconstruction: {regularization: 2e-8, bead-spacing: 0.864 um}   # as for their maps
  report: {}

variants:
  stm: {}
  # λs : EA as in the fitted TEM of Albert and Schwarz (2014), scaled so that the arcs carry 146 nN.
  tem: {energy: {line: {tension: 141.2 nN}, elastic-arc: {rigidity: 2456 nN}}}
  # σx − σy along the free edges. λs is the tension across the fibres that gives 146 nN at the arcs' ends.
  directed-stress: {energy: {line: {tension: 78 nN}, directed-stress: {tension: 2.32 nN/um}}}
  fitted-stm: {energy: {area: {tension: 0.56 nN/um}, line: {tension: 5.53 nN}}}
  fitted-tem: {energy: {area: {tension: 0.83 nN/um}, line: {tension: 2.3 nN}, elastic-arc: {rigidity: 40 nN}}}
