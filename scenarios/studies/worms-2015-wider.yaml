title: The wider study of Worms and Worms (2015)
paper: worms-2015
description: >-
  The paper's statements sum up many cases, of which it shows three. Here they meet 18. Each is named by its family, its γ,
  and the share of the tail that is censored.
our-settings:
  - Every case is ours. The paper names only the three families, and the ranges of γ and of censoring.
  - To censor only 1/20 of the tail, the censoring variable must crowd at the endpoint. The ties there censor nothing.
  - α runs from 1 to 4, and k from 10 to 250.
  - >-
    For γ between −1/2 and 0, the order of the three types and the part that bias plays turn on the range of k. The verdicts on them
    are about our range, and the scenario worms-2015 gives them none.
seed: 1
replicates: 2000
n: 500
k: {from: 10, to: 250, step: 20}
estimators: [moment-km, moment-leurgans, moment-efg, moment-type1-km, moment-type1-leurgans, moment-type1-efg,
             moment-type2-km, moment-type2-leurgans, moment-type2-efg]
vary:
  estimators.alpha: [1, 2, 3, 4]
cases:
  - name: Burr, γ = −1, 1/20 censored
    population: {family: reverse-burr, beta: 1, tau: 1, lambda: 1, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 1/19, lambda: 1, endpoint: 10}
  - name: GP, γ = −1, 1/20 censored
    population: {family: gp, shape: -1, scale: 1}
    censoring: {family: gp, shape: -19, scale: 19}
  - name: Beta, γ = −1, 1/20 censored
    population: {family: beta, a: 2, b: 1}
    censoring: {family: beta, a: 2, b: 1/19}
  - name: Burr, γ = −1, 1/3 censored
    population: {family: reverse-burr, beta: 1, tau: 1, lambda: 1, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 1/2, lambda: 1, endpoint: 10}
  - name: GP, γ = −1, 1/3 censored
    population: {family: gp, shape: -1, scale: 1}
    censoring: {family: gp, shape: -2, scale: 2}
  - name: Beta, γ = −1, 1/3 censored
    population: {family: beta, a: 2, b: 1}
    censoring: {family: beta, a: 2, b: 1/2}
  - name: Burr, γ = −1, 2/3 censored
    population: {family: reverse-burr, beta: 1, tau: 1, lambda: 1, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 2, lambda: 1, endpoint: 10}
  - name: GP, γ = −1, 2/3 censored
    population: {family: gp, shape: -1, scale: 1}
    censoring: {family: gp, shape: -1/2, scale: 1/2}
  - name: Beta, γ = −1, 2/3 censored
    population: {family: beta, a: 2, b: 1}
    censoring: {family: beta, a: 2, b: 2}
  - name: Burr, γ = −1/4, 1/20 censored
    population: {family: reverse-burr, beta: 1, tau: 4, lambda: 1, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 4/19, lambda: 1, endpoint: 10}
  - name: GP, γ = −1/4, 1/20 censored
    population: {family: gp, shape: -1/4, scale: 1/4}
    censoring: {family: gp, shape: -19/4, scale: 19/4}
  - name: Beta, γ = −1/4, 1/20 censored
    population: {family: beta, a: 2, b: 4}
    censoring: {family: beta, a: 2, b: 4/19}
  - name: Burr, γ = −1/4, 1/3 censored
    population: {family: reverse-burr, beta: 1, tau: 4, lambda: 1, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 2, lambda: 1, endpoint: 10}
  - name: GP, γ = −1/4, 1/3 censored
    population: {family: gp, shape: -1/4, scale: 1/4}
    censoring: {family: gp, shape: -1/2, scale: 1/2}
  - name: Beta, γ = −1/4, 1/3 censored
    population: {family: beta, a: 2, b: 4}
    censoring: {family: beta, a: 2, b: 2}
  - name: Burr, γ = −1/4, 2/3 censored
    population: {family: reverse-burr, beta: 1, tau: 4, lambda: 1, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 8, lambda: 1, endpoint: 10}
  - name: GP, γ = −1/4, 2/3 censored
    population: {family: gp, shape: -1/4, scale: 1/4}
    censoring: {family: gp, shape: -1/8, scale: 1/8}
  - name: Beta, γ = −1/4, 2/3 censored
    population: {family: beta, a: 2, b: 4}
    censoring: {family: beta, a: 2, b: 8}

figures:
  - &figure
    name: below-half
    title: γ = −1, with α = 2
    caption: The moment estimator is grey, type 1 black and type 2 red. Kaplan–Meier weights are solid, Leurgans's dashed and EFG's dotted.
    where: &below {gamma: -1, uncensored_share: {to: 0.75}, estimators.alpha: 2}
    y: mse
    y-scale: log
    y-limits: [0.005, 30]
    panels: case
    columns: 3
    styles:
      - {color: grey, marker: none}
      - {estimator: [moment-type1-km, moment-type1-leurgans, moment-type1-efg], color: black}
      - {estimator: [moment-type2-km, moment-type2-leurgans, moment-type2-efg], color: red}
      - {estimator: [moment-km, moment-type1-km, moment-type2-km], dash: solid}
      - {estimator: [moment-leurgans, moment-type1-leurgans, moment-type2-leurgans], dash: dashed}
      - {estimator: [moment-efg, moment-type1-efg, moment-type2-efg], dash: dotted}
  - <<: *figure
    name: regular
    title: γ = −1/4, with α = 2
    where: &above {gamma: -1/4, uncensored_share: {to: 0.75}, estimators.alpha: 2}
  - <<: *figure
    name: light-censoring
    title: With 1/20 of the tail censored, and α = 2
    where: &light {uncensored_share: {from: 0.9}, estimators.alpha: 2}
  - name: alpha
    title: Type 2 with Kaplan–Meier weights, for each α
    where: {estimator: moment-type2-km, uncensored_share: {to: 0.75}}
    key-labels: {estimators.alpha: α}
    y: mse
    y-scale: log
    y-limits: [0.005, 30]
    lines: estimators.alpha
    columns: 3

claims:
  - claim: For γ below −1/2, Kaplan–Meier and Leurgans weights do better than EFG's most of the time
    source: Worms and Worms (2015), Section 3
    about: below-half
    our-reading: The MSE is the lower in most comparisons, over the three types of estimator and every k.
    measure: mse
    where: *below
    of: {estimator: [moment-km, moment-type1-km, moment-type2-km]}
    less-than: {estimator: [moment-efg, moment-type1-efg, moment-type2-efg]}
    pairs: in-order
    holds: mostly
    for-each: case
    also:
      - of: {estimator: [moment-leurgans, moment-type1-leurgans, moment-type2-leurgans]}
  - &high
    claim: For γ below −1/2, type 1 is generally preferable to type 2
    source: Worms and Worms (2015), Section 3
    about: below-half
    our-reading: &generally With the same weights, the MSE is the lower in most comparisons, over the three weights and every k.
    measure: mse
    where: *below
    of: {estimator: &type1 [moment-type1-km, moment-type1-leurgans, moment-type1-efg]}
    less-than: {estimator: &type2 [moment-type2-km, moment-type2-leurgans, moment-type2-efg]}
    pairs: in-order
    holds: mostly
    for-each: case
  - <<: *high
    claim: For γ below −1/2, type 1 is comparable or preferable to the moment estimator
    our-reading: With the same weights, the MSE is under 10% higher in most comparisons, over the three weights and every k.
    less-than: {estimator: &moment [moment-km, moment-leurgans, moment-efg], measure: 1.1 * mse}
  - &regular
    claim: For γ between −1/2 and 0, the moment estimators are generally better than type 2
    source: Worms and Worms (2015), Section 3
    about: regular
    our-reading: *generally
    measure: mse
    where: *above
    of: {estimator: *moment}
    less-than: {estimator: *type2}
    pairs: in-order
    holds: mostly
    for-each: case
  - <<: *regular
    claim: For γ between −1/2 and 0, type 2 is generally better than type 1
    remark: >-
      Type 2 has the lower MSE at most values of k only under strong censoring, with Kaplan–Meier and Leurgans weights.
    of: {estimator: *type2}
    less-than: {estimator: *type1}
  - <<: *regular
    claim: For γ between −1/2 and 0, types 1 and 2 lose to the moment estimator mainly through their bias, which is most of their MSE
    our-reading: >-
      For each type, in most comparisons: the median bias is larger than that of the moment estimator with the same weights, and the
      squared bias exceeds the variance.
    measure: abs(median_bias)
    less-than: {estimator: *type1}
    also:
      - {less-than: {estimator: *type2}, pairs: in-order}
      - {measure: bias^2, of: {estimator: *type1}, greater-than: variance}
      - {measure: bias^2, of: {estimator: *type2}, greater-than: variance}
  - <<: *regular
    claim: For γ between −1/2 and 0, types 1 and 2 almost always have a lower variance than the moment estimator
    our-reading: For each type, with the same weights, in over 90% of the comparisons.
    remark: >-
      The variance is the lower at 77% to 92% of the points for type 1 under weak censoring, and at 36% to 54% under strong censoring.
      For type 2, these are 92% to 100%, and 41% to 100%.
    measure: variance
    of: {estimator: *type1}
    less-than: {estimator: *moment}
    share: 90%
    also:
      - of: {estimator: *type2}
  - claim: With under 10% of the tail censored, there is not much difference between the three weights
    source: Worms and Worms (2015), Section 3
    about: light-censoring
    our-reading: In most comparisons, the RMSE with Kaplan–Meier weights, and that with Leurgans's, is within 10% of that with EFG's.
    measure: rmse
    where: *light
    of: {estimator: [moment-km, moment-type1-km, moment-type2-km]}
    equals: {estimator: [moment-efg, moment-type1-efg, moment-type2-efg]}
    within: 10%
    pairs: in-order
    holds: mostly
    for-each: case
    also:
      - of: {estimator: [moment-leurgans, moment-type1-leurgans, moment-type2-leurgans]}
  - claim: In general an α of 1 or 2 gives the better MSE at small k, and one above 2 at large k
    source: Worms and Worms (2015), Section 3
    about: alpha
    our-reading: >-
      In most comparisons of 1 and 2 with 3 and 4, for types 1 and 2. Small is up to k = 50, and large from 210. The cases count
      together, since the paper says that no α is the best in every one.
    measure: mse
    where: {k: {to: 50}, estimator: &tuned [moment-type1-km, moment-type1-leurgans, moment-type1-efg,
                                            moment-type2-km, moment-type2-leurgans, moment-type2-efg]}
    of: {estimators.alpha: [1, 2]}
    less-than: {estimators.alpha: [3, 4]}
    holds: mostly
    also:
      - where: {k: {from: 210}, estimator: *tuned}
        greater-than: {estimators.alpha: [3, 4]}
