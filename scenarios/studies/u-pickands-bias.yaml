title: The asymptotic bias of the U-statistic
description: >-
  Oorschot et al. (2022) derive the bias A(m)·B(γ, ρ) in their equation (3.7), and do not set it against a simulation.
  For the Burr distribution, A(t) = (γ + ρ)/(t^(−ρ) − 1).
seed: 1
replicates: 2000
n: 10000
population: {family: burr, gamma: 1/2}
vary:
  population.rho: [-1, -0.75, -0.25]
m: [10, 20, 50, 100, 200]
estimators: [u-pickands]

figures:
  - name: bias
    title: The bias and its limit
    key-labels: {population.rho: ρ}
    y: bias
    x-scale: log
    band: mcse
    reference:
      y: &limit (gamma + rho) / (m^(-rho) - 1) * u_pickands_bias(gamma, rho)
      label: equation (3.7)

claims:
  - claim: From m = 50, the bias is within 25% of A(m)·B(γ, ρ)
    about: bias
    measure: bias
    where: {m: {from: 50}}
    equals: *limit
    within: 25%
