title: The two quantile estimators of Diebolt et al. (2008)
description: >-
  The paper proposes a bias-reduced quantile estimator and does not simulate it. Here it meets the plain one on
  the paper's five populations, for the quantile exceeded with probability 0.001.
seed: 1
replicates: 2000
n: 500
k: {from: 10, to: 360, step: 2}
estimators:
  - {name: quantile-weibull-ls, p: 0.001}
  - {name: quantile-weibull-girard, p: 0.001}
cases:
  - {name: gamma(0.25), population: {family: gamma, shape: 0.25}}
  - {name: gamma(4), population: {family: gamma, shape: 4}}
  - {name: "normal(1.1, 1)", population: {family: normal, mean: 1.1}}
  - {name: "weibull(0.25, 0.25)", population: {family: weibull, shape: 0.25, scale: 0.25}}
  - {name: "weibull(4, 4)", population: {family: weibull, shape: 4, scale: 4}}

figures:
  - title: Relative error
    y:
      - {measure: median_bias / truth, y-label: Median bias / truth, reference: {y: 0, label: no bias}}
      - {measure: rmse / truth, y-label: RMSE / truth, y-scale: log}

claims:
  - claim: The bias-reduced quantile has less median bias on gamma and normal data, at most k
    measure: abs(median_bias)
    where: {case: [gamma(0.25), gamma(4), "normal(1.1, 1)"]}
    of: {estimator: quantile-weibull-ls}
    less-than: {estimator: quantile-weibull-girard}
    holds: mostly
