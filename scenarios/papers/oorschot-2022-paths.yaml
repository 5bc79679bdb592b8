title: "Oorschot et al. (2022): single paths"
paper: oorschot-2022
description: Figure 5 of the first preprint, drawn from the first replicate.
our-settings:
  - m and k run up to 1000.
  - Smoothness is judged on 500 samples, where the paper shows one.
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
      - {title: U-Pickands, where: {estimator: u-pickands}, x: m}
      - {title: GP ML, where: {estimator: gp-ml}, x: k}
    styles:
      - {estimator: u-pickands, color: black, dash: solid}
      - {estimator: gp-ml, color: red, dash: solid, width: 0.7}

claims:
  - claim: The U-statistic's path over m is smooth, in contrast to the likelihood estimator's over k
    source: Oorschot et al. (2022), Section 5.2, Figure 5
    our-reading: Its mean squared step is the smaller where m and k are both 10, 30, 100, 300 or 1000.
    measure: roughness
    of: {estimator: u-pickands, m: 10}
    less-than: {estimator: gp-ml, k: 10}
    also:
      - {of: {estimator: u-pickands, m: 30}, less-than: {estimator: gp-ml, k: 30}}
      - {of: {estimator: u-pickands, m: 100}, less-than: {estimator: gp-ml, k: 100}}
      - {of: {estimator: u-pickands, m: 300}, less-than: {estimator: gp-ml, k: 300}}
      - {of: {estimator: u-pickands, m: 1000}, less-than: {estimator: gp-ml, k: 1000}}
