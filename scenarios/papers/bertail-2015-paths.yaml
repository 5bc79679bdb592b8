title: "Bertail et al. (2015): the Hill estimator with and without survey weights"
description: >-
  Figures 1 and 2 of Bertail, Chautru and Clémençon (2015): γ = 1, and 1000 rejective samples from one fixed population
  in each panel. Ours: K from K*/2 to 2K*, and reading "centres on" as within 5%.
seed: 2015
replicates: 1000
population: {family: gp, shape: 1}
survey:
  design: rejective
  auxiliary: {family: truncated-normal, mean: 1, sd: 0.3, lower: 0.1, upper: 2}
  inclusion: proportional
  redraw-population: false
vary:
  n: [1000, 50000]
  survey.fraction: [0.1, 0.5]
k: {from: k_star / 2, to: 2 * k_star, points: 60}
estimators:
  - hill-ht-population
  - {name: hill, label: unweighted hill}
  - {name: hill, data: complete, label: hill on the population}

figures:
  - &figure
    name: figure-1
    title: The weighted estimator
    caption: Mean and 95% band over the samples, for two population sizes N and two sampling fractions η.
    key-labels: {n: N, survey.fraction: η}
    where: {estimator: [hill-ht-population, hill on the population]}
    y: mean
    y-label: Estimate of γ
    band: quantiles
    reference: {x: k_star, label: K*}
    styles:
      - {color: red, dash: solid}
      - {estimator: hill on the population, color: black, dash: dotted}
  - <<: *figure
    name: figure-2
    title: The unweighted estimator
    where: {estimator: [unweighted hill, hill on the population]}

claims:
  - claim: "Figure 1: the weighted estimator's mean is within 5% of the population's Hill estimate"
    source: Bertail et al. (2015), Section 5.3.2
    measure: mean
    of: {estimator: hill-ht-population}
    equals: {estimator: hill on the population}
    within: 5%
    holds: on-average
  - claim: "Figure 2: the unweighted estimator's mean is over 5% from the population's Hill estimate"
    source: Bertail et al. (2015), Section 5.3.2
    measure: mean
    of: {estimator: unweighted hill}
    differs-from: {estimator: hill on the population}
    within: 5%
    holds: on-average
