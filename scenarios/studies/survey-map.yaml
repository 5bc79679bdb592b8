title: Two ways from the population's K to the sample's k
description: >-
  Equation (3.2) of Bertail et al. (2015) sums the weights from below until they reach N − K, and hill-ht sums them from above until
  they reach K. Here both meet the population's own threshold, on the paper's design with γ = 1 and the population redrawn.
seed: 1
replicates: 1000
n: 10000
population: {family: gp, shape: 1}
survey:
  design: rejective
  auxiliary: {family: truncated-normal, mean: 1, sd: 0.3, lower: 0.1, upper: 2}
  inclusion: proportional
  fraction: 0.1
vary:
  survey.design: [poisson, rejective]
k: {from: k_star / 2, to: 2 * k_star, points: 16}
estimators: [hill-ht, hill-ht-from-below, hill-ht-population]
measures:
  threshold_spread: sd(log(chosen_threshold))

figures:
  - name: map
    title: The MSE, and the spread of the threshold
    y: [mse, {measure: threshold_spread, y-label: SD of the log threshold}]

claims:
  - claim: Summing the weights from above gives the steadier threshold
    about: map
    measure: threshold_spread
    of: {estimator: hill-ht}
    less-than: {estimator: hill-ht-from-below}
