# Needs R with the package evd. Run it with: tailsim run examples/fpot
title: evd::fpot beside gp-ml
description: Two programs maximise one likelihood, so they should differ by no more than the tolerance of fpot's search.
replicates: 200
n: 1000
population: {family: gp, shape: 0.25}
threshold: [0.5, 1, 2, 3]
estimators:
  - gp-ml
  - {script: fpot.R, function: shape, label: fpot, target: gamma}
figures:
  - {name: figure-1, y: [bias, rmse, coverage]}
