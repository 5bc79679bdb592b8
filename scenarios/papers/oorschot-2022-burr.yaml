title: "Oorschot et al. (2022): bias against the second-order parameter"
paper: oorschot-2022
description: Figure 4 of the first preprint, on Burr data with γ = 1/2. The likelihood estimator uses k = 3n/m.
our-settings:
  - The values of ρ and m, and the split of the two panels at ρ = −1. The paper gives them only in its picture, which our copy lacks.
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
  - claim: Both biases approach 0 as ρ falls, and rise steeply as ρ approaches 0
    source: Oorschot et al. (2022), Section 5.2, Figure 4
    our-reading: Both are under 0.025, or 5% of γ, at ρ = −2, and more than double from ρ = −0.3 to −0.1.
    remark: Between those ends neither is monotone, nor does the paper say so. Both pass through 0 at ρ = −γ.
    measure: abs(bias)
    where: {rho: -2}
    less-than: 0.025
    also:
      - where: {rho: [-0.3, -0.1]}
        of: {population.rho: -0.1}
        greater-than: {population.rho: -0.3, measure: 2 * abs(bias)}
  - claim: The U-statistic's bias is somewhat lower than the likelihood estimator's when ρ is very negative
    source: Oorschot et al. (2022), Section 5.2, Figure 4(a)
    our-reading: In absolute value, at most of the points with ρ from −2 to −1.5.
    remark: >-
      It is the lower at m = 50 and 100, and the higher at m = 20.
    measure: abs(bias)
    where: {rho: {to: -1.5}}
    of: {estimator: u-pickands}
    less-than: {estimator: gp-ml}
    holds: mostly
  - claim: The U-statistic's bias is the higher, for every m, when ρ approaches 0
    source: Oorschot et al. (2022), Section 5.2, Figure 4(b)
    our-reading: For ρ from −0.3 on.
    measure: abs(bias)
    where: {rho: {from: -0.3}}
    of: {estimator: u-pickands}
    greater-than: {estimator: gp-ml}
