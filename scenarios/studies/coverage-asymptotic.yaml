title: The coverage of the papers' asymptotic intervals
description: >-
  The 95% intervals from Theorems 1 and 2 of Worms and Worms (2019) beside our own, on Weibull data, where the estimators have
  little bias; and that from the variance (2.16) of Oorschot et al. (2022), on generalised Pareto data, where theirs has none.
seed: 1
replicates: 2000
n: 2000
k: [25, 50, 100, 200, 400]
population: {family: weibull, shape: 2}
estimators:
  - {name: weibull-censored, label: θ by formula}
  - {name: weibull-censored, label: θ by Theorem 1, interval: asymptotic}
  - {name: quantile-weibull-censored, p: 0.0001, label: quantile by formula}
  - {name: quantile-weibull-censored, p: 0.0001, label: quantile by Theorem 2, interval: asymptotic}
cases:
  - {name: mild censoring, censoring: {family: weibull, shape: 2/3}}
  - {name: equal tails, censoring: {family: weibull, shape: 2}}
  - {name: strong censoring, censoring: {family: weibull, shape: 5}}
  - name: generalised Pareto
    population: {family: gp}
    vary: {population.shape: [-0.5, 0, 0.5]}
    m: [5, 15, 30, 60, 120, 240]
    estimators: [{name: u-pickands, interval: asymptotic}]

figures:
  - name: censored
    title: Coverage under censoring
    where: {case: &censored [mild censoring, equal tails, strong censoring]}
    x: k
    x-scale: log
    y: coverage
  - name: u-pickands
    title: Coverage of the U-statistic's asymptotic interval
    where: {case: generalised Pareto}
    key-labels: {population.shape: γ}
    x: m
    x-scale: log
    y: coverage
    band: mcse

claims:
  - claim: The U-statistic's asymptotic interval covers over 90% of the time for m from 15 to 120
    about: u-pickands
    measure: coverage
    where: {case: generalised Pareto, m: {from: 15, to: 120}}
    greater-than: 0.9
  - claim: From k = 50, the intervals of Theorems 1 and 2 cover over 90% of the time
    about: censored
    measure: coverage
    where: {case: *censored, estimator: [θ by Theorem 1, quantile by Theorem 2], k: {from: 50}}
    greater-than: 0.9
