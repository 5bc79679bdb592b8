title: "Diebolt et al. (2008): bias-reduced estimators of the Weibull tail coefficient"
paper: diebolt-2008
description: >-
  Figures 1 to 5 and Table 1, with the least-squares estimator also at two other values of ρ. Our copy is the preprint hal-00008881,
  deposited on 20 September 2005, three years before the article that we cite. The article may differ from it.
our-settings:
  - The standard normal case, which only Table 1 uses.
  - ρ = −1/2 and −2 beside the paper's −1.
seed: 2008
replicates: 100
n: 500
k: {from: 2, to: 360}
estimators:
  - weibull-ls
  - weibull-girard
  - weibull-spacings
  - {name: weibull-ls, rho: -1/2, label: ρ = −1/2}
  - {name: weibull-ls, rho: -2, label: ρ = −2}
cases:
  - {name: "Gamma(0.25, 1)", population: {family: gamma, shape: 0.25}}
  - {name: "Gamma(4, 1)", population: {family: gamma, shape: 4}}
  - {name: "Normal(1.1, 1)", population: {family: normal, mean: 1.1}}
  - {name: "Weibull(0.25, 0.25)", population: {family: weibull, shape: 0.25, scale: 0.25}}
  - {name: "Weibull(4, 4)", population: {family: weibull, shape: 4, scale: 4}}
  - {name: "Normal(0, 1)", population: {family: normal}, k: 100}

published:
  printed_theta: [1, 1, 1/2, 4, 1/4, 1/2]
  printed_rho: [-1, -1, -1, -Inf, -Inf, -1]

figures:
  - &figure
    name: figure-1
    title: Gamma(0.25, 1)
    caption: The mean and the MSE over k, with the paper's symbols. The straight line is the true θ.
    where: {case: "Gamma(0.25, 1)", estimator: &three [weibull-ls, weibull-girard, weibull-spacings]}
    y: [{measure: mean, y-label: Mean estimate of θ}, &mse {measure: mse, y-scale: log}]
    styles:
      - {estimator: weibull-ls, marker: cross, width: 0.7}
      - {estimator: weibull-girard, marker: diamond, width: 0.7}
      - {estimator: weibull-spacings, marker: plus, width: 0.7}
  - {<<: *figure, name: figure-2, title: "Gamma(4, 1)", where: {case: "Gamma(4, 1)", estimator: *three}}
  - {<<: *figure, name: figure-3, title: "Normal(1.1, 1)", where: {case: "Normal(1.1, 1)", estimator: *three}}
  # Weibull data leave almost no bias, so automatic limits would show only noise. These run from θ/2 to 3θ/2.
  - <<: *figure
    name: figure-4
    title: Weibull(0.25, 0.25)
    where: {case: "Weibull(0.25, 0.25)", estimator: *three}
    y: [{measure: mean, y-label: Mean estimate of θ, y-limits: [2, 6]}, *mse]
  - <<: *figure
    name: figure-5
    title: Weibull(4, 4)
    where: {case: "Weibull(4, 4)", estimator: *three}
    y: [{measure: mean, y-label: Mean estimate of θ, y-limits: [0.125, 0.375]}, *mse]
  - name: other-rho
    title: Least squares with other values of ρ
    caption: The paper has no such figure. Its own estimator takes ρ = −1.
    where:
      case: &plotted ["Gamma(0.25, 1)", "Gamma(4, 1)", "Normal(1.1, 1)", "Weibull(0.25, 0.25)", "Weibull(4, 4)"]
      estimator: [weibull-ls, ρ = −1/2, ρ = −2]
      k: {from: 10}
    y:
      - {measure: mean / theta, y-label: Mean estimate / θ, y-limits: [0, 2.25], reference: {y: 1, label: truth, color: grey, dash: solid}}
      - *mse
    styles:
      - {estimator: weibull-ls, label: ρ = −1}

tables:
  - name: table-1
    title: θ, the bias function b(x) and its index ρ, from the families themselves
    rows: case
    columns:
      - {label: θ, value: theta}
      - {label: b(x), value: bias_function}
      - {label: ρ, value: weibull_rho}
      - {label: printed ρ, value: printed_rho}

claims:
  - claim: Girard's estimator and the spacings estimator are similar in all the plots, and the second is slightly better
    source: Diebolt et al. (2008), Section 4
    about: [figure-1, figure-2, figure-3, figure-4, figure-5]
    our-reading: >-
      Each of these holds at most k. The spacings estimator has the lower RMSE, and by under a quarter. Its mean is at most half its
      RMSE above Girard's, and at most that far below.
    for-each: case
    measure: rmse
    where: {case: *plotted}
    of: {estimator: weibull-spacings}
    less-than: {estimator: weibull-girard}
    holds: mostly
    also:
      - {greater-than: {estimator: weibull-girard, measure: 0.75 * rmse}}
      - {measure: mean + rmse / 2, greater-than: {estimator: weibull-girard, measure: mean}}
      - {measure: mean - rmse / 2, less-than: {estimator: weibull-girard, measure: mean}}
  - claim: Least squares always has a smaller bias than the other two estimators
    source: Diebolt et al. (2008), Section 4
    about: [figure-1, figure-2, figure-3]
    our-reading: >-
      The sentence describes the pictures for gamma and normal data, in which the first few k are noise. So "always" is at over 90%
      of the k, against each of the two.
    remark: >-
      With 10,000 samples, its bias is the smallest of the three from k = 9 at the latest on gamma data, but only from about k = 105 on
      normal data. There, at k = 35, it is −0.06 against 0.02 for the spacings estimator. On Weibull data it is not the smallest, but
      all three are under 1% of θ at most k.
    for-each: case
    measure: abs(bias)
    where: {case: &biased ["Gamma(0.25, 1)", "Gamma(4, 1)", "Normal(1.1, 1)"]}
    of: {estimator: weibull-ls}
    less-than: {estimator: weibull-girard}
    holds: mostly
    share: 90%
    also:
      - {less-than: {estimator: weibull-spacings}}
  - claim: Least squares gives better results on gamma and normal data
    source: Diebolt et al. (2008), Section 4
    about: [figure-1, figure-2, figure-3]
    our-reading: Its MSE is the lower at most k, against each of the other two estimators.
    remark: >-
      With 10,000 samples, it beats both from about k = 65 on gamma data. On normal data it beats Girard's estimator at half of the k
      and the spacings estimator at 43%, from about k = 205. Its least MSE there is twice that of the spacings estimator.
    for-each: case
    measure: mse
    where: {case: *biased}
    of: {estimator: weibull-ls}
    less-than: {estimator: weibull-girard}
    holds: mostly
    also:
      - {less-than: {estimator: weibull-spacings}}
  - claim: On Weibull data, least squares has a larger variance
    source: Diebolt et al. (2008), Section 4
    about: [figure-4, figure-5]
    our-reading: It is the larger at most k, against each of the other two estimators.
    for-each: case
    measure: variance
    where: {case: ["Weibull(0.25, 0.25)", "Weibull(4, 4)"]}
    of: {estimator: weibull-ls}
    greater-than: {estimator: weibull-girard}
    holds: mostly
    also:
      - {greater-than: {estimator: weibull-spacings}}
  - claim: Fixing the value of ρ does not much influence the result
    source: Diebolt et al. (2008), Section 3
    about: other-rho
    our-reading: >-
      The result is what the paper plots: the mean and the MSE. With ρ = −1/2 in place of −1, and again with −2, the mean moves by
      under 10% of θ at most k, and the RMSE by under a quarter at most k.
    remark: >-
      The paper names no other values of ρ. With 10,000 samples, ρ = −1/2 typically moves the mean by 72% of θ on Gamma(0.25, 1),
      24% on the normal distribution, and 9% on Gamma(4, 1), which is near our bound. Weibull data have no bias to correct, so the mean
      stays, but the RMSE is 1.8 times as large. Even ρ = −3/4 moves the mean by 24% of θ on Gamma(0.25, 1), and multiplies the RMSE by
      1.4 on normal data and 1.3 on Weibull data.
    for-each: case
    measure: mean
    where: {case: *plotted}
    of: {estimator: ρ = −1/2}
    equals: {estimator: weibull-ls}
    within: 0.1 * theta
    holds: mostly
    also:
      - {of: {estimator: ρ = −2}}
      - {measure: rmse, equals: {estimator: weibull-ls}, within: 25%}
      - {of: {estimator: ρ = −2}, measure: rmse, equals: {estimator: weibull-ls}, within: 25%}

notes:
  - note: >-
      The printed θ, b(x) and ρ agree with the families' own, but for one row. The normal distribution has the printed b(x) and ρ = −1
      only if its mean is 0. For the mean 1.1 of Figure 3, ρ = −1/2.
    source: Table 1
