title: "Worms and Worms (2015): moment estimators of a negative index under censoring"
paper: worms-2015
description: >-
  Figures 1 to 3, on reverse Burr data with α = 2. The paper's statements sum up a larger study, which it does not give; it offers
  these three cases to illustrate them. They are judged here on the three cases, and in the study worms-2015-wider on 18 of ours.
our-settings:
  - k runs from 10 to 250.
  - Every case has all nine estimators. Each figure shows the six that the paper kept.
seed: 2015
replicates: 2000
n: 500
k: {from: 10, to: 250}
cases:
  - name: γ = −1
    population: {family: reverse-burr, beta: 1, tau: 1, lambda: 1, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 2/3, lambda: 1, endpoint: 10}
    estimators: [moment-type1-km, moment-type1-leurgans, moment-type1-efg, moment-km, moment-leurgans, moment-efg,
                 moment-type2-km, moment-type2-leurgans, moment-type2-efg]
  - name: γ = −1/4 weak
    population: {family: reverse-burr, beta: 1, tau: 8, lambda: 1/2, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 4, lambda: 1/2, endpoint: 10}
    estimators: &nine [moment-type2-km, moment-type2-leurgans, moment-type2-efg, moment-km, moment-leurgans, moment-efg,
                       moment-type1-km, moment-type1-leurgans, moment-type1-efg]
  - name: γ = −1/4 strong
    population: {family: reverse-burr, beta: 10, tau: 8, lambda: 1/2, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 5, lambda: 1, endpoint: 10}
    estimators: *nine

figures:
  - &figure
    name: figure-1
    title: γ = −1, with 2/5 of the tail censored
    caption: As in the paper, the moment estimator is grey, Kaplan–Meier weights are thick, Leurgans's dashed and EFG's thin.
    where:
      case: γ = −1
      estimator: [moment-type1-km, moment-type1-leurgans, moment-type1-efg, moment-km, moment-leurgans, moment-efg]
    y: [median_bias, {measure: mse, y-scale: log}]
    styles:
      - {color: black}
      - {estimator: [moment-km, moment-leurgans, moment-efg], color: grey}
      - {estimator: [moment-type1-km, moment-type2-km, moment-km], dash: solid, width: 1.6}
      - {estimator: [moment-type1-leurgans, moment-type2-leurgans, moment-leurgans], dash: dashed}
      - {estimator: [moment-type1-efg, moment-type2-efg, moment-efg], dash: solid, width: 0.5}
  - <<: *figure
    name: figure-2
    title: γ = −1/4, with 1/3 of the tail censored
    where:
      case: γ = −1/4 weak
      estimator: &shown [moment-type2-km, moment-type2-leurgans, moment-type2-efg, moment-km, moment-leurgans, moment-efg]
  - <<: *figure
    name: figure-3
    title: γ = −1/4, with 5/9 of the tail censored
    where: {case: γ = −1/4 strong, estimator: *shown}

claims:
  - claim: For γ below −1/2, Kaplan–Meier and Leurgans weights do better than EFG's most of the time
    source: Worms and Worms (2015), Section 3
    about: figure-1
    our-reading: The MSE is the lower in most comparisons, over the three types of estimator and every k.
    measure: mse
    where: {case: γ = −1}
    of: {estimator: [moment-km, moment-type1-km, moment-type2-km]}
    less-than: {estimator: [moment-efg, moment-type1-efg, moment-type2-efg]}
    pairs: in-order
    holds: mostly
    also:
      - of: {estimator: [moment-leurgans, moment-type1-leurgans, moment-type2-leurgans]}
  - &high
    claim: For γ below −1/2, type 1 is generally preferable to type 2
    source: Worms and Worms (2015), Section 3
    about: figure-1
    our-reading: &generally With the same weights, the MSE is the lower in most comparisons, over the three weights and every k.
    measure: mse
    where: {case: γ = −1}
    of: {estimator: &type1 [moment-type1-km, moment-type1-leurgans, moment-type1-efg]}
    less-than: {estimator: &type2 [moment-type2-km, moment-type2-leurgans, moment-type2-efg]}
    pairs: in-order
    holds: mostly
  - <<: *high
    claim: For γ below −1/2, type 1 is comparable or preferable to the moment estimator
    our-reading: With the same weights, the MSE is under 10% higher in most comparisons, over the three weights and every k.
    less-than: {estimator: &moment [moment-km, moment-leurgans, moment-efg], measure: 1.1 * mse}
  - claim: For γ between −1/2 and 0, the moment estimators are generally better than type 2
    remark: >-
      In these two cases it holds with Kaplan–Meier weights, and at about half of the points with Leurgans's. With EFG's, type 2 is
      the better. The statement is about a larger study, and in worms-2015-wider it holds.
    <<: &regular
      source: Worms and Worms (2015), Section 3
      about: [figure-2, figure-3]
      our-reading: *generally
      measure: mse
      where: {case: [γ = −1/4 weak, γ = −1/4 strong]}
      of: {estimator: *moment}
      less-than: {estimator: *type2}
      pairs: in-order
      holds: mostly
  - <<: *regular
    claim: For γ between −1/2 and 0, type 2 is generally better than type 1
    remark: >-
      It holds with Kaplan–Meier and Leurgans weights. With EFG's, type 1 is the better at most values of k.
    of: {estimator: *type2}
    less-than: {estimator: *type1}
  - <<: *regular
    claim: For γ between −1/2 and 0, types 1 and 2 lose to the moment estimator mainly through their bias
    our-reading: For each type, in most comparisons, the median bias is larger than the moment estimator's, and its square exceeds the variance.
    measure: abs(median_bias)
    less-than: {estimator: *type1}
    also:
      - less-than: {estimator: *type2}
        pairs: in-order
      - {measure: median_bias^2, of: {estimator: *type1}, greater-than: variance}
      - {measure: median_bias^2, of: {estimator: *type2}, greater-than: variance}
  - <<: *regular
    claim: For γ between −1/2 and 0, types 1 and 2 almost always have a lower variance than the moment estimator
    our-reading: For each type, with the same weights, in over 90% of the comparisons.
    remark: >-
      It holds for type 2, and for type 1 with EFG's weights. With the other two weights, type 1 has the higher variance at most values
      of k. The statement is about a larger study, which we do not have.
    measure: variance
    of: {estimator: *type1}
    less-than: {estimator: *moment}
    share: 90%
    also:
      - of: {estimator: *type2}
  - claim: For γ between −1/2 and 0, Kaplan–Meier or Leurgans weights in many cases suit the moment estimator better than EFG's
    source: Worms and Worms (2015), Section 3
    about: [figure-2, figure-3]
    our-reading: In at least one of the two cases, one of them has the lower least MSE.
    measure: mse
    where: {case: [γ = −1/4 weak, γ = −1/4 strong], k: best}
    of: {estimator: [moment-km, moment-leurgans]}
    less-than: {estimator: moment-efg}
    holds: somewhere

notes:
  - note: The captions give p = 2/5, 1/3 and 5/9. The paper defines p as the uncensored share, and these are the censored ones, 1 − p.
    source: Figures 1 to 3
