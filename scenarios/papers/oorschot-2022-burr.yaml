title: "Oorschot et al. (2022): bias against the second-order parameter"
description: >-
  Figure 4 of Oorschot, Segers and Zhou (2022, first preprint), on Burr data with γ = 1/2; gp-ml uses k = 3n/m.
  Ours: the values of ρ and m, and reading "vanishes" as under 0.025, or 5% of γ, at ρ = −2.
seed: 2022
replicates: 1000
n: 10000
population: {family: burr, gamma: 1/2}
vary:
  population.rho: [-2, -1.75, -1.5, -1.25, -1, -0.8, -0.6, -0.5, -0.4, -0.3, -0.2, -0.1]
m: [20, 50, 100]
estimators: [u-pickands, gp-ml]

figures:
  - name: figure-4
    title: Bias on Burr data
    caption: At ρ = −γ = −1/2 the Burr distribution is generalised Pareto, so the bias passes through zero there.
    x: rho
    y: bias
    lines: [m, estimator]
    parts:
      - {title: ρ far from 0, where: {rho: {to: -1}}}
      - {title: ρ near 0, where: {rho: {from: -1}}}

claims:
  - claim: "Figure 4: both biases fall as ρ falls from −0.1 to −1"
    source: Oorschot et al. (2022), Section 5.2
    measure: abs(bias)
    where: {rho: [-1, -0.5, -0.3, -0.1]}
    rises-with: population.rho
  - claim: "Figure 4: both biases are under 0.025 at ρ = −2"
    source: Oorschot et al. (2022), Section 5.2
    measure: abs(bias)
    where: {rho: -2}
    less-than: 0.025
  - claim: "Figure 4: the U-statistic has the larger bias for ρ from −0.3 on"
    source: Oorschot et al. (2022), Section 5.2
    measure: abs(bias)
    where: {rho: {from: -0.3}}
    of: {estimator: u-pickands}
    greater-than: {estimator: gp-ml}
