title: "Worms and Worms (2015): moment estimators of a negative index under censoring"
paper: worms-2015
description: >-
  Figures 1 to 3, on reverse Burr data with α = 2. The paper's statements sum up a larger study, which it does not give; it offers
  these three cases to illustrate them. They are judged here on each of the three. The command "tailsim run worms-2015-wider"
  judges them on 18 cases of ours.
our-settings:
  - k runs from 10 to 250. A statement whose outcome changes if k ends at 100 or at 400 is a note, and gets no verdict.
  - Every case has all nine estimators. Each figure shows the six that the paper kept.
seed: 2015
replicates: 2000
n: 500
k: {from: 10, to: 250}
cases:
  - name: "γ = −1, weak censoring"
    population: {family: reverse-burr, beta: 1, tau: 1, lambda: 1, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 2/3, lambda: 1, endpoint: 10}
    estimators: [moment-type1-km, moment-type1-leurgans, moment-type1-efg, moment-km, moment-leurgans, moment-efg,
                 moment-type2-km, moment-type2-leurgans, moment-type2-efg]
  - name: "γ = −1/4, weak censoring"
    population: {family: reverse-burr, beta: 1, tau: 8, lambda: 1/2, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 4, lambda: 1/2, endpoint: 10}
    estimators: &nine [moment-type2-km, moment-type2-leurgans, moment-type2-efg, moment-km, moment-leurgans, moment-efg,
                       moment-type1-km, moment-type1-leurgans, moment-type1-efg]
  - name: "γ = −1/4, strong censoring"
    population: {family: reverse-burr, beta: 10, tau: 8, lambda: 1/2, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 5, lambda: 1, endpoint: 10}
    estimators: *nine

figures:
  - &figure
    name: figure-1
    title: γ = −1, with 2/5 of the tail censored
    caption: >-
      As in the paper, the moment estimator is grey, Kaplan–Meier weights are thick, Leurgans's dashed and EFG's thin. The dashed
      curves are red and blue, where the paper has black and grey, because they can lie on the thick ones.
    where:
      gamma: -1
      estimator: [moment-type1-km, moment-type1-leurgans, moment-type1-efg, moment-km, moment-leurgans, moment-efg]
    y: [median_bias, {measure: mse, y-scale: log}]
    styles:
      - {color: black}
      - {estimator: [moment-km, moment-leurgans, moment-efg], color: grey}
      - {estimator: [moment-type1-km, moment-type2-km, moment-km], dash: solid, width: 1.6}
      - {estimator: [moment-type1-leurgans, moment-type2-leurgans, moment-leurgans], dash: dashed}
      - {estimator: [moment-type1-efg, moment-type2-efg, moment-efg], dash: solid, width: 0.5}
      - {estimator: [moment-type1-leurgans, moment-type2-leurgans], color: red}
      - {estimator: moment-leurgans, color: blue}
  - <<: *figure
    name: figure-2
    title: γ = −1/4, with 1/3 of the tail censored
    where:
      case: γ = −1/4, weak censoring
      estimator: &shown [moment-type2-km, moment-type2-leurgans, moment-type2-efg, moment-km, moment-leurgans, moment-efg]
  - <<: *figure
    name: figure-3
    title: γ = −1/4, with 5/9 of the tail censored
    where: {case: "γ = −1/4, strong censoring", estimator: *shown}

claims:
  - claim: For γ below −1/2, Kaplan–Meier and Leurgans weights do better than EFG's most of the time
    source: Worms and Worms (2015), Section 3
    about: figure-1
    our-reading: The MSE is the lower in most comparisons, over the three types of estimator and every k.
    measure: mse
    where: {gamma: -1}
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
    our-reading: With the same weights, the MSE is the lower in most comparisons, over the three weights and every k.
    measure: mse
    where: {gamma: -1}
    of: {estimator: &type1 [moment-type1-km, moment-type1-leurgans, moment-type1-efg]}
    less-than: {estimator: &type2 [moment-type2-km, moment-type2-leurgans, moment-type2-efg]}
    pairs: in-order
    holds: mostly
  - <<: *high
    claim: For γ below −1/2, type 1 is comparable or preferable to the moment estimator
    our-reading: With the same weights, the MSE is under 10% higher in most comparisons, over the three weights and every k.
    less-than: {estimator: &moment [moment-km, moment-leurgans, moment-efg], measure: 1.1 * mse}
  - claim: For γ between −1/2 and 0, types 1 and 2 almost always have a lower variance than the moment estimator
    source: Worms and Worms (2015), Section 3
    about: [figure-2, figure-3]
    our-reading: For each type, with the same weights, in over 90% of the comparisons.
    remark: >-
      In both cases type 2 has the lower variance at practically every k, and type 1 with EFG's weights at over 95% of them. With the
      other two weights, type 1 has the higher variance at most values of k. The statement sums up a larger study, which we do not have.
    measure: variance
    where: {gamma: -1/4}
    of: {estimator: *type1}
    less-than: {estimator: *moment}
    pairs: in-order
    holds: mostly
    share: 90%
    for-each: case
    also:
      - of: {estimator: *type2}
  - claim: For γ between −1/2 and 0, Kaplan–Meier or Leurgans weights in many cases suit the moment estimator better than EFG's
    source: Worms and Worms (2015), Section 3
    about: [figure-2, figure-3]
    our-reading: In each of the two cases, at least one of them has a lower minimum MSE over k than EFG's weights have.
    measure: mse
    where: {gamma: -1/4, k: best}
    of: {estimator: [moment-km, moment-leurgans]}
    less-than: {estimator: moment-efg}
    holds: somewhere
    for-each: case

notes:
  - note: >-
      For γ between −1/2 and 0, the moment estimators are said to be generally better than type 2. We give no verdict, since that turns
      on the range of k, which is ours. For k up to 100, 250 and 400, and the same weights, the moment estimator has the lower MSE at
      30%, 42% and 24% of the points under weak censoring, and at 61%, 56% and 36% under strong censoring. At each estimator's best k,
      it is the better in both cases with Kaplan–Meier and Leurgans weights, and the worse with EFG's.
    source: Section 3
    about: [figure-2, figure-3]
  - note: >-
      In that range of γ, type 2 is said to be generally better than type 1. This too turns on the range of k. For k up to 100, 250 and
      400, type 2 has the lower MSE at 100%, 68% and 42% of the points under weak censoring, and at 94%, 72% and 45% under strong
      censoring. At each estimator's best k, it is the better in both cases with Kaplan–Meier and Leurgans weights, and the worse
      with EFG's.
    source: Section 3
    about: [figure-2, figure-3]
  - note: >-
      Types 1 and 2 are said to lose to the moment estimator mainly through their bias, which makes up most of their MSE. Both halves
      turn on the range of k. For k up to 100, 250 and 400, their median bias is the larger at 88–100%, 67–87% and 42–54% of the points,
      depending on the type and the case. Their squared bias exceeds their variance at 2–71%, 50–89% and 69–93%.
    source: Section 3
    about: [figure-2, figure-3]
  - note: The captions give p = 2/5, 1/3 and 5/9. The paper defines p as the uncensored share, and these are the censored ones, 1 − p.
    source: Figures 1 to 3
