# Three models of one cell on a U, side by side: simple tension, tension-elasticity and an area constraint.
pattern: {type: u}

energy:
  area: {tension: 0.7 nN/um}
  line: {tension: 10 nN}
  elastic-arc: {rigidity: 2000 nN}
  adhesion-saturation: {energy: 10600 nN*um, reference-area: 530 um^2}

variants:                            # each one changes the scenario above
  stm: {energy: {elastic-arc: off}}
  tem: {}
  area-constraint:
    energy:
      area: off
      elastic-arc: off
      area-constraint: {stiffness: 0.004 nN/um^3, target-area: 600 um^2}

replicates: 1                        # more cells give mean curves with errors
