# Force over time as a drug washes in and takes away most of the cell's surface tension.
solver: contour
pattern: {type: crossbow, width: 30 um}
cell: {cover: true}                  # start spread

energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 10 nN}
  elastic-arc: {rigidity: 238 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}
  drug:
    type: formula
    energy: "-loss * (1 - exp(-max(0, time - start) / rise)) * area"
    constants: {loss: 0.5, start: 600, rise: 180}    # nN/µm, s, s

measures:
  roundness: "4 * pi * area / perimeter^2"

gel: {young: 5 kPa, thickness: 100 um}

run: {sweeps: 360, sweep-duration: 5 s}

outputs: {summary: {}, series: {}, movie: {}, report: {}}
