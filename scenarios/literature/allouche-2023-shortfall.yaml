title: "Allouche et al. (2023): the expected shortfall far in the tail"
paper: allouche-2023-shortfall
description: >-
  Direct (D) and indirect (I) estimators of the expected shortfall less 1 at p = 0.001, and their versions with reduced bias (RB), on Burr
  samples, with k by the forest rule. The published values are the authors' stored results (michael-allouche/bctm-extreme). Ours: 2000
  replicates for their 500.
seed: 2023
replicates: 2000
n: 500
estimators:
  - &d-rb
    script: allouche.py
    function: shortfall
    label: D-RB
    target: shortfall
    p: 0.001
    truth: population_shortfall(p) - 1
    with: &keys {direct: true, reduced_bias: true, least: 24, most: 378}
  - &i-rb {<<: *d-rb, label: I-RB, with: {<<: *keys, direct: false}}
cases:
  - name: γ = 0.1, ρ = −1
    population: {family: burr, gamma: 0.1, rho: -1}
    estimators:
      - {<<: *d-rb, label: D, with: {<<: *keys, reduced_bias: false}}
      - {<<: *d-rb, label: I, with: {<<: *keys, reduced_bias: false, direct: false}}
      - *d-rb
      - *i-rb
  - name: γ = 0.5, ρ = −1
    population: {family: burr, gamma: 0.5, rho: -1}
  - name: γ = 0.3, ρ = −0.5
    population: {family: burr, gamma: 0.3, rho: -0.5}
measures:
  median_error: median((estimate/truth - 1)^2)

published:
  their_error: {D: [0.1393, null, null], I: [0.1445, null, null], D-RB: [0.00525, null, null], I-RB: [0.0333, null, null]}
  their_coverage: {D-RB: [0.774, 0.766, 0.128], I-RB: [0.302, 0.362, 0.750]}

figures:
  - name: figure-1
    title: Our errors and coverages beside the published ones
    x: case
    band: mcse
    columns: 2
    parts:
      - title: The estimate
        where: {gamma: 0.1}
        y: {measure: median_error, y-label: Median squared relative error, y-scale: log, points: their_error}
      - title: The 95% interval
        where: {estimator: [D-RB, I-RB]}
        y: {measure: coverage, points: their_coverage}
  - {name: figure-2, title: The estimates over the truth, kind: box, y: estimate/truth, y-label: Estimate / truth}

tables:
  - name: table-1
    title: The median squared relative error, at γ = 0.1 and ρ = −1
    where: {gamma: 0.1}
    rows: [estimator]
    columns: [{label: ours, value: median_error}, {label: theirs, value: their_error}]
  - name: table-2
    title: The coverage of the 95% interval
    where: {estimator: [D-RB, I-RB]}
    rows: [estimator, case]
    columns: [{label: ours, value: coverage}, {label: theirs, value: their_coverage}]

claims:
  - claim: The median errors of all four estimators are as published
    source: &source Allouche et al. (2023), stored results
    measure: median_error
    where: {gamma: 0.1}
    equals: their_error
    published-replicates: 500
    published-rounding: 0.00001
    about: table-1
  - &coverage
    claim: The coverage of D-RB is as published, on all three populations
    source: *source
    measure: coverage
    where: {estimator: D-RB}
    equals: their_coverage
    published-replicates: 500
    published-rounding: 0.001
    about: table-2
  - {<<: *coverage, claim: "The coverage of I-RB is as published, on all three populations", where: {estimator: I-RB}}
