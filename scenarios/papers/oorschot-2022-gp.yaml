title: "Oorschot et al. (2022): the U-statistic and maximum likelihood on generalised Pareto data"
paper: oorschot-2022
description: Figure 1 and Table 1 of the first preprint. The likelihood estimator uses k = 3n/m.
our-settings:
  - Every m from 3 to 100, the two block sizes that Section 5.1 names. The paper's grid is only in its picture, which our copy lacks.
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
    caption: Both axes are logarithmic, so that the smallest block sizes can be seen.
    key-labels: {population.shape: γ}
    y: mse
    x-scale: log
    y-scale: log
    band: mcse
    styles:
      - {estimator: u-pickands, color: black, dash: solid}
      - {estimator: gp-ml, color: red, dash: dashed}

tables:
  - name: table-1
    title: The least RMSE
    key-labels: {population.shape: γ}
    where: {m: best}
    rows: [population.shape, estimator]
    columns: [m, {label: RMSE, value: rmse}, {label: in our copy, value: printed}]

claims:
  - claim: The least RMSEs at γ = −1/2 and 1/2 are as printed
    source: Oorschot et al. (2022), Section 5.1, Table 1
    our-reading: They agree within the Monte Carlo errors of both studies. Our copy heads two columns −0.5, and we take the first for 0.5.
    remark: An RMSE from 100 samples has a standard error of about 7%, so only a difference of over about a quarter could show.
    for-each: population.shape
    measure: rmse
    where: {m: best, population.shape: [-0.5, 0.5]}
    equals: printed
    published-replicates: 100
  - claim: Both estimators have their least MSE when they use all the observations, at m = 3
    source: Oorschot et al. (2022), Section 5.1, Figure 1
    our-reading: >-
      The paper describes a picture of 100 samples, in which an MSE has a 95% margin of about a quarter. So the MSE at m = 3 must be
      under 1.25 times that at every other m.
    remark: >-
      On a finer scale than that picture's, the U-statistic's minimum is at m = 4 for two of the three γ. With 4000 samples, its MSE
      at m = 3 is 1.12 times that at m = 4 for γ = −1/2, and 1.08 times for γ = 0.
    for-each: population.shape
    measure: mse
    of: {m: 3}
    less-than: {m: {from: 4}, measure: 1.25 * mse}
  - claim: The U-statistic's MSE is the lower over the largest range of block sizes, except at γ = −1/2
    source: Oorschot et al. (2022), Section 5.1, Figure 1
    our-reading: >-
      It is the lower at most m up to 100 for γ = 0 and for γ = 1/2, and the higher at most m for γ = −1/2. The paper explains
      the exception by the U-statistic's higher asymptotic variance there.
    remark: >-
      With 4000 samples it is the lower from m = 4 for γ = 1/2, from about 6 for γ = 0, and from about 25 for γ = −1/2, and stays so up
      to m = 1000. So the exception would be right for a picture that ends before about m = 45, as the paper's may. At m = 100,
      where the paper compares the asymptotic variances, the likelihood estimator's MSE for γ = −1/2 is three times its limit.
    for-each: population.shape
    measure: mse
    where: {population.shape: [0, 0.5]}
    of: {estimator: u-pickands}
    less-than: {estimator: gp-ml}
    holds: mostly
    also:
      - {where: {population.shape: -0.5}, greater-than: {estimator: gp-ml}}

notes:
  - note: >-
      At γ = 0 our copy has 0.0401 and 0.0432. The first is four times the (1 + γ)/√n that the paper itself cites. They are probably
      errors of our copy for 0.0101 and 0.0132, so they get no verdict.
    source: Table 1
  - note: >-
      Equation (4.6) of the first preprint is not the mean over all subsets. That needs the factor 2(n − j + 1)/(m − 2) − j and the
      ratio (n − j − m + 4)/(n − j + 1), which we use. R's package mev, which follows the journal version of 2023, has the right form.
    source: Lemma 4.4
