title: "Diebolt et al. (2008): bias-reduced estimators of the Weibull tail coefficient"
paper: diebolt-2008
description: Figures 1 to 5 and Table 1, with the least-squares estimator also at two other values of ρ.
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
  - {name: gamma(0.25), population: {family: gamma, shape: 0.25}}
  - {name: gamma(4), population: {family: gamma, shape: 4}}
  - {name: "normal(1.1, 1)", population: {family: normal, mean: 1.1}}
  - {name: "weibull(0.25, 0.25)", population: {family: weibull, shape: 0.25, scale: 0.25}}
  - {name: "weibull(4, 4)", population: {family: weibull, shape: 4, scale: 4}}
  - {name: "normal(0, 1)", population: {family: normal}, k: 100}

published:
  printed_theta: [1, 1, 1/2, 4, 1/4, 1/2]
  printed_rho: [-1, -1, -1, -Inf, -Inf, -1]

figures:
  - &figure
    name: figure-1
    title: Gamma with shape 0.25
    caption: Mean and MSE over k, with the paper's symbols.
    where: {case: gamma(0.25), estimator: &three [weibull-ls, weibull-girard, weibull-spacings]}
    y: [{measure: mean, y-label: Mean estimate of θ}, mse]
    styles:
      - {estimator: weibull-ls, marker: cross, width: 0.7}
      - {estimator: weibull-girard, marker: diamond, width: 0.7}
      - {estimator: weibull-spacings, marker: plus, width: 0.7}
  - {<<: *figure, name: figure-2, title: Gamma with shape 4, where: {case: gamma(4), estimator: *three}}
  - {<<: *figure, name: figure-3, title: Normal with mean 1.1, where: {case: "normal(1.1, 1)", estimator: *three}}
  - {<<: *figure, name: figure-4, title: Weibull with shape and scale 0.25, where: {case: "weibull(0.25, 0.25)", estimator: *three}}
  - {<<: *figure, name: figure-5, title: Weibull with shape and scale 4, where: {case: "weibull(4, 4)", estimator: *three}}
  - name: other-rho
    title: Least squares with other values of ρ
    caption: The paper has no such figure. Its own estimator takes ρ = −1.
    where:
      case: &plotted [gamma(0.25), gamma(4), "normal(1.1, 1)", "weibull(0.25, 0.25)", "weibull(4, 4)"]
      estimator: [weibull-ls, ρ = −1/2, ρ = −2]
      k: {from: 10}
    y: mean
    y-label: Mean estimate of θ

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
    our-reading: At most k of the five figures, the spacings estimator has the lower MSE, and the two means are within 10% of θ of each other.
    measure: mse
    where: {case: *plotted}
    of: {estimator: weibull-spacings}
    less-than: {estimator: weibull-girard}
    holds: mostly
    also:
      - {measure: mean, equals: {estimator: weibull-girard}, within: 0.1 * theta}
  - claim: Least squares always has a smaller bias than the other two estimators
    source: Diebolt et al. (2008), Section 4
    about: [figure-1, figure-2, figure-3]
    our-reading: '"Always" is at every k plotted, on the gamma and normal data of which the sentence speaks.'
    remark: >-
      It holds on both gamma distributions but for the first few k, and on the normal one from about k = 110. Below that, the bias of
      another estimator is smaller there. So it holds in all three if "always" means at most values of k.
    measure: abs(bias)
    where: {case: [gamma(0.25), gamma(4), "normal(1.1, 1)"]}
    of: {estimator: weibull-ls}
    less-than: {estimator: [weibull-girard, weibull-spacings]}
  - claim: Least squares gives better results on gamma and normal data
    source: Diebolt et al. (2008), Section 4
    about: [figure-1, figure-2, figure-3]
    our-reading: Its MSE is the lower in most comparisons, over the three figures, every k and both other estimators.
    remark: >-
      It beats both from about k = 65 on gamma data, and from about k = 210 on normal data.
    measure: mse
    where: {case: [gamma(0.25), gamma(4), "normal(1.1, 1)"]}
    of: {estimator: weibull-ls}
    less-than: {estimator: [weibull-girard, weibull-spacings]}
    holds: mostly
  - claim: On Weibull data, least squares has a larger variance
    source: Diebolt et al. (2008), Section 4
    about: [figure-4, figure-5]
    our-reading: Larger than that of the other two estimators, at most values of k.
    measure: variance
    where: {case: ["weibull(0.25, 0.25)", "weibull(4, 4)"]}
    of: {estimator: weibull-ls}
    greater-than: {estimator: [weibull-girard, weibull-spacings]}
    holds: mostly
  - claim: Fixing the value of ρ does not much influence the result
    source: Diebolt et al. (2008), Section 3
    about: other-rho
    our-reading: With ρ = −1/2 or −2 in place of −1, the mean estimate moves by under 10% of θ at most values of k.
    remark: >-
      It holds on the Weibull distributions, which have no bias to correct, and on gamma(4). On gamma(0.25) and the normal distribution
      the mean moves by more at most values of k.
    measure: mean
    where: {case: *plotted}
    of: {estimator: [ρ = −1/2, ρ = −2]}
    equals: {estimator: weibull-ls}
    within: 0.1 * theta
    holds: mostly

notes:
  - note: >-
      The printed θ and ρ agree with the families' own, but for one. The normal distribution has ρ = −1 only if its mean is 0.
      For the mean 1.1 of Figure 3, ρ = −1/2.
    source: Table 1
