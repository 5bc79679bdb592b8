title: "Worms and Worms (2019): the Weibull tail coefficient under censoring"
paper: worms-2019
description: Figures 1 and 2. W(a) is the Weibull and Γ(a) the gamma distribution of shape a.
our-settings:
  - k runs from 10 to 250.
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
  - claim: An estimator that ignores censoring is inaccurate, even where censoring is mild in the tail
    source: Worms and Worms (2019), Section 5, Figures 1 and 2
    our-reading: Where the two coefficients differ, its median bias is over 10% of θ from that on complete data, as a signed average over k.
    measure: median_bias
    of: {estimator: censoring ignored, case: [W(2) by W(2/3), W(2) by W(5), Γ(0.8) by W(2/3), Γ(0.8) by W(2)]}
    differs-from: {estimator: complete data}
    within: 0.1 * theta
    holds: on-average
  - claim: Where the two coefficients are equal, the estimator that ignores censoring seems to reach its target
    source: Worms and Worms (2019), Section 5, Figures 1 and 2
    our-reading: &close Its median bias is within 10% of θ of that on complete data, as a signed average over k; single k may differ by more.
    measure: median_bias
    of: {estimator: censoring ignored, case: [W(2) by W(2), Γ(0.8) by W(1)]}
    equals: {estimator: complete data}
    within: 0.1 * theta
    holds: on-average
  - claim: The new estimator's performance is comparable to that on complete data
    source: Worms and Worms (2019), Section 5, Figures 1 and 2
    our-reading: *close
    measure: median_bias
    of: {estimator: weibull-censored}
    equals: {estimator: complete data}
    within: 0.1 * theta
    holds: on-average
  - claim: As censoring grows stronger, the new estimator's bias does not vary much, and its MSE deteriorates
    source: Worms and Worms (2019), Section 5, Figures 1 and 2
    our-reading: >-
      In each figure the MSE rises from one case to the next at most values of k. The median biases under mild and strong censoring
      are within 10% of θ of each other, as signed averages over k.
    measure: mse
    where: {estimator: weibull-censored, case: *weibulls}
    rises-with: case
    holds: mostly
    also:
      - where: {estimator: weibull-censored, case: *gammas}
      - &bias
        measure: median_bias
        of: {case: W(2) by W(5)}
        equals: {case: W(2) by W(2/3)}
        within: 0.1 * theta
        holds: on-average
      - <<: *bias
        where: {estimator: weibull-censored, case: *gammas}
        of: {case: Γ(0.8) by W(2)}
        equals: {case: Γ(0.8) by W(2/3)}
