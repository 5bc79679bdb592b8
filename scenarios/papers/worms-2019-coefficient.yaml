title: "Worms and Worms (2019): the Weibull tail coefficient under censoring"
description: >-
  Figures 1 and 2 of Worms and Worms (2019). W(a) is the Weibull and Γ(a) the gamma distribution of shape a.
  Ours: the grid of k, and reading "close" as within 10% of θ.
seed: 2019
replicates: 2000
n: 500
k: {from: 10, to: 250}
estimators:
  - weibull-censored
  - {name: weibull-ratio, data: complete, label: complete data}
  - {name: weibull-ratio, label: censoring ignored}
cases:
  - {name: W(2) by W(2/3), population: &weibull {family: weibull, shape: 2}, censoring: {family: weibull, shape: 2/3}}
  - {name: W(2) by W(2), population: *weibull, censoring: {family: weibull, shape: 2}}
  - {name: W(2) by W(5), population: *weibull, censoring: {family: weibull, shape: 5}}
  - {name: Γ(0.8) by W(2/3), population: &gamma {family: gamma, shape: 0.8}, censoring: {family: weibull, shape: 2/3}}
  - {name: Γ(0.8) by W(1), population: *gamma, censoring: {family: weibull, shape: 1}}
  - {name: Γ(0.8) by W(2), population: *gamma, censoring: {family: weibull, shape: 2}}

figures:
  - &figure
    name: figure-1
    title: A Weibull variable censored by a Weibull one
    caption: Censoring in the tail is mild in the top row, one half in the middle, and strong in the bottom row.
    where: {case: &weibulls [W(2) by W(2/3), W(2) by W(2), W(2) by W(5)]}
    y: [median_bias, mse]
    styles:
      - {estimator: weibull-censored, color: black, dash: solid}
      - {estimator: complete data, color: blue, dash: dotted}
      - {estimator: censoring ignored, color: red, dash: dashed}
  - <<: *figure
    name: figure-2
    title: A gamma variable censored by a Weibull one
    where: {case: &gammas [Γ(0.8) by W(2/3), Γ(0.8) by W(1), Γ(0.8) by W(2)]}

claims:
  - claim: "Figures 1 and 2: ignoring censoring shifts the bias by over 10% of θ when the two tails' coefficients differ"
    source: Worms and Worms (2019), Section 5
    measure: median_bias
    of: {estimator: censoring ignored, case: [W(2) by W(2/3), W(2) by W(5), Γ(0.8) by W(2/3), Γ(0.8) by W(2)]}
    differs-from: {estimator: complete data}
    within: 0.1 * theta
    holds: on-average
  - claim: "Figures 1 and 2: ignoring censoring leaves the bias within 10% of θ when the coefficients are equal"
    source: Worms and Worms (2019), Section 5
    measure: median_bias
    of: {estimator: censoring ignored, case: [W(2) by W(2), Γ(0.8) by W(1)]}
    equals: {estimator: complete data}
    within: 0.1 * theta
    holds: on-average
  - claim: "Figures 1 and 2: the new estimator's bias is within 10% of θ of that on complete data"
    source: Worms and Worms (2019), Section 5
    measure: median_bias
    of: {estimator: weibull-censored}
    equals: {estimator: complete data}
    within: 0.1 * theta
    holds: on-average
  - &mse
    claim: "Figure 1: the new estimator's MSE grows with censoring, at most k"
    source: Worms and Worms (2019), Section 5
    measure: mse
    where: {estimator: weibull-censored, case: *weibulls}
    rises-with: case
    holds: mostly
  - <<: *mse
    claim: "Figure 2: the new estimator's MSE grows with censoring, at most k"
    where: {estimator: weibull-censored, case: *gammas}
