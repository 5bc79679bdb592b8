title: "Worms and Worms (2019): extreme quantiles under censoring"
paper: worms-2019
description: Figures 4 and 5, for the quantile exceeded with probability 0.01. W(a) is the Weibull and Γ(a) the gamma distribution of shape a.
our-settings:
  - k runs from 10 to 250.
  - The scale in EFG's quantile is that of their moment estimator. The paper refers to Einmahl et al. (2008) for it.
seed: 2019
replicates: 2000
n: 500
k: {from: 10, to: 250}
estimators:
  - {name: quantile-weibull-censored, p: 0.01}
  - {name: quantile-weibull-ratio, p: 0.01}
  - {name: quantile-efg, p: 0.01}
cases:
  - {name: W(2) by W(2/3), population: &weibull {family: weibull, shape: 2}, censoring: {family: weibull, shape: 2/3}}
  - {name: W(2) by W(2), population: *weibull, censoring: {family: weibull, shape: 2}}
  - {name: W(2) by W(5), population: *weibull, censoring: {family: weibull, shape: 5}}
  - {name: Γ(0.8) by W(2/3), population: &gamma {family: gamma, shape: 0.8}, censoring: {family: weibull, shape: 2/3}}
  - {name: Γ(0.8) by W(1), population: *gamma, censoring: {family: weibull, shape: 1}}
  - {name: Γ(0.8) by W(2), population: *gamma, censoring: {family: weibull, shape: 2}}

figures:
  - &figure
    name: figure-4
    title: Quantiles of a Weibull variable censored by a Weibull one
    caption: Censoring in the tail is mild in the top row, one half in the middle, and strong in the bottom row.
    where: {case: [W(2) by W(2/3), W(2) by W(2), W(2) by W(5)]}
    y: [median_bias, mse]
    styles:
      - {estimator: quantile-weibull-censored, color: black, dash: solid}
      - {estimator: quantile-weibull-ratio, color: red, dash: dashed}
      - {estimator: quantile-efg, color: blue, dash: dotted}
  - <<: *figure
    name: figure-5
    title: Quantiles of a gamma variable censored by a Weibull one
    where: {case: [Γ(0.8) by W(2/3), Γ(0.8) by W(1), Γ(0.8) by W(2)]}

claims:
  - claim: The estimator that ignores censoring underestimates the quantile
    source: Worms and Worms (2019), Section 5, Figures 4 and 5
    measure: median_bias
    of: {estimator: quantile-weibull-ratio}
    less-than: 0
  - claim: The new estimator of the quantile is competitive, especially in bias
    source: Worms and Worms (2019), Section 5, Figures 4 and 5
    our-reading: Its median bias is smaller than that of EFG's estimator at most points of the six cases.
    measure: abs(median_bias)
    of: {estimator: quantile-weibull-censored}
    less-than: {estimator: quantile-efg}
    holds: mostly
  - claim: The new estimator's MSE is often higher than that of EFG's estimator
    source: Worms and Worms (2019), Section 5, Figures 4 and 5
    our-reading: '"Often" is at over a quarter of the points of the six cases.'
    remark: >-
      It is the higher at about 5% of the points. The paper is right under strong censoring, for k from about 35 to 55 on Weibull data
      and from 60 to 90 on gamma data; and in the other cases at some k under 20. We lack its figures, and so its range of k.
    measure: mse
    of: {estimator: quantile-weibull-censored}
    greater-than: {estimator: quantile-efg}
    holds: mostly
    share: 25%
