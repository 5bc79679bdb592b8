title: "Rootzén and Zholud (2016): the generalised Pareto fit under window censoring"
paper: rootzen-2016
description: >-
  Each of n windows of length 6 shows one duration, which may have begun before it and may outlast it. The shape is fitted to the excesses
  over 2, with a Wald interval. The published values are the paper's Table 3. Ours: 3000 replicates for their 10,000, and the optimiser,
  Nelder–Mead.
our-settings:
  - The plain fit that ignores the windows, for comparison.
seed: 2016
replicates: 3000
cases:
  - {name: γ = 0.25, population: {script: rootzen.R, with: {shape: 0.25, window: 6}, gamma: shape}}
  - {name: γ = −0.25, population: {script: rootzen.R, with: {shape: -0.25, window: 6}, gamma: shape}}
vary: {n: [500, 2500]}
threshold: 2
estimators:
  - {script: rootzen.R, function: window_ml, label: window ML, target: gamma}
  - {name: gp-ml, label: censoring ignored}

published:
  their_bias: {window ML: [-0.019, -0.003, -0.078, -0.015]}
  their_rmse: {window ML: [0.135, 0.056, 0.211, 0.067]}
  their_coverage: {window ML: [0.94, 0.95, 0.89, 0.93]}

figures:
  - name: figure-1
    title: The likelihood for windows, with our results beside the published ones
    where: {estimator: window ML}
    x: case
    lines: n
    y:
      - {measure: bias, points: their_bias}
      - {measure: rmse, points: their_rmse}
      - {measure: coverage, points: their_coverage}
    band: mcse
  - name: figure-2
    title: The estimates of γ, with and without the likelihood for windows
    kind: box
    x: n
    lines: estimator

tables:
  - name: table-1
    title: The bias and RMSE of γ̂, and the coverage of the 95% interval
    where: {estimator: window ML}
    rows: [case, n]
    columns:
      - bias
      - {label: their bias, value: their_bias}
      - {label: RMSE, value: rmse}
      - {label: their RMSE, value: their_rmse}
      - coverage
      - {label: their coverage, value: their_coverage}

claims:
  - &printed
    claim: The RMSEs are as printed, in all four settings
    source: Rootzén and Zholud (2016), Table 3
    measure: rmse
    where: {estimator: window ML}
    equals: their_rmse
    published-replicates: 10000
    published-rounding: 0.001
    about: table-1
  - <<: *printed
    claim: The biases are as printed, in all four settings
    measure: bias
    equals: their_bias
    resolution: their_rmse / 10
    our-reading: Since a bias may be near 0, it counts as confirmed once our margin is within a tenth of the printed RMSE.
  - <<: *printed
    claim: The coverages are as printed, in all four settings
    measure: coverage
    equals: their_coverage
    published-rounding: 0.01
