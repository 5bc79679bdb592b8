title: "Oorschot et al. (2022): the U-statistic and maximum likelihood on generalised Pareto data"
description: >-
  Figure 1 and Table 1 of Oorschot, Segers and Zhou (2022, first preprint); gp-ml uses k = 3n/m. Ours: the grid of m.
  In our copy, Table 1 heads its first column −0.5 for 0.5, and has 0.0401 and 0.0432 at γ = 0, which we read as 0.0101 and 0.0132.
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
  corrected: {gp-ml: [0.0064, 0.0101, 0.0148], u-pickands: [0.0127, 0.0132, 0.0160]}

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
    columns: [m, {label: RMSE, value: rmse}, printed, corrected]

claims:
  - &table
    claim: "Table 1, corrected: the least RMSEs agree within Monte Carlo error"
    source: Oorschot et al. (2022), Table 1
    measure: rmse
    where: {m: best}
    equals: corrected
    published-replicates: 100
  - <<: *table
    claim: "Table 1, as in our copy: the least RMSEs at γ = 0 are 0.0401 and 0.0432"
    of: {population.shape: 0}
    equals: printed
  - claim: "Figure 1: the MSE is least at m = 3"
    source: Oorschot et al. (2022), Section 5.1
    measure: mse
    least-at: {m: 3}
