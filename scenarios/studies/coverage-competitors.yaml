title: The coverage of the competitors' intervals
description: >-
  Each 95% formula interval of an estimator of γ, first on tails that give it no bias, and then where it may not hold:
  a biased tail, a variance close to infinite, or a γ at which the variance changes its form. Hill's is there to compare with.
seed: 1
replicates: 2000
n: 2000
k: [25, 50, 100, 200, 400]
estimators:
  - hill
  - hill-corrected
  - {name: hill-corrected, rho: -1, label: "hill-corrected, ρ = −1"}
  - epd
  - &mean {name: mean-of-order-p, order: 1}
  - zipf
  - pareto-pwm
  - {name: hill-trimmed, trim: 5}
  - hill-generalised
  - mixed-moment
cases:
  - name: Pareto, γ = 1/4
    population: {family: pareto, alpha: 4}
  - name: bounded, γ = −1/4
    population: {family: gp, shape: -1/4, location: 100}
    estimators: &any [hill-generalised, mixed-moment]
  - name: censored Pareto
    population: {family: pareto, alpha: 2}
    censoring: {family: pareto, alpha: 1}
    estimators: [hill-generalised-efg]
  - name: Burr, γ = 1/4, ρ = −1
    population: {family: burr, gamma: 1/4, rho: -1}
  - name: Burr, γ = 1/4, ρ = −1/2
    population: {family: burr, gamma: 1/4, rho: -1/2}
  - name: Pareto, γ = 0.45
    population: {family: pareto, alpha: 1/0.45}
    estimators: [*mean, pareto-pwm]
  - name: exponential
    population: {family: exponential}
    estimators: *any
  - name: uniform
    population: {family: uniform}
    estimators: *any
  - name: censored bounded
    population: {family: gp, shape: -1/2, location: 100}
    censoring: {family: gp, shape: -1, scale: 2, location: 100}
    estimators: [hill-generalised-efg]

figures:
  - title: Coverage of the 95% intervals
    x: k
    x-scale: log
    y: coverage
    y-limits: [0, 1]
    columns: 3

tables:
  - title: Coverage of the 95% intervals
    rows: [case, estimator]
    columns:
      - {label: k = 25, value: coverage, where: {k: 25}}
      - {label: k = 100, value: coverage, where: {k: 100}}
      - {label: k = 400, value: coverage, where: {k: 400}}

claims:
  - claim: Where there is no bias, every interval covers over 90% of the time at k = 400
    measure: coverage
    where: {k: 400, case: ["Pareto, γ = 1/4", "bounded, γ = −1/4", censored Pareto]}
    greater-than: 0.9
  - claim: With ρ = −1, the two estimators that allow for bias cover more often than Hill's at k = 400
    measure: coverage
    where: {k: 400, case: "Burr, γ = 1/4, ρ = −1"}
    of: {estimator: [hill-corrected, epd]}
    greater-than: {estimator: hill}
