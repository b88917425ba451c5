# Fig. 7: a gallery of shapes and forces for the fitted STM and TEM, on patterns 25 µm wide.
pattern: {type: y, width: 25 um}

energy:
  area: {tension: 0.83 nN/um}
  line: {tension: 2.3 nN}
  elastic-arc: {rigidity: 40 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}

run: {seed: 1, precision: 0.03}
gel: {young: 5 kPa, poisson: 0.5, thickness: 100 um}

variants:
  TEM: {}
  STM: {energy: {area: {tension: 0.56 nN/um}, line: {tension: 5.53 nN}, elastic-arc: off}}

scan: {pattern.type: [y, h, u, l, frame, triangle]}
