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
  spread_of_k: sd(chosen_k)

figures:
  - name: map
    title: The MSE, and the spread of the sample's k
    y: [mse, {measure: spread_of_k, y-label: Standard deviation of k}]

claims:
  - claim: Summing the weights from above gives the steadier k
    about: map
    measure: spread_of_k
    of: {estimator: hill-ht}
    less-than: {estimator: hill-ht-from-below}
