title: "Oorschot et al. (2022): the two estimators in the three domains of attraction"
description: >-
  Figure 3 of Oorschot, Segers and Zhou (2022, first preprint); gp-ml uses k = 3n/m. Ours: the four distributions,
  the grid of m, and reading "competitive" as under twice the MSE.
seed: 2022
replicates: 100
n: 10000
m: {from: 3, to: 1000, points: 60, scale: log}
estimators: [u-pickands, gp-ml]
cases:
  - {name: "Student t(4), γ = 1/4", population: {family: student-t, df: 4}}
  - {name: "Fréchet(2), γ = 1/2", population: {family: frechet, alpha: 2}}
  - {name: "normal, γ = 0", population: {family: normal}}
  - {name: "beta(2, 2), γ = −1/2", population: {family: beta, a: 2, b: 2}}

figures:
  - name: figure-3
    title: MSE over the block size
    y: mse
    x-scale: log
    y-scale: log
    styles:
      - {estimator: u-pickands, color: black, dash: solid}
      - {estimator: gp-ml, color: red, dash: dashed}

claims:
  - claim: "Figure 3: the U-statistic's least MSE is under twice the likelihood estimator's"
    source: Oorschot et al. (2022), Section 5.2
    measure: mse
    where: {m: best}
    of: {estimator: u-pickands}
    less-than: {estimator: gp-ml, measure: 2 * mse}
  - claim: "Figure 3: the U-statistic has the lower MSE at most block sizes of the grid"
    source: Oorschot et al. (2022), Section 5.2
    measure: mse
    of: {estimator: u-pickands}
    less-than: {estimator: gp-ml}
    holds: mostly
