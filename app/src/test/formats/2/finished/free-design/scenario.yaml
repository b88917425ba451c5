format: 1
energy:
  area: {tension: 0.7}
  line: {tension: 5}
  adhesion-saturation: {density: 20, spread-area: 400}
design:
  free-form: {bars: 1}
  fabrication: {line-width: 6, size: 24}
  goals: {area_um2: 150}
  starts: 1
  trials: 40
