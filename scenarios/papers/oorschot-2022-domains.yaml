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
  - {name: "Student t(4), γ = 1/4, ρ = −1/2", population: {family: student-t, df: 4}}
  - {name: "Fréchet(2), γ = 1/2, ρ = −1", population: {family: frechet, alpha: 2}}
  - {name: "Normal, γ = 0, ρ = 0", population: {family: normal}}
  - {name: "Beta(2, 2), γ = −1/2, ρ = −1/2", population: {family: beta, a: 2, b: 2}}

figures:
  - name: figure-3
    title: MSE over the block size
    caption: The four distributions are our choice. Each title gives the extreme value index γ and the second-order parameter ρ.
    y: mse
    x-scale: log
    y-scale: log
    styles:
      - {estimator: u-pickands, color: black, dash: solid}
      - {estimator: gp-ml, color: red, dash: dashed}

notes:
  - note: >-
      The paper finds the U-statistic's least MSE competitive with the likelihood estimator's, and sometimes lower. This is about
      distributions that we had to guess, so it gets no verdict. With 2000 samples, the ratio of the two least MSEs is 0.97 for
      Student's t, 0.98 for the Fréchet distribution, 0.93 for the normal and 1.11 for the beta.
    source: Section 5.2, Figure 3
  - note: >-
      The paper finds the U-statistic usually better over the largest range of block sizes. That depends on the grid as well, and
      gets no verdict. With 2000 samples, its MSE is the lower from about m = 85 for Student's t, 15 for the Fréchet distribution,
      115 for the normal and 60 for the beta. That is 56% of our grid, but about 40% of all m up to 100, and 94% of all m up to 1000.
    source: Section 5.2, Figure 3
