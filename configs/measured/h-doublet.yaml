# MDCK doublets on an H, with the median tensions of Ruppel et al. (2023); docs/validation.md has the comparison.
pattern: {type: h, width: 45 um, line-width: 5 um}
lattice: {spacing: 0.4 um}
cells: [{diameter: 30 um, position: [-11, 0]}, {diameter: 30 um, position: [11, 0]}]
run: {sweeps: 8000, average: 8000, seed: 1}

energy:
  area: {tension: 1.12 nN/um}        # σy, across the free edges; σx is 0.92, so there is no directed stress
  line: {tension: 103 nN}            # the tension at the arcs' ends
  adhesion-saturation: {density: 100 nN/um, spread-area: 1000 um^2}   # not measured
  contact: {adhesion: 170 nN}        # not measured

gel: {young: 20 kPa}
outputs:
  summary: {}
  shape: {}
  displacement: {}
  reconstruction: {regularization: 2e-8, bead-spacing: 0.864 um}   # as for their maps
  report: {}

variants:                            # J, which leaves the junction a tension of 206 nN − J
  j-100: {energy: {contact: {adhesion: 100 nN}}}
  j-140: {energy: {contact: {adhesion: 140 nN}}}
  j-170: {}
  j-180: {energy: {contact: {adhesion: 180 nN}}}
