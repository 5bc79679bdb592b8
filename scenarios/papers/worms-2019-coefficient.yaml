title: "Worms and Worms (2019): the Weibull tail coefficient under censoring"
paper: worms-2019
description: Figures 1 and 2. The number after a distribution's name is its shape.
our-settings:
  - k runs from 10 to 250.
seed: 2019
replicates: 2000
n: 500
k: {from: 10, to: 250}
estimators:
  - weibull-censored
  - {name: weibull-ratio, data: complete, label: Complete data}
  - {name: weibull-ratio, label: Censoring ignored}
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
    name: figure-1
    title: A Weibull variable censored by a Weibull one
    caption: Censoring in the tail is mild in the top row, one half in the middle, and strong in the bottom row.
    where: {theta: 1/2}
    y:
      - {measure: median_bias, y-limits: [-0.25, 0.42]}
      - {measure: mse, y-scale: log, y-limits: [0.0007, 0.25]}
    styles:
      - {estimator: weibull-censored, color: black, dash: solid}
      - {estimator: Complete data, color: blue, dash: dotted}
      - {estimator: Censoring ignored, color: red, dash: dashed}
  - <<: *figure
    name: figure-2
    title: A gamma variable censored by a Weibull one
    where: {theta: 1}
    y:
      - {measure: median_bias, y-limits: [-0.3, 0.5]}
      - {measure: mse, y-scale: log, y-limits: [0.01, 1.3]}

claims:
  - claim: An estimator that ignores censoring is inaccurate, even where censoring is mild in the tail
    source: Worms and Worms (2019), Section 5, Figures 1 and 2
    our-reading: Where the two coefficients differ, at most values of k its median bias exceeds that on complete data by over 5% of θ.
    measure: abs(median_bias)
    of: {estimator: Censoring ignored, uncensored_share: [0, 1]}
    greater-than: &complete {estimator: Complete data, measure: abs(median_bias) + 0.05 * theta}
    holds: mostly
    for-each: case
  - claim: Where the two coefficients are equal, the estimator that ignores censoring seems to reach its target
    source: Worms and Worms (2019), Section 5, Figures 1 and 2
    our-reading: >-
      At most values of k, its median bias exceeds that on complete data by less than 5% of θ. That is half a standard deviation of
      the estimate on complete data at k = 100.
    measure: abs(median_bias)
    of: {estimator: Censoring ignored, uncensored_share: 1/2}
    less-than: *complete
    holds: mostly
    for-each: case
  - claim: The new estimator's performance is comparable to that on complete data
    source: Worms and Worms (2019), Section 5, Figures 1 and 2
    our-reading: >-
      The paper measures performance by bias and MSE. At most values of k, the median bias exceeds that on complete data by less than
      5% of θ, and the RMSE is less than 1.5 times as large.
    remark: >-
      The bias is comparable in all six cases. As a median over k, the MSE is 1.3 times that on complete data under mild
      censoring, and 1.5 to 2 times where the coefficients are equal. Under strong censoring it is 3.8 times on Weibull data.
      On gamma data it is 1.8 times, but 2.6 times for k up to 100, so that case turns on our range of k. The paper itself adds that the
      MSE deteriorates as censoring grows.
    measure: abs(median_bias)
    of: {estimator: weibull-censored}
    less-than: *complete
    holds: mostly
    for-each: case
    also:
      - {measure: rmse, less-than: {estimator: Complete data, measure: 1.5 * rmse}}
  - &stronger
    claim: On Weibull data, as censoring grows stronger, the new estimator's bias does not vary much and its MSE deteriorates
    source: Worms and Worms (2019), Section 5, Figure 1
    our-reading: >-
      At most values of k, the MSE is higher than in each case of milder censoring, and the median bias is within 5% of θ of that under
      the mildest.
    remark: The MSEs differ most at small k. At k = 250, that under mild censoring is about as high as the other two.
    measure: mse
    where: {estimator: weibull-censored}
    of: {case: [Weibull(2) censored by Weibull(2), Weibull(2) censored by Weibull(5)]}
    greater-than: {case: Weibull(2) censored by Weibull(2/3)}
    holds: mostly
    for-each: case
    also:
      - {of: {case: Weibull(2) censored by Weibull(5)}, greater-than: {case: Weibull(2) censored by Weibull(2)}}
      - {measure: median_bias, equals: {case: Weibull(2) censored by Weibull(2/3)}, within: 0.05 * theta}
  - <<: *stronger
    claim: On gamma data, as censoring grows stronger, the new estimator's bias does not vary much and its MSE deteriorates
    source: Worms and Worms (2019), Section 5, Figure 2
    of: {case: [Gamma(0.8) censored by Weibull(1), Gamma(0.8) censored by Weibull(2)]}
    greater-than: {case: Gamma(0.8) censored by Weibull(2/3)}
    also:
      - {of: {case: Gamma(0.8) censored by Weibull(2)}, greater-than: {case: Gamma(0.8) censored by Weibull(1)}}
      - {measure: median_bias, equals: {case: Gamma(0.8) censored by Weibull(2/3)}, within: 0.05 * theta}
