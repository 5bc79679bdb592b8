title: "Caeiro and Gomes (2022): Hill's estimator at the k of the double bootstrap"
paper: caeiro-2022
description: >-
  The RMSE for γ = ¼, against the authors' stored results for Table 2. Ours: 2000 replicates for their 1000, and the 250 resamples.
our-settings:
  - The other two rules and the fixed k, for comparison.
seed: 2022
replicates: 2000
n: 1000
cases:
  - {name: Fréchet, population: {family: frechet, alpha: 4}}
  - {name: Burr, population: {family: burr, gamma: 1/4, rho: -3/4}}
  - {name: absolute t, population: {family: half-t, df: 4}}
estimators:
  - {name: hill, k: {rule: double-bootstrap, resamples: 250}, label: double bootstrap}
  - {name: hill, k: amse, label: amse}
  - {name: hill, k: drees-kaufmann, label: drees-kaufmann}
  - {name: hill, k: {from: 10, to: 300, step: 5}, label: fixed k}

published:
  theirs: {double bootstrap: [0.0282, 0.0503, 0.0973]}

figures:
  - name: figure-1
    title: The RMSE under each rule, with the published values for the double bootstrap
    where: {k: auto}
    x: case
    y: rmse
    band: mcse
    points: theirs
    styles: &rules
      - {estimator: amse, label: least AMSE}
      - {estimator: drees-kaufmann, label: Drees–Kaufmann}
  - {name: figure-2, title: "The RMSE under each rule, and over k", y: rmse, y-scale: log, styles: *rules}

tables:
  - name: table-1
    title: The RMSE under each rule, and at the best fixed k
    where: {k: best}
    rows: [case]
    columns:
      - {label: double bootstrap, value: rmse, where: {estimator: double bootstrap}}
      - {value: theirs, where: {estimator: double bootstrap}}
      - {label: least AMSE, value: rmse, where: {estimator: amse}}
      - {label: Drees–Kaufmann, value: rmse, where: {estimator: drees-kaufmann}}
      - {label: best fixed k, value: rmse, where: {estimator: fixed k}}

claims:
  - claim: The RMSE under the double bootstrap is as published, on all three populations
    source: Caeiro and Gomes (2022), stored results for Table 2
    measure: rmse
    where: {estimator: double bootstrap}
    equals: theirs
    published-replicates: 1000
    published-rounding: 0.0001
    about: table-1
    remark: >-
      On Burr data our RMSE is 6% below theirs, and we know of no reason. The rule now and then takes a very large k, so the squared
      errors have a long tail, and an RMSE from 1000 or 2000 samples can depend on a single one.
