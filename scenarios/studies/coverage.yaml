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

figures:
  - title: Coverage of the 95% intervals
    x: k
    x-scale: log
    y: coverage
    y-limits: [0.75, 1]
    parts:
      - where: {case: [Pareto, censored Pareto, Weibull, censored Weibull, survey]}
      - {title: generalised Pareto, where: {case: generalised Pareto}, x: m}

tables:
  - title: Coverage at k = 50 and 400, or m = 120 and 15
    rows: [case, estimator]
    columns:
      - {label: k = 50, value: coverage, where: {k: 50}}
      - {label: k = 400, value: coverage, where: {k: 400}}
      - {label: m = 120, value: coverage, where: {m: 120}}
      - {label: m = 15, value: coverage, where: {m: 15}}

claims:
  - claim: At k = 400, every interval with a formula covers over 90% of the time
    measure: coverage
    where: {k: 400}
    greater-than: 0.9
  - claim: The bootstrap interval of u-pickands covers 95% of the time, within Monte Carlo error
    measure: coverage
    where: {estimator: u-pickands}
    equals: 0.95
    resolution: 0.05
