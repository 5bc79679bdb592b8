title: Estimating ρ or fixing it, for the Weibull tail coefficient
description: >-
  Diebolt et al. (2008) describe the joint maximum likelihood of θ, b and ρ, and simulate only least squares with ρ = −1.
  Here the two meet on the paper's populations. One Weibull distribution stands for both, since the others are its powers.
seed: 1
replicates: 400
n: 500
k: [50, 100, 200, 360]
estimators:
  - weibull-ls
  - weibull-ml
  - {name: weibull-ml, rho-from: -1, rho-to: -1, label: likelihood at ρ = −1}
cases:
  - {name: gamma(0.25), population: {family: gamma, shape: 0.25}}
  - {name: gamma(4), population: {family: gamma, shape: 4}}
  - {name: "normal(1.1, 1)", population: {family: normal, mean: 1.1}}
  - {name: "weibull(4, 4)", population: {family: weibull, shape: 4, scale: 4}}

figures:
  - name: likelihood
    title: Bias and MSE
    y: [bias, mse]

claims:
  - claim: Estimating ρ gives a higher MSE than fixing it at −1, at most points
    about: likelihood
    measure: mse
    of: {estimator: weibull-ml}
    greater-than: {estimator: likelihood at ρ = −1}
    holds: mostly
