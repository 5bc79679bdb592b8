title: Hill at the k of the double bootstrap
seed: 1
n: 1000
population: {family: burr, gamma: 1/2, rho: -1}
estimators:
  - {name: hill, k: {rule: double-bootstrap, resamples: 250}}
