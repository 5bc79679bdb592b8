title: "Worms and Worms (2019): the uncensored share in the tail"
paper: worms-2019
description: Figure 3. W(a) is the Weibull distribution of shape a.
our-settings:
  - k runs from 10 to 250.
  - Each curve is the mean of 200 replicates. The paper gives no number for this figure.
seed: 2019
replicates: 200
k: {from: 10, to: 250}
estimators: [uncensored-share]
cases:
  - {name: W(2) by W(2/3), population: &weibull {family: weibull, shape: 2}, censoring: {family: weibull, shape: 2/3}}
  - {name: W(2) by W(2), population: *weibull, censoring: {family: weibull, shape: 2}}
  - {name: W(2) by W(5), population: *weibull, censoring: {family: weibull, shape: 5}}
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
  - claim: As n grows, the uncensored share tends to 1, 1/2 or 0
    source: Worms and Worms (2019), Section 5, Figure 3
    our-reading: On average over k, it moves towards 1 or 0 with each step of n, and is 1/2 within Monte Carlo error where the tails are the same.
    measure: abs(bias)
    where: {case: [W(2) by W(2/3), W(2) by W(5)]}
    falls-with: n
    holds: on-average
    also:
      - {measure: mean, where: {case: W(2) by W(2)}, equals: 1/2}
  - claim: The convergence is very slow, and under mild censoring the share stays quite far from 1
    source: Worms and Worms (2019), Section 5, Figure 3
    our-reading: On average over k, it is still over 0.05 from 1 or 0 at n = 50000.
    measure: abs(bias)
    where: {case: [W(2) by W(2/3), W(2) by W(5)], n: 50000}
    greater-than: 0.05
    holds: on-average
