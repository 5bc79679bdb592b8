title: The automatic choice of k and m against the best fixed one
description: >-
  Each population of the five papers, with an estimator of that paper. The best fixed index is chosen knowing the truth,
  which no rule can do. W(a) is the Weibull distribution of shape a.
seed: 1
replicates: 1000
n: 500
cases:
  - name: gamma(0.25)
    population: {family: gamma, shape: 0.25}
    estimators: &ls
      - {name: weibull-ls, label: fixed, k: {from: 5, to: 360, step: 5}}
      - {name: weibull-ls, label: auto, k: auto}
  - name: gamma(4)
    population: {family: gamma, shape: 4}
    estimators: *ls
  - name: normal(1.1)
    population: {family: normal, mean: 1.1}
    estimators: *ls
  - name: W(0.25)
    population: {family: weibull, shape: 0.25, scale: 0.25}
    estimators: *ls
  - name: W(4)
    population: {family: weibull, shape: 4, scale: 4}
    estimators: *ls
  - name: W(2) by W(2/3)
    population: {family: weibull, shape: 2}
    censoring: {family: weibull, shape: 2/3}
    estimators: &censored
      - {name: weibull-censored, label: fixed, k: {from: 5, to: 360, step: 5}}
      - {name: weibull-censored, label: auto, k: auto}
  - name: W(2) by W(2)
    population: {family: weibull, shape: 2}
    censoring: {family: weibull, shape: 2}
    estimators: *censored
  - name: W(2) by W(5)
    population: {family: weibull, shape: 2}
    censoring: {family: weibull, shape: 5}
    estimators: *censored
  - name: gamma(0.8) by W(2/3)
    population: {family: gamma, shape: 0.8}
    censoring: {family: weibull, shape: 2/3}
    estimators: *censored
  - name: gamma(0.8) by W(1)
    population: {family: gamma, shape: 0.8}
    censoring: {family: weibull, shape: 1}
    estimators: *censored
  - name: gamma(0.8) by W(2)
    population: {family: gamma, shape: 0.8}
    censoring: {family: weibull, shape: 2}
    estimators: *censored
  - name: reverse Burr 1
    population: {family: reverse-burr, beta: 1, tau: 1, lambda: 1, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 2/3, lambda: 1, endpoint: 10}
    estimators: &moment
      - {name: moment-km, label: fixed, k: {from: 5, to: 360, step: 5}}
      - {name: moment-km, label: auto, k: auto}
  - name: reverse Burr 2
    population: {family: reverse-burr, beta: 1, tau: 8, lambda: 1/2, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 4, lambda: 1/2, endpoint: 10}
    estimators: *moment
  - name: reverse Burr 3
    population: {family: reverse-burr, beta: 10, tau: 8, lambda: 1/2, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 5, lambda: 1, endpoint: 10}
    estimators: *moment
  - name: survey of gp(1/2)
    population: {family: gp, shape: 1/2}
    n: 10000
    survey: &survey
      design: poisson
      auxiliary: {family: truncated-normal, mean: 1, sd: 0.3, lower: 0.1, upper: 2}
      inclusion: proportional
      fraction: 0.1
    estimators: &survey-hill
      - {name: hill-ht, label: fixed, k: {from: 30, to: 5000, points: 60, scale: log}}
      - {name: hill-ht, label: auto, k: auto}
  - name: survey of gp(1)
    population: {family: gp, shape: 1}
    n: 10000
    survey: *survey
    estimators: *survey-hill
  - name: survey of gp(2)
    population: {family: gp, shape: 2}
    n: 10000
    survey: *survey
    estimators: *survey-hill
  - name: gp(-1/2)
    population: {family: gp, shape: -1/2}
    n: 10000
    replicates: 300
    estimators: &u
      - {name: u-pickands, label: fixed, m: {from: 3, to: 3000, points: 60, scale: log}}
      - {name: u-pickands, label: auto, m: auto}
  - name: gp(0)
    population: {family: gp, shape: 0}
    n: 10000
    replicates: 300
    estimators: *u
  - name: gp(1/2)
    population: {family: gp, shape: 1/2}
    n: 10000
    replicates: 300
    estimators: *u
  - name: student-t(4)
    population: {family: student-t, df: 4}
    n: 10000
    replicates: 300
    estimators: *u
  - name: frechet(2)
    population: {family: frechet, alpha: 2}
    n: 10000
    replicates: 300
    estimators: *u
  - name: normal
    population: {family: normal}
    n: 10000
    replicates: 300
    estimators: *u
  - name: beta(2, 2)
    population: {family: beta, a: 2, b: 2}
    n: 10000
    replicates: 300
    estimators: *u
  - name: burr(ρ = −2)
    population: {family: burr, gamma: 1/2, rho: -2}
    n: 10000
    replicates: 300
    estimators: *u
  - name: burr(ρ = −1/2)
    population: {family: burr, gamma: 1/2, rho: -1/2}
    n: 10000
    replicates: 300
    estimators: *u

figures:
  - title: RMSE with the automatic and the best fixed index
    where: {k: best}
    x: case
    y: rmse
    y-scale: log
    band: mcse
    lines: estimator

tables:
  - title: RMSE with the automatic and the best fixed index
    where: {k: best}
    rows: case
    columns:
      - {label: best k, value: k, where: {estimator: fixed}}
      - {label: best m, value: m, where: {estimator: fixed}}
      - {label: best RMSE, value: rmse, where: {estimator: fixed}}
      - {label: auto RMSE, value: rmse, where: {estimator: auto}}
      - {label: ratio, value: rmse, where: {estimator: auto}, relative-to: {estimator: fixed}}

claims:
  - &within
    claim: The automatic choice has at most 1.5 times the best RMSE, on every population
    measure: rmse
    where: {k: best}
    of: {estimator: auto}
    less-than: {estimator: fixed, measure: 1.5 * rmse}
  - <<: *within
    claim: The automatic choice has at most 1.5 times the best RMSE, on most populations
    holds: mostly
