# Forty cells of two types sort, as each adheres more strongly to its own kind.
pattern: uniform
lattice: {spacing: 0.5 um, size: 80 um}
cells:
  - {count: 20, type: a, diameter: 5.5 um}
  - {count: 20, type: b, diameter: 5.5 um}

energy:
  line: {tension: 10 nN}
  area-constraint: {stiffness: 0.5 nN/um^3, target-area: 27 um^2}
  contact: {type: formula, energy: "-(7 + 9 * same_type) * junction_length"}

run: {sweeps: 15000, average: 0}
outputs: [summary, shape, series, movie]
