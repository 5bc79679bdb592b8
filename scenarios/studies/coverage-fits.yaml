title: The coverage of the intervals of tail fits, block maxima and the extremal index
description: >-
  Each 95% interval on a population that its model fits exactly, and on others. The Burr tail has the Pareto's γ = ¼, but ρ = −½.
  The bounded tail is generalised Pareto with γ = −¼, which is exact for gp-ml and gp-pwm but not for moment.
  Quantiles, shortfalls and probabilities are those of the value that is exceeded once in 1000.
seed: 1
replicates: 2000
n: 2000
k: [50, 100, 200, 400, 800]
cases:
  - name: Pareto
    population: &pareto {family: pareto, alpha: 4}
    estimators: &heavy
      - gp-pwm
      - scale-gp-ml
      - scale-gp-pwm
      - scale-moment
      - &quantile-ml {name: quantile-gp-ml, p: 0.001}
      - &quantile-pwm {name: quantile-gp-pwm, p: 0.001}
      - &quantile-moment {name: quantile-moment, p: 0.001}
      - &shortfall-ml {name: shortfall-gp-ml, p: 0.001}
      - &shortfall-pwm {name: shortfall-gp-pwm, p: 0.001}
      - &shortfall-moment {name: shortfall-moment, p: 0.001}
      - {name: shortfall-weissman, p: 0.001}
      - &probability-ml {name: probability-gp-ml, over: population_quantile(0.001)}
      - &probability-pwm {name: probability-gp-pwm, over: population_quantile(0.001)}
      - &probability-moment {name: probability-moment, over: population_quantile(0.001)}
      - {name: probability-weissman, over: population_quantile(0.001)}
  - name: Burr
    population: &burr {family: burr, gamma: 1/4, rho: -1/2}
    estimators: *heavy
  - name: bounded
    population: {family: gp, shape: -1/4}
    estimators: [gp-pwm, scale-gp-ml, scale-gp-pwm, scale-moment, *quantile-ml, *quantile-pwm, *quantile-moment,
      *shortfall-ml, *shortfall-pwm, *shortfall-moment, *probability-ml, *probability-pwm, *probability-moment,
      endpoint-gp-ml, endpoint-gp-pwm, endpoint-moment]
  - name: censored Pareto
    population: *pareto
    censoring: {family: pareto, alpha: 2}
    estimators: [gp-ml-efg]
  - name: censored Burr
    population: *burr
    censoring: {family: burr, gamma: 1/2, rho: -1/2}
    estimators: [gp-ml-efg]
  - name: GEV, γ = ¼
    population: {family: gev, shape: 1/4}
    m: &blocks [5, 10, 20, 40, 80]
    estimators: &maxima [gev-ml, gev-pwm, {name: quantile-gev-ml, p: 0.001}, {name: quantile-gev-pwm, p: 0.001}]
  - name: GEV, γ = −¼
    population: {family: gev, shape: -1/4}
    m: *blocks
    estimators: *maxima
  - name: normal
    population: {family: normal}
    m: *blocks
    estimators: *maxima
  - name: GEV, γ = ¼, by profile
    population: {family: gev, shape: 1/4}
    m: [80]
    estimators: &profiles
      - {name: gev-ml, interval: profile}
      - {name: quantile-gev-ml, p: 0.001, interval: profile}
      - {name: location-gev-ml, interval: profile}
      - {name: scale-gev-ml, interval: profile}
  - name: GEV, γ = −¼, by profile
    population: {family: gev, shape: -1/4}
    m: [80]
    estimators: *profiles
  - name: armax
    population: *pareto
    dependence: {model: armax, beta: 1/2}
    estimators: &clusters [extremal-index-runs, extremal-index-intervals, {name: extremal-index-sliding, m: *blocks}]
  - name: Gaussian AR(1)
    population: *pareto
    dependence: {model: gaussian-ar, phi: 1/2}
    estimators: *clusters

figures:
  - name: quantiles
    title: Coverage of the 95% intervals for the quantile
    where: {estimator: [quantile-gp-ml, quantile-gp-pwm, quantile-moment]}
    x-scale: log
    y: coverage
    y-limits: [0, 1]
    columns: 3
  - name: maxima
    title: Coverage of the 95% intervals from block maxima
    where: &by-formula {case: ["GEV, γ = ¼", "GEV, γ = −¼", normal]}
    x: m
    x-scale: log
    y: coverage
    y-limits: [0, 1]
    columns: 3

tables:
  - name: tails
    title: Coverage of the 95% intervals of tail fits
    where: {case: [Pareto, Burr, bounded, censored Pareto, censored Burr]}
    rows: [case, estimator]
    columns:
      - {label: k = 50, value: coverage, where: {k: 50}}
      - {label: k = 200, value: coverage, where: {k: 200}}
      - {label: k = 800, value: coverage, where: {k: 800}}
  - name: blocks
    title: Coverage of the 95% intervals from block maxima
    where: *by-formula
    rows: [case, estimator]
    columns:
      - {label: 25 blocks, value: coverage, where: {m: 80}}
      - {label: 100 blocks, value: coverage, where: {m: 20}}
      - {label: 400 blocks, value: coverage, where: {m: 5}}
  - name: profiles
    title: Coverage of the 95% profile intervals from 25 block maxima
    where: {case: ["GEV, γ = ¼, by profile", "GEV, γ = −¼, by profile"]}
    rows: [case, estimator]
    columns: [coverage]
  - name: extremal-index
    title: The estimates of the extremal index, and the coverage of their 95% intervals
    where: {case: [armax, Gaussian AR(1)]}
    rows: [case, estimator, k, m]
    columns: [mean, coverage]

claims:
  - claim: On a Pareto tail at k = 800, every interval covers over 90% of the time
    measure: coverage
    where: {case: [Pareto, censored Pareto], k: 800}
    greater-than: 0.9
  - claim: With 400 maxima of a GEV distribution, every interval covers over 90% of the time
    measure: coverage
    where: {case: ["GEV, γ = ¼", "GEV, γ = −¼"], m: 5}
    greater-than: 0.9
