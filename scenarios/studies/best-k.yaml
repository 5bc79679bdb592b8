title: The best K against K*
description: >-
  Bertail et al. (2015) derive K* from A(x) = x^(−γ)/γ. For the generalised Pareto distribution A(x) = γ·x^(−γ),
  so K* is the K of least MSE only at γ = 1.
seed: 1
replicates: 2000
n: 10000
population: {family: gp}
vary:
  population.shape: [1/2, 1, 2]
estimators:
  - {name: hill, k: {from: 10, to: 6000, points: 120, scale: log}}
  - {name: hill, label: hill at K*, k: k_star}

figures:
  - title: The MSE of the Hill estimator
    where: {estimator: hill}
    key-labels: {population.shape: γ}
    y: mse
    x-scale: log
    y-scale: log
    reference: {x: k_star, label: K*}

tables:
  - title: The K of least MSE, and K*
    where: {k: best}
    rows: population.shape
    columns:
      - {label: best K, value: k, where: {estimator: hill}}
      - {label: K*, value: k_star}
      - {label: least MSE, value: mse, where: {estimator: hill}}
      - {label: MSE at K*, value: mse, where: {estimator: hill at K*}}

claims:
  - claim: The MSE at K* is under 10% above the least, for each of the three values of γ
    remark: It holds at γ = 1, where the printed A is the right one.
    measure: mse
    where: {k: best}
    of: {estimator: hill at K*}
    less-than: {estimator: hill, measure: 1.1 * mse}
