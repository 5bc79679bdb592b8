# Needs Python with NumPy. Run it with: tailsim run examples/garch
title: Hill's estimator on a GARCH(1, 1) series
description: >
  The absolute returns have a Pareto-type tail whose index 1/γ solves E(aZ² + b)^(1/(2γ)) = 1 (Mikosch and Stărică 2000).
  With a = 4/9 and b = 1/3 that is 4. Large values come in clusters, so the usual interval, which assumes independence, is too short.
replicates: 300
n: 4000
population: {script: garch.py, with: {a: 4/9, b: 1/3}, gamma: 1/4}
k: {from: 20, to: 200, step: 10}
estimators:
  - hill
  - {script: garch.py, function: hill_with_clusters, label: block variance, target: gamma, with: {block: 50}}
figures:
  - {name: figure-1, y: [bias, coverage]}
