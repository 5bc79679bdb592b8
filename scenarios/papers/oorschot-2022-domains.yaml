title: "Oorschot et al. (2022): the two estimators in the three domains of attraction"
paper: oorschot-2022
description: Figure 3 of the first preprint. The likelihood estimator uses k = 3n/m.
our-settings:
  - The four distributions are our guesses. The paper names its own only in its picture, which our copy lacks.
  - So is the grid of m, which is spaced evenly on the log scale.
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
  - claim: The U-statistic's least MSE is competitive with the likelihood estimator's, and sometimes lower
    source: Oorschot et al. (2022), Section 5.2, Figure 3
    our-reading: On each of our four distributions it is under twice the other, and on at least one it is lower.
    measure: mse
    where: {m: best}
    of: {estimator: u-pickands}
    less-than: {estimator: gp-ml, measure: 2 * mse}
    also:
      - {less-than: {estimator: gp-ml}, holds: somewhere}
  - claim: The U-statistic is usually better over the largest range of block sizes
    source: Oorschot et al. (2022), Section 5.2, Figure 3
    our-reading: Its MSE is the lower at most points of our grid, over our four distributions.
    remark: >-
      The verdict moves with the grid. The U-statistic is the better at large m, and the likelihood estimator at small m: below about
      20 for the Fréchet distribution, 80 for Student's t and the beta, and 140 for the normal.
    measure: mse
    of: {estimator: u-pickands}
    less-than: {estimator: gp-ml}
    holds: mostly
