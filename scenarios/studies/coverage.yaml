title: The coverage of every interval
description: >-
  Each 95% interval on a population where its estimator has little or no bias. The intervals ignore bias,
  so on other populations they cover less as k grows.
seed: 1
replicates: 2000
n: 2000
k: [25, 50, 100, 200, 400]
cases:
  - name: Pareto
    population: &pareto {family: pareto, alpha: 2}
    estimators: [hill, moment, gp-ml]
  - name: censored Pareto
    population: *pareto
    censoring: {family: pareto, alpha: 1}
    estimators: [hill-efg, moment-efg]
  - name: Weibull
    population: &weibull {family: weibull, shape: 2}
    estimators: [weibull-ratio, weibull-girard, weibull-spacings, weibull-ls]
  - name: censored Weibull
    population: *weibull
    censoring: {family: weibull, shape: 2, scale: 1.5}
    estimators: [weibull-censored, {name: quantile-weibull-censored, p: 0.001}]
  - name: survey
    population: *pareto
    survey: {design: poisson, copula: {family: frank, theta: 3}, inclusion: optimal, fraction: 0.3}
    estimators: [hill-ht, hill-ht-population]
  - name: generalised Pareto
    population: {family: gp, shape: 0.25}
    replicates: 500
    m: [15, 30, 60, 120, 240]
    estimators: [{name: u-pickands, bootstrap: 100}]
  - name: bootstrap
    population: *pareto
    replicates: 1000
    estimators:
      - {name: hill, label: hill percentile, interval: percentile, bootstrap: 200}
      - {name: hill, label: hill basic, interval: basic, bootstrap: 200}
      - {name: quantile-weissman, p: 1/n, label: Weissman percentile, interval: percentile, bootstrap: 200}
      - {name: quantile-weissman, p: 1/n, label: Weissman basic, interval: basic, bootstrap: 200}
  - name: gp-ml
    population: {family: gp}
    vary: {population.shape: [-0.4, -0.25, 0, 0.25, 0.5, 1]}
    k: [50, 200, 400]
    estimators:
      - {name: gp-ml, label: Gaussian}
      - {name: gp-ml, label: profile likelihood, interval: profile}

figures:
  - title: Coverage of the 95% intervals
    x: k
    x-scale: log
    y: coverage
    y-limits: [0.75, 1]
    parts:
      - where: {case: [Pareto, censored Pareto, Weibull, censored Weibull, survey, bootstrap]}
      - {title: generalised Pareto, where: {case: generalised Pareto}, x: m}
  - name: gp-ml
    title: Coverage of the two 95% intervals of gp-ml, on generalised Pareto samples
    caption: >-
      An estimate of −1/2 or less has no Gaussian interval, and is left out of that interval's coverage.
      This is why it rises again at γ = −0.4 for small k.
    where: {case: gp-ml}
    x: gamma
    y: coverage
    y-limits: [0.75, 1]
    band: mcse
    panels: k

tables:
  - title: Coverage at k = 50 and 400, or m = 120 and 15
    where: {case: [Pareto, censored Pareto, Weibull, censored Weibull, survey, generalised Pareto, bootstrap]}
    rows: [case, estimator]
    columns:
      - {label: k = 50, value: coverage, where: {k: 50}}
      - {label: k = 400, value: coverage, where: {k: 400}}
      - {label: m = 120, value: coverage, where: {m: 120}}
      - {label: m = 15, value: coverage, where: {m: 15}}
  - name: gp-ml
    title: Coverage of the two intervals of gp-ml at k = 200
    where: {case: gp-ml, k: 200}
    rows: population.shape
    columns:
      - {label: Gaussian, value: coverage, where: {estimator: Gaussian}}
      - {label: profile likelihood, value: coverage, where: {estimator: profile likelihood}}

claims:
  - claim: At k = 400, every interval with a formula covers over 90% of the time on these Pareto and Weibull tails
    measure: coverage
    where: {k: 400, case: [Pareto, censored Pareto, Weibull, censored Weibull, survey]}
    greater-than: 0.9
  - claim: From k = 200, the profile likelihood interval of gp-ml covers over 90% of the time, for γ from −0.4 to 1
    measure: coverage
    where: {estimator: profile likelihood, k: {from: 200}}
    greater-than: 0.9
  - claim: At k = 200, the Gaussian interval of gp-ml covers under 93% of the time for γ of −1/4 and −0.4
    measure: coverage
    where: {estimator: Gaussian, k: 200, gamma: {to: -0.25}}
    less-than: 0.93
  - claim: The bootstrap interval of u-pickands covers 95% of the time, within Monte Carlo error
    measure: coverage
    where: {estimator: u-pickands}
    equals: 0.95
    resolution: 0.05
