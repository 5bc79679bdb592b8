title: "Bertail et al. (2015): the Hill estimator with and without survey weights"
paper: bertail-2015
description: Figures 1 and 2. Here γ = 1, and each panel has 1000 rejective samples from one fixed population.
our-settings:
  - K runs from K*/2 to 2K*, where the paper says a neighbourhood of K*.
  - The unweighted estimator takes the most values whose weights add up to at most K. The paper's map (3.2) sums the weights from below.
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
  - claim: The weighted estimator is distributed symmetrically around the population's Hill estimate
    source: Bertail et al. (2015), Section 5.3.2
    about: figure-1
    our-reading: In each panel its mean and its median are within 5% of that estimate, as signed averages over K.
    measure: mean
    of: {estimator: hill-ht-population}
    equals: {estimator: hill on the population}
    within: 5%
    holds: on-average
    also:
      - {measure: median}
  - claim: The Hill estimator that ignores the weights is clearly biased
    source: Bertail et al. (2015), Section 5.3.2
    about: figure-2
    our-reading: In each panel its mean is over 5% from the population's Hill estimate, as a signed average over K.
    measure: mean
    of: {estimator: unweighted hill}
    differs-from: {estimator: hill on the population}
    within: 5%
    holds: on-average

notes:
  - note: As printed, X = ((1 − F_W)^γ − 1)/γ is negative. The exponent that gives the stated distribution is −γ.
    source: Section 5.3.1
  - note: At η = 0.1 the inclusion probabilities run up to 0.2. The printed bound is 0.02.
    source: Section 5.3.1
  - note: √K̂·(H − γ)/H is said to be standard normal in the limit. By Theorem 4.2 it must also be divided by σ_p.
    source: Section 5.1
