# Three models of one cell on a crossbow, side by side: simple tension, tension-elasticity and an area constraint.
pattern: {type: crossbow, width: 30 um}

energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 10 nN}
  elastic-arc: {rigidity: 238 nN}
  adhesion-saturation: {energy: 10600 nN*um, reference-area: 530 um^2}

variants:                            # each one changes the scenario above
  STM: {energy: {elastic-arc: off}}
  TEM: {}
  area-constraint:
    energy:
      area: off
      elastic-arc: off
      area-constraint: {stiffness: 0.004 nN/um^3, target-area: 450 um^2}

replicates: 4                        # cells for each variant; errors are over these
