title: "Worms and Worms (2019): extreme quantiles under censoring"
paper: worms-2019
description: Figures 4 and 5, for the quantile exceeded with probability 0.01. The number after a distribution's name is its shape.
our-settings:
  - k runs from 10 to 250.
  - The scale in EFG's quantile is that of their moment estimator. The paper refers to Einmahl et al. (2008) for it.
seed: 2019
replicates: 2000
n: 500
k: {from: 10, to: 250}
estimators:
  - {name: quantile-weibull-censored, p: 0.01}
  - {name: quantile-weibull-ratio, p: 0.01, label: Censoring ignored}
  - {name: quantile-efg, p: 0.01}
cases:
  - name: Weibull(2) censored by Weibull(2/3)
    population: &weibull {family: weibull, shape: 2}
    censoring: {family: weibull, shape: 2/3}
  - name: Weibull(2) censored by Weibull(2)
    population: *weibull
    censoring: {family: weibull, shape: 2}
  - name: Weibull(2) censored by Weibull(5)
    population: *weibull
    censoring: {family: weibull, shape: 5}
  - name: Gamma(0.8) censored by Weibull(2/3)
    population: &gamma {family: gamma, shape: 0.8}
    censoring: {family: weibull, shape: 2/3}
  - name: Gamma(0.8) censored by Weibull(1)
    population: *gamma
    censoring: {family: weibull, shape: 1}
  - name: Gamma(0.8) censored by Weibull(2)
    population: *gamma
    censoring: {family: weibull, shape: 2}

figures:
  - &figure
    name: figure-4
    title: Quantiles of a Weibull variable censored by a Weibull one
    caption: Censoring in the tail is mild in the top row, one half in the middle, and strong in the bottom row.
    where: {theta: 1/2}
    y:
      - {measure: median_bias, y-limits: [-0.95, 0.1]}
      - {measure: mse, y-scale: log, y-limits: [0.015, 5]}
    styles:
      - {estimator: quantile-weibull-censored, color: black, dash: solid}
      - {estimator: Censoring ignored, color: red, dash: dashed}
      - {estimator: quantile-efg, color: blue, dash: dotted}
  - <<: *figure
    name: figure-5
    title: Quantiles of a gamma variable censored by a Weibull one
    where: {theta: 1}
    y:
      - {measure: median_bias, y-limits: [-2.7, 5.3]}
      - {measure: mse, y-scale: log, y-limits: [0.5, 100]}

claims:
  - claim: The estimator that ignores censoring underestimates the quantile
    source: Worms and Worms (2019), Section 5, Figures 4 and 5
    our-reading: Its median bias is negative at most values of k.
    remark: >-
      It is negative at every k up to 250. On Weibull data under mild censoring it shrinks as k grows, and changes sign near k = 260.
    measure: median_bias
    of: {estimator: Censoring ignored}
    less-than: 0
    holds: mostly
    for-each: case
  - claim: The new estimator of the quantile is competitive, especially in bias
    source: Worms and Worms (2019), Section 5, Figures 4 and 5
    our-reading: At most values of k, its median bias is smaller than that of EFG's estimator, and its RMSE less than 1.5 times as large.
    measure: abs(median_bias)
    of: {estimator: quantile-weibull-censored}
    less-than: {estimator: quantile-efg}
    holds: mostly
    for-each: case
    also:
      - {measure: rmse, less-than: {estimator: quantile-efg, measure: 1.5 * rmse}}
  - claim: The new estimator's MSE is often higher than that of EFG's estimator
    source: Worms and Worms (2019), Section 5, Figures 4 and 5
    our-reading: '"Often" is at over a quarter of all the points. The cases count together, since the paper does not say it of each.'
    remark: >-
      It is the higher at 5% of the points, and at 14% of those with k up to 100. Most of these are under strong censoring, where for k
      up to 100 the share is 24% on Weibull data and 36% on gamma data. In the other four cases they all have k under 20.
      We lack the paper's figures, and so its range of k.
    measure: mse
    of: {estimator: quantile-weibull-censored}
    greater-than: {estimator: quantile-efg}
    holds: mostly
    share: 25%
