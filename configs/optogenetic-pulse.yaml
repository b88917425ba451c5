# Force over time as a band of light raises the tension across the middle of a cell for a minute.
lattice: {spacing: 0.3 um}
pattern: {type: disc, diameter: 36 um}
cell: {cover: true}                  # start spread

energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 10 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 3000 um^2}
  light:
    type: formula
    # It rises while the light is on, and decays afterwards.
    density: >-
      gain * exp(-x^2 / (2 * width^2))
      * (1 - exp(-min(max(0, time - start), stop - start) / rise)) * exp(-max(0, time - stop) / decay)
    constants: {gain: 2, width: 4, start: 60, stop: 120, rise: 15, decay: 60}    # nN/µm, µm, and s

gel: {young: 5 kPa, thickness: 100 um}

# The duration of a sweep sets how fast the shape follows; calibrate it against your own cells.
run: {sweeps: 1600, average: 200, sweep-duration: 0.25 s}

outputs: {summary: {}, series: {}, movie: {}, report: {}}
