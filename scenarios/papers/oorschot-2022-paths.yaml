title: "Oorschot et al. (2022): single paths"
description: >-
  Figure 5 of Oorschot, Segers and Zhou (2022, first preprint), which shows the first replicate. Ours: the upper end of
  1000 for m and k, and the further replicates on which smoothness is judged.
seed: 2022
replicates: 500
n: 10000
population: {family: student-t, df: 4}
estimators:
  - {name: u-pickands, m: {from: 3, to: 1000}}
  - {name: gp-ml, k: {from: 3, to: 1000}}

figures:
  - name: figure-5
    title: One Student t(4) sample
    y: first_estimate
    y-label: Estimate of γ
    y-limits: [-0.3, 0.5]
    parts:
      - {title: u-pickands, where: {estimator: u-pickands}, x: m}
      - {title: gp-ml, where: {estimator: gp-ml}, x: k}
    styles:
      - {estimator: u-pickands, color: black, dash: solid}
      - {estimator: gp-ml, color: red, dash: solid, width: 0.7}

claims:
  - claim: "Figure 5: the U-statistic's path is the smoother, in mean squared step, at indices from 100 to 1000"
    source: Oorschot et al. (2022), Section 5.2
    measure: roughness
    of: {estimator: u-pickands, m: &indices [100, 250, 500, 750, 1000]}
    less-than: {estimator: gp-ml, k: *indices}
