title: The variance inflation of two survey designs
description: >-
  Bertail et al. (2015) derive σ_p² for a Clayton copula with rank inclusion and a Frank copula with optimal inclusion,
  and simulate neither. Here K × variance is set against γ²σ_p², on exactly Pareto populations that are redrawn.
seed: 1
replicates: 2000
n: 20000
population: {family: pareto, alpha: 2}
k: {from: 200, to: 1000, step: 100}
estimators: [hill-ht-population, hill-ht]
cases:
  - name: Clayton with rank
    survey: {copula: {family: clayton, theta: 2}, inclusion: rank, floor: 0.05}
  - name: Frank with optimal
    survey: {copula: {family: frank, theta: 3}, inclusion: optimal, fraction: 0.1}
vary:
  survey.design: [poisson, rejective]

figures:
  - title: K × variance against its limit
    y: k * variance
    y-label: K × variance
    band: mcse
    reference: {y: gamma^2 * sigma_p2, label: γ²σₚ²}

tables:
  - title: K × variance at K = 500
    where: {k: 500}
    rows: [case, survey.design, estimator]
    columns:
      - {label: K × variance, value: k * variance}
      - {label: γ²σ_p², value: gamma^2 * sigma_p2}

claims:
  - claim: K × variance equals γ²σ_p² within Monte Carlo error
    source: Bertail et al. (2015), Theorems 4.2 and 4.6
    measure: k * variance
    equals: gamma^2 * sigma_p2
    holds: on-average
