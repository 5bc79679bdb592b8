title: "Worms and Worms (2019): the uncensored share in the tail"
paper: worms-2019
description: Figure 3. The number after a distribution's name is its shape.
our-settings:
  - k runs from 10 to 250.
  - Each curve is the mean of 200 replicates. The paper gives no number for this figure.
seed: 2019
replicates: 200
k: {from: 10, to: 250}
estimators: [uncensored-share]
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
vary:
  n: [500, 5000, 50000]

figures:
  - name: figure-3
    title: The uncensored share among the top k
    caption: The limits are 1, 1/2 and 0.
    y: mean
    y-label: Mean uncensored share
    y-limits: [-0.04, 1.04]
    lines: n
    styles:
      - {n: 500, color: black, dash: solid}
      - {n: 5000, color: blue, dash: dotted}
      - {n: 50000, color: red, dash: dashed}

claims:
  - claim: Where the two coefficients differ, the uncensored share moves towards its limit of 1 or 0 as n grows
    source: Worms and Worms (2019), Section 5, Figure 3
    our-reading: On average over k, its distance from the limit falls with each step of n.
    measure: abs(bias)
    where: {uncensored_share: [0, 1]}
    falls-with: n
    holds: on-average
    for-each: case
  - claim: Where the two distributions are the same, the uncensored share is 1/2
    source: Worms and Worms (2019), Section 5, Figure 3
    our-reading: On average over k, its mean is within 0.02 of 1/2. One sample's share has a standard deviation of 0.05 at k = 100.
    measure: mean
    where: {case: Weibull(2) censored by Weibull(2)}
    equals: 1/2
    within: 0.02
    holds: on-average
    for-each: n
  - claim: The convergence is very slow, and under mild censoring the share stays quite far from 1
    source: Worms and Worms (2019), Section 5, Figure 3
    our-reading: On average over k, it is still over 0.05 from 1 or 0 at n = 50000.
    measure: abs(bias)
    where: {uncensored_share: [0, 1], n: 50000}
    greater-than: 0.05
    holds: on-average
    for-each: case
