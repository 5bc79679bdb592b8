title: "Bücher and Staud (2025): disjoint and sliding block maxima of a series"
paper: bucher-2025
description: >-
  The Fréchet fit of α = 1 to the block maxima of an ARMAX series with Pareto margins; m is the paper's block length r. The replicates are
  as many as theirs. The published values are the authors' stored results behind the supplement's Figures F.8 to F.10
  (torbenstaud/Bootstrapping-block-maxima).
seed: 2025
n: 1000
population: {family: pareto, alpha: 1}
dependence: {model: armax, beta: 0.5}
cases:
  - name: estimates
    replicates: 5000
    estimators:
      - &disjoint {script: bucher.R, function: disjoint, target: other, truth: 1/gamma}
      - {<<: *disjoint, function: sliding}
  - name: intervals
    replicates: 1000
    estimators:
      - {<<: *disjoint, with: {resamples: 1000}}
m: [8, 20]
measures:
  length: mean(upper - lower)

# An entry for each case, with a value for each m.
published:
  their_bias: {disjoint: [[0.1504, 0.0886], null], sliding: [[0.1482, 0.0813], null]}
  their_mse: {disjoint: [[0.0317, 0.0252], null], sliding: [[0.0302, 0.0208], null]}
  their_coverage: [null, [0.693, 0.960]]
  their_length: [null, [0.328, 0.493]]

figures:
  - name: figure-1
    title: Our results beside the published ones
    x: estimator
    x-label: Blocks
    lines: m
    key-labels: {m: block length}
    band: mcse
    columns: 2
    parts:
      - title: The estimate of α
        where: {case: estimates}
        y: [{measure: bias, points: their_bias}, {measure: mse, points: their_mse}]
      - title: The 95% interval
        where: {case: intervals}
        y: [{measure: coverage, points: their_coverage}, {measure: length, y-label: Mean length, points: their_length}]
  - name: figure-2
    title: The estimates of α
    kind: box
    where: {case: estimates}
    x: m
    x-label: Block length
    lines: estimator
    y-label: Estimate of α
    styles:
      - {estimator: disjoint, label: disjoint blocks}
      - {estimator: sliding, label: sliding blocks}

tables:
  - name: table-1
    title: The bias and MSE
    where: {case: estimates}
    rows: [estimator, m]
    columns: [bias, {label: their bias, value: their_bias}, {label: MSE, value: mse}, {label: their MSE, value: their_mse}]
  - name: table-2
    title: The basic bootstrap interval at 95%, from 1000 resamples of the disjoint maxima
    where: {case: intervals}
    rows: [m]
    columns: [coverage, {label: their coverage, value: their_coverage}, length, {label: their length, value: their_length}]

claims:
  - &estimates
    claim: The biases are as published, for both kinds of block and both lengths
    source: Bücher and Staud (2025), stored results behind Figures F.8 to F.10
    measure: bias
    where: {case: estimates}
    equals: their_bias
    published-replicates: 5000
    published-rounding: 0.0001
    about: table-1
  - <<: *estimates
    claim: The MSEs are as published, for both kinds of block and both lengths
    measure: mse
    equals: their_mse
  - &intervals
    <<: *estimates
    claim: The coverage of the interval is as published, for both block lengths
    measure: coverage
    where: {case: intervals}
    equals: their_coverage
    published-replicates: 1000
    published-rounding: 0.001
    about: table-2
  - <<: *intervals
    claim: The mean length of the interval is as published, for both block lengths
    measure: length
    equals: their_length
