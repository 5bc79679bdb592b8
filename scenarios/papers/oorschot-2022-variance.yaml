title: "Oorschot et al. (2022): the asymptotic variance of the U-statistic"
paper: oorschot-2022
description: Figure 2 and Table 2 of the first preprint, with the asymptotic variance (2.16), which the paper approximates by simulation.
seed: 2022
replicates: 1000
n: 10000
population: {family: gp}
vary:
  population.shape: {from: -1, to: 1, points: 50}
m: 100
estimators: [u-pickands]

published:
  printed: [0.269, 0.259, 0.252, 0.239, 0.227, 0.214, 0.206, 0.208, 0.192, 0.188,
            0.185, 0.179, 0.178, 0.175, 0.175, 0.177, 0.183, 0.189, 0.193, 0.198,
            0.203, 0.210, 0.218, 0.230, 0.251, 0.255, 0.267, 0.287, 0.307, 0.316,
            0.343, 0.366, 0.387, 0.404, 0.442, 0.454, 0.485, 0.514, 0.565, 0.576,
            0.612, 0.638, 0.672, 0.725, 0.752, 0.785, 0.845, 0.883, 0.924, 0.970]

figures:
  - name: figure-2
    title: Normalised variance at m = 100
    caption: The likelihood estimator's asymptotic variance, (1 + γ)²/3, holds for γ above −1/2.
    x: gamma
    y: n / m * variance
    y-label: (n/m) × variance
    band: mcse
    reference:
      - {y: printed, label: printed in Table 2, color: blue, dash: none, marker: circle}
      - {y: u_pickands_variance(gamma), label: equation (2.16), color: green, dash: solid, width: 1}
      # The root leaves no value up to γ = −1/2.
      - {y: (1 + gamma)^2 / 3 + 0 * sqrt(gamma + 1/2), label: (1 + γ)²/3, color: red, dash: dashed, width: 1}

tables:
  - name: table-2
    title: (n/m) × variance of the U-statistic
    key-labels: {population.shape: γ}
    rows: population.shape
    columns:
      - {label: measured, value: n / m * variance}
      - printed
      - {label: equation (2.16), value: u_pickands_variance(gamma)}

claims:
  - claim: The 50 variances are as printed
    source: Oorschot et al. (2022), Section 5.1, Table 2
    our-reading: They agree within the Monte Carlo errors of both studies.
    remark: Each variance has a standard error of about 4.5% in either study, so only a difference of over about a fifth could show.
    measure: n / m * variance
    equals: printed
    published-replicates: 1000
  - claim: (n/m) × variance at m = 100 approximates the asymptotic variance (2.16), at five values of γ from −1 to 1
    source: Oorschot et al. (2022), Theorem 2.5 and Section 5.1
    about: figure-2
    our-reading: >-
      It is within 10%, about the 95% margin of the paper's own 1000 samples. That takes tens of thousands of samples to show,
      so we judge five evenly spread values of the 50.
    remark: >-
      The two are not equal. With 20,000 samples, the variance exceeds the limit by 6%, 8%, 6%, 4% and 1% from γ = −1 to 1, each with
      a standard error of 1%.
    for-each: population.shape
    measure: n / m * variance
    where: {population.shape: [-1, -25/49, 1/49, 25/49, 1]}
    equals: u_pickands_variance(gamma)
    within: 10%
  - claim: The two variances cross around γ = −0.25; the U-statistic's is the higher below that, and the lower above
    source: Oorschot et al. (2022), Section 5.1, Figure 2
    our-reading: >-
      "Around" is within 0.1. Values of γ up to −1/2 are left out, since the paper says that (1 + γ)²/3 does not hold there.
    measure: n / m * variance
    where: {gamma: {from: -0.5, to: -0.35}}
    greater-than: (1 + gamma)^2 / 3
    also:
      - {where: {gamma: {from: -0.15}}, less-than: (1 + gamma)^2 / 3}
