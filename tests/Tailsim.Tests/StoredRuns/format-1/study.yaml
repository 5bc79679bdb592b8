title: A stored run in format 1
seed: 11
replicates: 12
n: 200
population: {family: student-t, df: 3}
k: [20, 100]
cases:
  - name: complete
    estimators: [hill, gp-ml, {name: moment, k: auto}, {name: u-pickands, m: 10, bootstrap: 10}]
  - name: censored
    population: {family: weibull, shape: 2}
    censoring: {family: gamma, shape: 2}
    estimators: [weibull-censored, moment-km, {name: quantile-weibull-censored, p: 0.01}, uncensored-share]
  - name: survey
    survey: {design: rejective, inclusion: rank, copula: {family: clayton, theta: 2}}
    estimators: [hill-ht, {name: hill, data: complete, label: population}]
vary:
  n: [200]
published:
  printed: [1/3, null, 1/3]
figures:
  - {y: [mean, mse], band: mcse, where: {case: complete, estimator: [hill, gp-ml, moment]}}
tables:
  - {rows: [case, estimator], where: {k: best}, columns: [k, rmse, printed]}
claims:
  - claim: The weights cost variance
    measure: variance
    where: {case: survey, k: 20}
    of: {estimator: hill-ht}
    greater-than: {estimator: population}
