title: Figure 3 of Bertail et al. (2015) with the population redrawn
description: >-
  With a new population for every sample, η K* × variance tends to the paper's γ²/2; from one fixed population, to ηγ²(σ_p² − 1).
  Both hold only as K*/N tends to 0, and at N = 50000 it is still 0.24 for γ = 2.
seed: 1
replicates: 1000
population: {family: gp}
survey:
  design: rejective
  auxiliary: {family: truncated-normal, mean: 1, sd: 0.3, lower: 0.1, upper: 2}
  inclusion: proportional
vary:
  survey.redraw-population: [true, false]
  survey.fraction: [0.1, 0.5]
  population.shape: [1/2, 1, 2]
  n: [1000, 5000, 10000, 50000]
k: k_star
estimators: [hill-ht-population]

figures:
  - title: Scaled variance at K*
    caption: η is the sampling fraction. Each level γ²/2 has the colour of its γ.
    key-labels: {population.shape: γ, survey.fraction: η}
    x: n
    x-label: Population size N
    x-scale: log
    y: fraction * k * variance
    y-label: η K* × variance
    y-scale: log
    y-limits: [0.001, 10]
    lines: [population.shape, survey.fraction]
    reference: {y: gamma^2 / 2, label: γ²/2}
    parts:
      - {title: redrawn population, where: {survey.redraw-population: true}}
      - {title: fixed population, where: {survey.redraw-population: false}}

tables:
  - title: η K* × variance at N = 50000
    where: {n: 50000}
    rows: [population.shape, survey.fraction]
    columns:
      - {label: redrawn, value: fraction * k * variance, where: {survey.redraw-population: true}}
      - {label: fixed, value: fraction * k * variance, where: {survey.redraw-population: false}}
      - {label: γ²/2, value: gamma^2 / 2}

claims:
  - claim: With a redrawn population, η K* × variance is within 25% of γ²/2 at N = 50000 and γ = 1
    measure: fraction * k * variance
    where: {n: 50000, population.shape: 1, survey.redraw-population: true}
    equals: gamma^2 / 2
    within: 25%
  - claim: At η = 0.5 and N = 50000, a fixed population gives under half the variance of a redrawn one
    measure: variance
    where: {n: 50000, survey.fraction: 0.5}
    of: {survey.redraw-population: false}
    less-than: {survey.redraw-population: true, measure: variance / 2}
