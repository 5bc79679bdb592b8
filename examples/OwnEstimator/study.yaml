title: A trimmed Hill estimator on log-logistic data
name: own-estimator
replicates: 2000
n: 1000
population: {family: log-logistic, alpha: 2}
k: {from: 20, to: 400, step: 20}
estimators:
  - hill
  - {name: trimmed-hill, trim: 10}
