title: "Murphy et al. (2024): an automated threshold on a mixture"
paper: murphy-2024
description: >-
  Uniform values below the true threshold of 1, and generalised Pareto values above it, in fixed counts. The threshold is the candidate of
  least expected quantile discrepancy (EQD). The published values are the authors' stored Tables 2 and 3 (conor-
  murphy4/automated_threshold_selection). Ours: fitted shapes are kept at −1 or above.
our-settings:
  - The fit at the true threshold, for comparison.
seed: 2024
replicates: 500
population:
  family: mixture
  counts: fixed
  parts:
    - {family: uniform, lower: 0.5, upper: 1, share: 1/6}
    - {family: gp, location: 1, scale: 0.5, shape: 0.1, share: 5/6}
cases:
  - {name: Case 1, n: 1200}
  - {name: Case 2, n: 480}
estimators:
  - &eqd {script: murphy.py, function: eqd, target: quantile, with: {lowest: 0}, p: 1/n, label: Q(1/n)}
  - {<<: *eqd, p: 1/(10*n), label: Q(1/(10n))}
  - {<<: *eqd, p: 1/(100*n), label: Q(1/(100n))}
  - {name: quantile-gp-ml, p: 1/n, threshold: 1, label: Q(1/n) at the true threshold}
measures:
  threshold_rmse: sqrt(mean((chosen_threshold - 1)^2))

published:
  their_threshold: {Q(1/n): [0.048, 0.060]}
  theirs: {Q(1/n): [0.563, 0.599], Q(1/(10n)): [1.258, 1.488], Q(1/(100n)): [2.447, 3.119]}

figures:
  - name: figure-1
    title: The thresholds that EQD chooses, and their RMSE beside the published one
    caption: >-
      The first candidate above the true threshold is the 20th percentile, at about 1.02. The published values have Monte Carlo errors of
      their own, from as many replicates as ours.
    where: {estimator: Q(1/n)}
    x: case
    styles: [{label: chosen by EQD}]
    parts:
      - kind: box
        y: chosen_threshold
        y-label: Threshold
        y-limits: [0.9, 1.35]
        reference: {y: 1, label: true threshold, color: black, dash: dashed}
      - y: threshold_rmse
        y-label: RMSE of the threshold
        y-limits: [0, 0.07]
        band: mcse
        points: their_threshold
  - name: figure-2
    title: The RMSEs of the quantiles beside the published ones
    where: {estimator: [Q(1/n), Q(1/(10n)), Q(1/(100n))]}
    x: case
    y: rmse
    band: mcse
    points: theirs

tables:
  - name: table-1
    title: The RMSE of the threshold
    where: {estimator: Q(1/n)}
    rows: [case]
    columns: [{label: ours, value: threshold_rmse}, {label: theirs, value: their_threshold}]
  - name: table-2
    title: The RMSE of the quantiles
    rows: [case, estimator]
    columns: [{label: ours, value: rmse}, theirs]

claims:
  - &stored
    claim: The RMSE of the threshold is as published, in both cases
    source: Murphy et al. (2024), stored Tables 2 and 3
    measure: threshold_rmse
    where: {estimator: Q(1/n)}
    equals: their_threshold
    published-replicates: 500
    published-rounding: 0.001
    about: table-1
  - <<: *stored
    claim: The RMSEs of the three quantiles are as published, in both cases
    measure: rmse
    where: {estimator: [Q(1/n), Q(1/(10n)), Q(1/(100n))]}
    equals: theirs
    about: table-2
