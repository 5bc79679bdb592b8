title: "Murphy et al. (2024): an automated threshold on normal data, and a bootstrap interval"
paper: murphy-2024
description: >-
  Quantiles of the standard normal distribution from a generalised Pareto fit over the EQD threshold, with the parametric bootstrap interval
  of the paper's Algorithm 1. The published values are the authors' stored Tables 5 and S.23
  (conor-murphy4/automated_threshold_selection). Ours: fitted shapes are kept at −1 or above.
seed: 2024
replicates: 500
n: 2000
population: normal
estimators:
  - &eqd {script: murphy.py, function: eqd, target: quantile, with: {lowest: 50, refits: 200}, p: 1/n, label: Q(1/n)}
  - {<<: *eqd, p: 1/(10*n), label: Q(1/(10n))}
  - {<<: *eqd, p: 1/(100*n), label: Q(1/(100n))}

published:
  their_rmse: {Q(1/n): 0.214, Q(1/(10n)): 0.430, Q(1/(100n)): 0.703}
  their_coverage: {Q(1/n): 0.750, Q(1/(10n)): 0.618, Q(1/(100n)): 0.510}

figures:
  - name: figure-1
    title: Our RMSEs and coverages beside the published ones
    y: [{measure: rmse, points: their_rmse}, {measure: coverage, points: their_coverage}]
    band: mcse
    styles: [{label: ours}]
  - name: figure-2
    title: The errors of the quantiles
    kind: box
    y: estimate - truth
    y-label: Estimate − truth
    caption: The fit is too low far in the tail, which is why the interval covers so seldom.

tables:
  - name: table-1
    title: The RMSE, and the coverage of the 95% interval
    rows: [estimator]
    columns:
      - {label: RMSE, value: rmse}
      - {label: their RMSE, value: their_rmse}
      - coverage
      - {label: their coverage, value: their_coverage}

claims:
  - &stored
    claim: The RMSEs of the three quantiles are as published
    source: Murphy et al. (2024), stored Table 5
    measure: rmse
    equals: their_rmse
    published-replicates: 500
    published-rounding: 0.001
    about: table-1
  - <<: *stored
    claim: The coverages of the three intervals are as published
    source: Murphy et al. (2024), stored Table S.23
    measure: coverage
    equals: their_coverage
