# Run it with 'tailsim run FILE', which runs the code in the script that it names.
title: My estimator beside Hill's

seed: 1             # decides every random draw, also those of the script
replicates: 1000    # raise it later: only the new ones are computed
n: 500
population: {family: burr, gamma: 1/2, rho: -1}
k: {from: 10, to: 250, step: 10}

estimators:
  - hill
  - script: SCRIPT
    function: estimate
    label: mine
    target: gamma     # or quantile with p, and others: 'tailsim list scripts' shows every key
    with: {trim: 2}   # the function's own arguments

# vary:
#   estimators.with.trim: [0, 2, 5]
