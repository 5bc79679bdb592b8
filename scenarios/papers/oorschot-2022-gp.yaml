title: "Oorschot et al. (2022): the U-statistic and maximum likelihood on generalised Pareto data"
paper: oorschot-2022
description: Figure 1 and Table 1 of the first preprint. The likelihood estimator uses k = 3n/m.
our-settings:
  - Every m from 3 to 100. The paper gives its grid only in its picture, which our copy lacks.
seed: 2022
replicates: 100
n: 10000
population: {family: gp}
vary:
  population.shape: [-0.5, 0, 0.5]
m: {from: 3, to: 100}
estimators: [u-pickands, gp-ml]

published:
  printed: {gp-ml: [0.0064, 0.0401, 0.0148], u-pickands: [0.0127, 0.0432, 0.0160]}

figures:
  - name: figure-1
    title: MSE over the block size
    key-labels: {population.shape: γ}
    y: mse
    y-scale: linear
    band: mcse
    styles:
      - {estimator: u-pickands, color: black, dash: solid}
      - {estimator: gp-ml, color: red, dash: dashed}

tables:
  - name: table-1
    title: The least RMSE
    where: {m: best}
    rows: [population.shape, estimator]
    columns: [m, {label: RMSE, value: rmse}, {label: in our copy, value: printed}]

claims:
  - claim: The least RMSEs at γ = −1/2 and 1/2 are as printed
    source: Oorschot et al. (2022), Section 5.1, Table 1
    our-reading: They agree within the Monte Carlo errors of both studies. Our copy heads two columns −0.5, and we take the first for 0.5.
    measure: rmse
    where: {m: best, population.shape: [-0.5, 0.5]}
    equals: printed
    published-replicates: 100
  - claim: Both estimators have their least MSE when they use all the observations, at m = 3
    source: Oorschot et al. (2022), Section 5.1, Figure 1
    our-reading: Less than at every other m up to 100.
    remark: >-
      It fails only for the U-statistic at γ = −1/2, and narrowly: its MSE is about a tenth lower at m = 4 and 5. The paper's 100
      samples could not show that, and its grid may lack those m.
    measure: mse
    least-at: {m: 3}
  - claim: The U-statistic's MSE is the lower over the largest range of block sizes, except at γ = −1/2
    source: Oorschot et al. (2022), Section 5.1, Figure 1
    our-reading: It is the lower at most m up to 100 for γ = 0 and for γ = 1/2. The case that the paper excepts is not judged.
    remark: >-
      At γ = −1/2 it is the higher up to about m = 30, and the lower beyond.
    measure: mse
    where: {population.shape: 0}
    of: {estimator: u-pickands}
    less-than: {estimator: gp-ml}
    holds: mostly
    also:
      - {where: {population.shape: 0.5}}

notes:
  - note: >-
      At γ = 0 our copy has 0.0401 and 0.0432. The first is four times the (1 + γ)/√n that the paper itself cites. They are probably
      errors of our copy for 0.0101 and 0.0132, so they get no verdict.
    source: Table 1
  - note: >-
      Equation (4.6) of the first preprint is not the mean over all subsets. That needs the factor 2(n − j + 1)/(m − 2) − j and the
      ratio (n − j − m + 4)/(n − j + 1), which we use. R's package mev, which follows the journal version of 2023, has the right form.
    source: Lemma 4.4
