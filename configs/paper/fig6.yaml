# Fig. 6: forces as the bar of a T bends into a crossbow, for the TEM and the STM.
# The widths are the paper's; equal steps of curvature, the height and the lines are assumed.
pattern: {type: t, height: 25 um, line-width: 4.25 um}

energy:
  area: {tension: 0.65 nN/um}
  line: {tension: 2.7 nN}
  elastic-arc: {length: 184 um}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}

run: {seed: 1}
gel: {young: 5 kPa, poisson: 0.5, thickness: 100 um}

variants:
  TEM-T: {pattern: &t {width: 32 um, curvature: 0}}
  TEM-C1: {pattern: &c1 {width: 30.8 um, curvature: 0.25}}
  TEM-C2: {pattern: &c2 {width: 29.34 um, curvature: 0.5}}
  TEM-C3: {pattern: &c3 {width: 27.49 um, curvature: 0.75}}
  TEM-C4: {pattern: &c4 {width: 25 um, curvature: 1}}
  STM-T: {pattern: *t, energy: &stm {area: {tension: 0.5 nN/um}, line: {tension: 6.5 nN}, elastic-arc: off}}
  STM-C1: {pattern: *c1, energy: *stm}
  STM-C2: {pattern: *c2, energy: *stm}
  STM-C3: {pattern: *c3, energy: *stm}
  STM-C4: {pattern: *c4, energy: *stm}
