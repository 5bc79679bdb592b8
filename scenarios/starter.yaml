# Run it with 'tailsim run FILE'; 'tailsim check FILE' only validates it.
# 'tailsim list' shows every estimator, distribution and design with its keys.
title: Three estimators of a heavy tail's index

seed: 1             # decides every random draw
replicates: 1000    # raise it later: only the new ones are computed
n: 500              # the sample size

# A number may be a fraction (2/3) or have an exponent (1e4).
population: {family: burr, gamma: 1/2, rho: -1}

# For censored data, uncomment this and add an estimator that allows for it, such as hill-km.
# censoring: {family: pareto, alpha: 1}

# How many of the largest values each estimate uses: a range, a list, or auto.
k: {from: 10, to: 250, step: 2}

estimators:
  - hill
  - moment
  - {name: gp-ml, label: likelihood}

# Each case replaces top-level keys, and vary crosses values with the cases.
# cases:
#   - {name: burr}
#   - {name: student, population: {family: student-t, df: 2}, k: {from: 10, to: 150}}
# vary:
#   n: [500, 5000]

# Without figures, each case gets bias and MSE plots.
# figures:
#   - {name: figure-1, y: [mean, rmse], band: mcse}

# A claim is judged against Monte Carlo error.
# claims:
#   - claim: Hill has a lower MSE than the moment estimator at small k
#     measure: mse
#     where: {k: {from: 10, to: 30}}
#     of: {estimator: hill}
#     less-than: {estimator: moment}
