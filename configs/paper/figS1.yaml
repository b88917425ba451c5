# Fig. S1: with an area constraint, the radius across a square U of side d, for λs/k = 2370 µm³ and A0 = 0.65·d².
# The lines are thin, as the paper's formula takes them to be, and the adhesion is strong enough to hold them.
pattern: {type: u, line-width: 1.5 um}

energy:
  line: {tension: 10 nN}
  area-constraint: {stiffness: 0.004219 nN/um^3}
  adhesion-saturation: {energy: 60000 nN*um, reference-area: 1000 um^2}

run: {seed: 1}

variants:
  d15: {pattern: {width: 15 um}, energy: {area-constraint: {target-area: 146.25 um^2}}}
  d20: {pattern: {width: 20 um}, energy: {area-constraint: {target-area: 260 um^2}}}
  d25: {pattern: {width: 25 um}, energy: {area-constraint: {target-area: 406.25 um^2}}}
  d30: {pattern: {width: 30 um}, energy: {area-constraint: {target-area: 585 um^2}}}
  d40: {pattern: {width: 40 um}, energy: {area-constraint: {target-area: 1040 um^2}}}
