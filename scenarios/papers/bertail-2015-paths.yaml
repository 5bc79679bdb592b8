title: "Bertail et al. (2015): the Hill estimator with and without survey weights"
paper: bertail-2015
description: >-
  Figures 1 and 2. Here γ = 1, and each panel has 1000 rejective samples from one fixed population of its size. Statements on the
  mean are judged with a new population for each sample, because the mean on one population depends on which one was drawn.
our-settings:
  - K runs from K*/2 to 2K*, where the paper says a neighbourhood of K*.
  - The unweighted estimator takes the most values whose weights add up to at most K. The paper's map (3.2) sums the weights from below.
seed: 2015
replicates: 1000
common-draws: true
population: {family: gp, shape: 1}
survey: &survey
  design: rejective
  auxiliary: {family: truncated-normal, mean: 1, sd: 0.3, lower: 0.1, upper: 2}
  inclusion: proportional
  redraw-population: false
vary:
  n: [1000, 50000]
  survey.fraction: [0.1, 0.5]
k: {from: k_star / 2, to: 2 * k_star, points: 60}
estimators:
  - {name: hill-ht-population, label: Weighted Hill}
  - {name: hill, label: Unweighted Hill}
  - {name: hill, data: complete, label: Population's Hill}
measures:
  band_middle: (quantile(estimate, 0.025) + quantile(estimate, 0.975)) / 2
cases:
  - name: Fixed population
  - name: Redrawn population
    replicates: 500
    survey: {<<: *survey, redraw-population: true}
    k: k_star

figures:
  - &figure
    name: figure-1
    title: The weighted estimator
    caption: >-
      Mean and 95% band over the samples, for two population sizes N and two sampling fractions η. Each row has one population.
    key-labels: {n: N, survey.fraction: η}
    where: {case: Fixed population, estimator: [Weighted Hill, Population's Hill]}
    y: mean
    y-label: Estimate of γ
    y-limits: [0.4, 1.8]
    band: quantiles
    reference: {x: k_star, label: K*}
    styles:
      - {color: red, dash: solid}
      - {estimator: Population's Hill, color: black, dash: dotted}
  - <<: *figure
    name: figure-2
    title: The unweighted estimator
    where: {case: Fixed population, estimator: [Unweighted Hill, Population's Hill]}

claims:
  - claim: The weighted estimator's mean falls with N
    source: Bertail et al. (2015), Section 5.3.2
    about: figure-1
    our-reading: At K*, with a new population for each sample, it is lower at N = 50000 than at N = 1000.
    measure: mean
    where: {case: Redrawn population, estimator: Weighted Hill}
    falls-with: n
    for-each: survey.fraction
  - &symmetric
    claim: At N = 50000, the weighted estimator is distributed symmetrically around the population's Hill estimate
    source: Bertail et al. (2015), Section 5.3.2
    about: figure-1
    our-reading: >-
      On average over K, its mean and the middle of its 95% band are within 0.2 standard deviations of that estimate.
      A skewness of about 0.4 would fail.
    measure: mean - 0.2 * sqrt(variance)
    where: {case: Fixed population, n: 50000}
    of: {estimator: Weighted Hill}
    less-than: &population {estimator: Population's Hill, measure: mean}
    holds: on-average
    for-each: survey.fraction
    also:
      - {measure: mean + 0.2 * sqrt(variance), greater-than: *population}
      - {measure: band_middle - 0.2 * sqrt(variance)}
      - {measure: band_middle + 0.2 * sqrt(variance), greater-than: *population}
  - <<: *symmetric
    claim: At N = 1000 and η = 0.5, the weighted estimator is distributed symmetrically around the population's Hill estimate
    where: {case: Fixed population, n: 1000, survey.fraction: 0.5}
  - claim: The Hill estimator that ignores the weights is clearly biased
    source: Bertail et al. (2015), Section 5.3.2
    about: figure-2
    our-reading: At K*, with a new population for each sample, its mean is over 5% from that of the population's Hill estimate.
    measure: mean
    where: {case: Redrawn population}
    of: {estimator: Unweighted Hill}
    differs-from: {estimator: Population's Hill}
    within: 5%
    for-each: [n, survey.fraction]

notes:
  - note: >-
      The symmetry gets no verdict at N = 1000 and η = 0.1, where it turns on the population that is drawn. The estimator is skewed to the
      right there. Under the seeds 1 to 10, the middle of its band lies 0.10 to 0.29 standard deviations above the population's Hill
      estimate, where the other panels are allowed 0.2. Its mean is within 0.1 standard deviations under each.
    source: Section 5.3.2
    about: figure-1
  - note: >-
      The mean and the variance are said to fall more quickly at η = 0.5. We take this as said of the variance. The mean follows the
      population's Hill estimate at either η: on redrawn populations it falls from 1.078 to 1.020 at η = 0.1, and from 1.073 to 1.018
      at η = 0.5, which is the same fall within Monte Carlo error.
    source: Section 5.3.2
    about: figure-1
  - note: As printed, X = ((1 − F_W)^γ − 1)/γ is negative. The exponent that gives the stated distribution is −γ.
    source: Section 5.3.1
  - note: At η = 0.1 the inclusion probabilities run up to 0.2. The printed bound is 0.02.
    source: Section 5.3.1
  - note: √K̂·(H − γ)/H is said to be standard normal in the limit. By Theorem 4.2 it must also be divided by σ_p.
    source: Section 5.1
