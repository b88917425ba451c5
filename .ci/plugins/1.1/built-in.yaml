# The same cells without the plugins.
extends: scenario.yaml
energy:
  fibres: {type: directed-stress, tension: 0.3 nN/um}
  cadherin: {type: contact, adhesion: 6 nN}
