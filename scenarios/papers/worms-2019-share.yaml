title: "Worms and Worms (2019): the uncensored share in the tail"
description: >-
  Figure 3 of Worms and Worms (2019). W(a) is the Weibull distribution of shape a.
  Ours: the grid of k, the 200 replicates, and reading "slowly" as still 0.05 from the limit at n = 50000.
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
  - claim: "Figure 3: the share moves towards its limit, 1 or 0, as n grows"
    source: Worms and Worms (2019), Section 5
    measure: abs(bias)
    where: {case: [W(2) by W(2/3), W(2) by W(5)]}
    falls-with: n
    holds: on-average
  - claim: "Figure 3: the share is 1/2 when the two tails are the same"
    source: Worms and Worms (2019), Section 5
    measure: mean
    where: {case: W(2) by W(2)}
    equals: 1/2
    holds: on-average
  - claim: "Figure 3: the share moves slowly, and is still over 0.05 from 1 or 0 at n = 50000"
    source: Worms and Worms (2019), Section 5
    measure: abs(bias)
    where: {case: [W(2) by W(2/3), W(2) by W(5)], n: 50000}
    greater-than: 0.05
    holds: on-average
