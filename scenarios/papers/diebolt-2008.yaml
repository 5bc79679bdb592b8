title: "Diebolt et al. (2008): bias-reduced estimators of the Weibull tail coefficient"
description: >-
  Figures 1 to 5 and Table 1 of Diebolt, Gardes, Girard and Guillou (2008). Ours: the standard normal case, which only
  Table 1 uses, and reading "large k" as the upper half of the grid.
seed: 2008
replicates: 100
n: 500
k: {from: 2, to: 360}
estimators: [weibull-ls, weibull-girard, weibull-spacings]
cases:
  - {name: gamma(0.25), population: {family: gamma, shape: 0.25}}
  - {name: gamma(4), population: {family: gamma, shape: 4}}
  - {name: "normal(1.1, 1)", population: {family: normal, mean: 1.1}}
  - {name: "weibull(0.25, 0.25)", population: {family: weibull, shape: 0.25, scale: 0.25}}
  - {name: "weibull(4, 4)", population: {family: weibull, shape: 4, scale: 4}}
  - {name: "normal(0, 1)", population: {family: normal}, k: 100}

published:
  printed_theta: [1, 1, 1/2, 4, 1/4, 1/2]
  printed_rho: [-1, -1, -1, -Inf, -Inf, -1]

figures:
  - &figure
    name: figure-1
    title: Gamma with shape 0.25
    caption: Mean and MSE over k, with the paper's symbols.
    where: {case: gamma(0.25)}
    y: [{measure: mean, y-label: Mean estimate of θ}, mse]
    styles:
      - {estimator: weibull-ls, marker: cross, width: 0.7}
      - {estimator: weibull-girard, marker: diamond, width: 0.7}
      - {estimator: weibull-spacings, marker: plus, width: 0.7}
  - {<<: *figure, name: figure-2, title: Gamma with shape 4, where: {case: gamma(4)}}
  - {<<: *figure, name: figure-3, title: Normal with mean 1.1, where: {case: "normal(1.1, 1)"}}
  - {<<: *figure, name: figure-4, title: Weibull with shape and scale 0.25, where: {case: "weibull(0.25, 0.25)"}}
  - {<<: *figure, name: figure-5, title: Weibull with shape and scale 4, where: {case: "weibull(4, 4)"}}

tables:
  - name: table-1
    title: θ, the bias function b(x) and its index ρ, from the families themselves
    rows: case
    columns:
      - {label: θ, value: theta}
      - {label: b(x), value: bias_function}
      - {label: ρ, value: weibull_rho}
      - {label: printed ρ, value: printed_rho}

claims:
  - &bias
    claim: "Figures 1 to 3: least squares has the smallest bias on gamma and normal data at large k"
    source: Diebolt et al. (2008), Section 4
    measure: abs(bias)
    where: {case: &biased [gamma(0.25), gamma(4), "normal(1.1, 1)"], k: {from: 180}}
    of: {estimator: weibull-ls}
    less-than: {estimator: [weibull-girard, weibull-spacings]}
  - <<: *bias
    claim: "Figures 1 to 3: least squares always has the smallest bias on gamma and normal data"
    where: {case: *biased}
  - <<: *bias
    claim: "Figure 3: least squares has the smallest bias on normal data at k = 25"
    where: {case: "normal(1.1, 1)", k: 25}
  - claim: "Figures 4 and 5: least squares has the largest variance on Weibull data"
    source: Diebolt et al. (2008), Section 4
    measure: variance
    where: {case: ["weibull(0.25, 0.25)", "weibull(4, 4)"]}
    of: {estimator: weibull-ls}
    greater-than: {estimator: [weibull-girard, weibull-spacings]}
    holds: mostly
  - claim: "Figures 1 to 5: the spacings estimator has a lower MSE than Girard's at most k"
    source: Diebolt et al. (2008), Section 4
    measure: mse
    where: {case: [gamma(0.25), gamma(4), "normal(1.1, 1)", "weibull(0.25, 0.25)", "weibull(4, 4)"]}
    of: {estimator: weibull-spacings}
    less-than: {estimator: weibull-girard}
    holds: mostly
  - &table
    claim: "Table 1: θ is as printed"
    source: Diebolt et al. (2008), Table 1
    measure: theta
    where: {estimator: weibull-ls, k: 100}
    equals: printed_theta
  - <<: *table
    claim: "Table 1: ρ is as printed for the gamma, Weibull and standard normal distributions"
    measure: weibull_rho
    of: {case: [gamma(0.25), gamma(4), "weibull(0.25, 0.25)", "weibull(4, 4)", "normal(0, 1)"]}
    equals: printed_rho
  - <<: *table
    claim: "Table 1: ρ = −1 for a normal distribution of any mean"
    measure: weibull_rho
    of: {case: "normal(1.1, 1)"}
    equals: printed_rho
