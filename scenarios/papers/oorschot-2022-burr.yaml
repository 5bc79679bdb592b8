title: "Oorschot et al. (2022): bias against the second-order parameter"
paper: oorschot-2022
description: Figure 4 of the first preprint, on Burr data with γ = 1/2. The likelihood estimator uses k = 3n/m.
our-settings:
  - The values of ρ and m, and the split of the figure at ρ = −1/2. The paper gives them only in its picture, which our copy lacks.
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
    title: Bias on Burr data with γ = 1/2
    caption: >-
      The upper row stands for the paper's panel (a), and the lower for its panel (b). At ρ = −γ = −1/2 the Burr distribution is
      generalised Pareto, so the bias changes sign near there.
    x: rho
    y: bias
    panels: m
    columns: 3
    parts:
      - {where: {rho: {to: -0.5}}, y-limits: [-0.04, 0.005]}
      - {where: {rho: {from: -0.5}}, y-limits: [-0.05, 1.25]}
    styles:
      - {estimator: u-pickands, color: black, dash: solid}
      - {estimator: gp-ml, color: red, dash: dashed}

claims:
  - claim: The bias of both estimators rises steeply as ρ approaches 0
    source: Oorschot et al. (2022), Section 5.2, Figure 4
    our-reading: At each m, it more than doubles from ρ = −0.3 to −0.1.
    for-each: estimator
    measure: abs(bias)
    where: {rho: [-0.3, -0.1]}
    of: {population.rho: -0.1}
    greater-than: {population.rho: -0.3, measure: 2 * abs(bias)}

notes:
  - note: >-
      The paper says that both biases approach 0 as ρ falls. How near they come depends on m and on the lowest ρ, which we had to guess,
      so this gets no verdict. At our three m, neither is much over 0.01 in size at ρ = −2. A run with m = 5 gives −0.15 there for
      the U-statistic and −0.09 for the likelihood estimator, and −0.04 and −0.01 at ρ = −5.
    source: Section 5.2, Figure 4
  - note: >-
      The paper finds the U-statistic's bias somewhat lower when ρ is very negative. That depends on m, so it gets no verdict.
      For ρ from −2 to −1.5 it is the smaller in size at m = 50 and 100, and the larger at m = 20.
    source: Section 5.2, Figure 4(a)
  - note: >-
      The paper finds the U-statistic's bias higher at all its m when ρ approaches 0. That too depends on m, and gets no verdict.
      For ρ from −0.4 to −0.1 it is the higher at our three m, by 0.01 to 0.04. In a run with m = 5 it is the lower at ρ = −0.1:
      2.45 against 2.86.
    source: Section 5.2, Figure 4(b)
