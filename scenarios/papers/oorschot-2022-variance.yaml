title: "Oorschot et al. (2022): the asymptotic variance of the U-statistic"
description: >-
  Figure 2 and Table 2 of Oorschot, Segers and Zhou (2022, first preprint). Ours: reading "cross near −0.25" as between −0.5 and 0.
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
      - {y: (1 + gamma)^2 / 3, label: (1 + γ)²/3, color: red, dash: dashed, width: 1}

tables:
  - name: table-2
    title: (n/m) × variance of the U-statistic
    rows: population.shape
    columns:
      - {label: measured, value: n / m * variance}
      - printed
      - {label: (1 + γ)²/3, value: (1 + gamma)^2 / 3}

claims:
  - claim: "Table 2: the 50 variances agree within Monte Carlo error"
    source: Oorschot et al. (2022), Table 2
    measure: n / m * variance
    equals: printed
    published-replicates: 1000
  - claim: "Figure 2: the U-statistic has the larger variance for γ up to −0.5"
    source: Oorschot et al. (2022), Section 5.1
    measure: n / m * variance
    where: {gamma: {to: -0.5}}
    greater-than: (1 + gamma)^2 / 3
  - claim: "Figure 2: the U-statistic has the smaller variance for γ from 0 on, so the two cross near −0.25"
    source: Oorschot et al. (2022), Section 5.1
    measure: n / m * variance
    where: {gamma: {from: 0}}
    less-than: (1 + gamma)^2 / 3
