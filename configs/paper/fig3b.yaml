# Fig. 3b: the arc's radius while TEM and STM cells spread on the V. The paper has --set replicates=10000.
extends: fig3a.yaml

run: {sweeps: 500, average: 0}
outputs: {series: {every: 2}, movie: off}

variants:
  TEM: {}
  STM: {energy: {elastic-arc: off, line: {tension: 36.6 nN}}}

replicates: 100
