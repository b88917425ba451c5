# The pattern that best tells the paper's fitted STM from its fitted TEM, by the cell's area: micropotts design.
energy:
  area: {tension: 0.83 nN/um}
  line: {tension: 2.3 nN}
  elastic-arc: {rigidity: 40 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}

variants:
  tem: {}
  stm: {energy: {area: {tension: 0.56 nN/um}, line: {tension: 5.53 nN}, elastic-arc: off}}

design:
  free-form: {bars: 2, mirror: true}
  fabrication: {line-width: 3 um, gap: 2 um, size: 40 um}
  goals:
    abs(tem.area_um2 - stm.area_um2): most
