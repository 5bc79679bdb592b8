title: "Bertail et al. (2015): the variance of the weighted Hill estimator"
paper: bertail-2015
description: >-
  Table 1 and Figure 3, with 1000 rejective samples at each point, from one fixed population for each N and γ.
  The study survey-redrawn draws a new population for every sample.
our-settings:
  - Figure 3 is drawn at K*, where the paper says a neighbourhood of K*.
  - The estimator of σ_p² in Remark 4.5 takes the population's threshold for the unknown quantile U(N/K).
seed: 2015
replicates: 1000
common-draws: true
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
estimators: [hill-ht-population, {name: survey-inflation-population, truth: sigma_p2}]

published:
  printed: [11, 26, 37, 83, 125, 368, 584, 1709, 514, 1863, 3245, 11760,
            11, 26, 37, 83, 125, 368, 584, 1709, 514, 1863, 3245, 11760]

figures:
  - name: figure-3
    title: Two readings of the estimate of ηγ²σₚ², at K*
    caption: η is the sampling fraction. Each level γ²/2 has the colour of its γ. In (a), the curves of the two fractions coincide.
    key-labels: {population.shape: γ, survey.fraction: η}
    x: n
    x-label: Population size N
    x-scale: log
    y-scale: log
    y-limits: [0.001, 6]
    lines: [population.shape, survey.fraction]
    reference: {y: gamma^2 / 2, label: γ²/2}
    parts:
      - title: With the estimator of Remark 4.5
        where: {estimator: survey-inflation-population}
        y: fraction * gamma^2 * mean
        y-label: ηγ² × mean estimate of σₚ²
      - title: As the variance over the samples
        where: {estimator: hill-ht-population}
        y: fraction * k * variance
        y-label: η K* × variance
    styles:
      - {population.shape: 1/2, color: grey}
      - {population.shape: 1, color: black}
      - {population.shape: 2, color: red}
      - {survey.fraction: 0.1, dash: dotted, marker: circle}
      - {survey.fraction: 0.5, dash: solid, marker: cross}

tables:
  - name: table-1
    title: K*(N), computed and as printed
    where: {estimator: hill-ht-population}
    key-labels: {population.shape: γ, n: N, survey.fraction: η}
    rows: [population.shape, n]
    columns: [{label: K*, value: k_star}, {label: As printed, value: printed}]
  - name: readings
    title: The two readings of Figure 3 at N = 50000, as multiples of γ²/2
    where: {n: 50000}
    key-labels: {population.shape: γ, survey.fraction: η}
    rows: [survey.fraction, population.shape]
    columns:
      - {label: Remark 4.5, value: 2 * fraction * mean, where: {estimator: survey-inflation-population}}
      - {label: Variance over the samples, value: 2 * fraction * k * variance / gamma^2, where: {estimator: hill-ht-population}}

claims:
  - claim: The weighted estimator's variance falls with N, and faster with the larger sampling fraction
    source: Bertail et al. (2015), Section 5.3.2
    about: figure-3
    our-reading: >-
      At K* and γ = 1, on the fixed populations, from N = 1000 to 50000. It falls faster at η = 0.5 if its ratio to the variance at
      η = 0.1 falls. We ask for a ratio above 0.032 at the first N and below it at the second. That is the geometric mean of 0.041
      and 0.025, the ratios that the variance formula of Poisson sampling gives.
    remark: >-
      The variance falls by a factor of 14 at η = 0.1, and of 23 at η = 0.5. It falls faster at η = 0.5 on each of the populations of
      the seeds 1 to 10 too. Our bound is stricter than the statement: one of those ten misses it, with ratios of 0.029 and 0.024.
    measure: variance
    where: {estimator: hill-ht-population, population.shape: 1, n: [1000, 50000]}
    falls-with: n
    also:
      - of: {n: 1000, survey.fraction: 0.5}
        greater-than: {survey.fraction: 0.1, measure: 0.032 * variance}
      - of: {n: 50000, survey.fraction: 0.5}
        less-than: {survey.fraction: 0.1, measure: 0.032 * variance}
  - claim: The scaled variance depends on the sample size and on γ, and is the smaller the smaller γ is
    source: Bertail et al. (2015), Section 5.3.2
    about: figure-3
    our-reading: >-
      It rises with γ and falls with η under both readings of the figure: as K* times the variance over the samples, and as γ² times
      the estimator of Remark 4.5.
    measure: k * variance
    where: {estimator: hill-ht-population}
    rises-with: population.shape
    for-each: n
    also:
      - falls-with: survey.fraction
      - &remark
        measure: gamma^2 * mean
        where: {estimator: survey-inflation-population}
      - <<: *remark
        falls-with: survey.fraction

notes:
  - note: >-
      The paper finds its figure close to γ²/2, which is the right limit of ηγ²σ_p². We give no verdict, since the text allows two
      readings of what is plotted, and they disagree. With the estimator of σ_p² in Remark 4.5, every curve falls towards γ²/2 as N
      grows. As the variance over the samples, the curves for η = 0.1 are of the order of γ²/2 and those for η = 0.5 far below it.
      That comes of the one fixed population, of which the paper itself warns: the limit is then ηγ²(σ_p² − 1).
    source: Section 5.3.2
    about: [figure-3, readings]
  - note: The printed formula for K* gives all twelve printed values.
    source: Table 1
  - note: >-
      For this distribution A(x) = γ·x^(−γ), and the paper has x^(−γ)/γ. So K*, which we compute as printed, is the best K only
      at γ = 1. The study best-k shows what that costs.
    source: Section 5.3.1
    about: table-1
  - note: √K*·A(N/K*) is said to tend to 0. With the printed K* and A it tends to (1 + γ)·√(γ/2), which is 1.41 at γ = 1.
    source: Section 5.3.1
    about: table-1
