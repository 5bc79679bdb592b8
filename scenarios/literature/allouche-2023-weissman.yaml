title: "Allouche et al. (2023): the refined Weissman estimator"
paper: allouche-2023-weissman
description: >-
  The mean squared relative error of three estimators of the quantile at p = 1/(2n), for γ = ¼, against the authors' stored results
  (michael-allouche/refined-weissman), which label it RMSE. W is Weissman's estimator, RW the refined one, and CH has the corrected Hill
  estimate; these two take k by the forest rule. Ours: 2000 replicates for their 1000.
our-settings:
  - The grid of k for W.
  - The estimator quantile-weissman beside W, which starts from the (k + 1)-th largest value where W starts from the k-th.
seed: 2023
replicates: 2000
n: 500
cases:
  - name: NHW
    population: {family: formula, quantile: p^(-g) * exp(-p^(-r) * log(p) / 2), with: {g: 1/4, r: -1/2}, gamma: g, rho: r}
  - {name: absolute t, population: {family: half-t, df: 4}}
  - {name: Fisher, population: {family: fisher, df1: 3, df2: 8}}
  - {name: inverse gamma, population: {family: inverse-gamma, shape: 4}}
k: {from: 5, to: 150, step: 5}
estimators:
  - &paper {script: allouche.py, function: weissman, label: W, target: quantile, p: 1/(2*n)}
  - {<<: *paper, function: quantile, label: RW, with: {refined: true, least: 15, most: 375}}
  - {<<: *paper, function: quantile, label: CH, with: {refined: false, least: 15, most: 375}}
  - {name: quantile-weissman, p: 1/(2*n)}
measures:
  relative_mse: mean((estimate/truth - 1)^2)
  typical_k: median(chosen_k)
best: relative_mse

published:
  theirs:
    W: [0.0191, 0.1454, 0.3022, 0.0916]
    RW: [0.0492, 0.0736, 0.1117, 0.0731]
    CH: [0.0615, 0.0961, 0.1282, 0.0343]

figures:
  - name: figure-1
    title: Our errors beside the published ones
    where: {estimator: [W, RW, CH], k: [50, auto]}
    x: case
    y: {measure: relative_mse, points: theirs}
    y-label: Mean squared relative error
    y-scale: log
    band: mcse
    styles: [{estimator: W, label: W at k = 50}]
  - name: figure-2
    title: Weissman's estimator over k, and the two under the forest rule
    where: {estimator: [W, RW, CH]}
    y: relative_mse
    y-label: Mean squared relative error
    y-scale: log
    band: mcse
    columns: 2

tables:
  - name: table-1
    title: The mean squared relative error, with W at k = 50
    where: {estimator: [W, RW, CH], k: [50, auto]}
    rows: [estimator, case]
    columns: [{label: ours, value: relative_mse}, theirs, {label: median k, value: typical_k}]

claims:
  - &stored
    claim: The errors of W at k = 50 are as published, on all four populations
    source: Allouche et al. (2023), stored results
    measure: relative_mse
    where: {estimator: W, k: 50}
    equals: theirs
    published-replicates: 1000
    published-rounding: 0.0001
    about: table-1
  - {<<: *stored, claim: "The errors of RW under the forest rule are as published, on all four populations", where: {estimator: RW}}
  - {<<: *stored, claim: "The errors of CH under the forest rule are as published, on all four populations", where: {estimator: CH}}
