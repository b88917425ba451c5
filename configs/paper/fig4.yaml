# Fig. 4: the gel's displacement under MCF10A cells on a disc, a pacman and a crossbow, with the fitted TEM.
# The paper gives neither these patterns' dimensions nor its adhesion, which hardly matters here.
pattern: {type: disc, diameter: 36 um}

energy:
  area: {tension: 0.83 nN/um}
  line: {tension: 2.3 nN}
  elastic-arc: {rigidity: 40 nN}
  adhesion-saturation: {density: 20 nN/um, spread-area: 1700 um^2}

run: {seed: 1}
gel: {young: 5 kPa, poisson: 0.5, thickness: 100 um}   # add "type: fem" for the paper's solver
outputs: {summary: {}, shape: {}, traction: {}, displacement: {}, report: {}}

variants:
  disc: {}
  pacman: {pattern: {type: pacman, diameter: 36 um, opening: 50 deg}}
  crossbow: {pattern: {type: crossbow, width: 36 um}}
