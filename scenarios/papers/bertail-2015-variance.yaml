title: "Bertail et al. (2015): the variance of the weighted Hill estimator"
description: >-
  Table 1 and Figure 3 of Bertail, Chautru and Clémençon (2015), with 1000 rejective samples from one fixed population
  at each point. Ours: reading "nears" as within 25% at N = 50000. The study survey-redrawn redraws the population.
seed: 2015
replicates: 1000
population: {family: gp}
survey:
  design: rejective
  auxiliary: {family: truncated-normal, mean: 1, sd: 0.3, lower: 0.1, upper: 2}
  inclusion: proportional
  redraw-population: false
vary:
  survey.fraction: [0.1, 0.5]
  population.shape: [1/2, 1, 2]
  n: [1000, 5000, 10000, 50000]
k: k_star
estimators: [hill-ht-population]

published:
  printed: [11, 26, 37, 83, 125, 368, 584, 1709, 514, 1863, 3245, 11760,
            11, 26, 37, 83, 125, 368, 584, 1709, 514, 1863, 3245, 11760]

figures:
  - name: figure-3
    title: Scaled variance at K*
    caption: η is the sampling fraction. Each level γ²/2 has the colour of its γ.
    key-labels: {population.shape: γ, survey.fraction: η}
    x: n
    x-label: Population size N
    x-scale: log
    y: fraction * k * variance
    y-label: η K* × variance
    y-scale: log
    lines: [population.shape, survey.fraction]
    reference: {y: gamma^2 / 2, label: γ²/2}
    styles:
      - {population.shape: 1/2, color: grey}
      - {population.shape: 1, color: black}
      - {population.shape: 2, color: red}
      - {survey.fraction: 0.1, dash: dotted}
      - {survey.fraction: 0.5, dash: solid}

tables:
  - name: table-1
    title: K*(N), computed and as printed
    rows: [population.shape, n]
    columns: [{label: K*, value: k_star}, printed]

claims:
  - claim: "Table 1: K* has the twelve printed values"
    source: Bertail et al. (2015), Table 1
    measure: k_star
    where: {survey.fraction: 0.1}
    equals: printed
  - claim: "Figure 1: at γ = 1, the weighted estimator's variance at K* falls as N grows"
    source: Bertail et al. (2015), Section 5.3.2
    measure: variance
    where: {population.shape: 1}
    falls-with: n
  - claim: "Figures 1 and 3: its variance falls as the sampling fraction grows"
    source: Bertail et al. (2015), Section 5.3.2
    measure: variance
    falls-with: survey.fraction
  - claim: "Figure 3: η K* × variance is within 25% of γ²/2 at N = 50000"
    source: Bertail et al. (2015), Section 5.3.2
    measure: fraction * k * variance
    where: {n: 50000}
    equals: gamma^2 / 2
    within: 25%
