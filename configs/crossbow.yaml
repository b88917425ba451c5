# A cell on a crossbow, with its forces on a soft gel: Fig. 2 of Albert and Schwarz (2014).
pattern: {type: crossbow, width: 30 um}

energy:
  area: {tension: 0.7 nN/um}         # surface tension σ
  line: {tension: 10 nN}             # line tension λs
  elastic-arc: {rigidity: 238 nN}    # EA of the free arcs; 'off' gives the simple tension model
  adhesion-saturation: {density: 20 nN/um, spread-area: 1200 um^2}

# With a gel the results include traction, displacement, reconstructed traction and report.html.
gel: {young: 5 kPa, poisson: 0.5, thickness: 100 um}
