title: "Worms and Worms (2015): moment estimators of a negative index under censoring"
description: >-
  Figures 1 to 3 of Worms and Worms (2015), on reverse Burr data with alpha = 2. Ours: the grid of k, reading "beats" as
  at most k, and "matches" as an MSE under 10% higher.
seed: 2015
replicates: 2000
n: 500
k: {from: 10, to: 250}
cases:
  - name: γ = −1
    population: {family: reverse-burr, beta: 1, tau: 1, lambda: 1, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 2/3, lambda: 1, endpoint: 10}
    estimators: [moment-type1-km, moment-type1-leurgans, moment-type1-efg, moment-km, moment-leurgans, moment-efg]
  - name: γ = −1/4 weak
    population: {family: reverse-burr, beta: 1, tau: 8, lambda: 1/2, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 4, lambda: 1/2, endpoint: 10}
    estimators: &type2 [moment-type2-km, moment-type2-leurgans, moment-type2-efg, moment-km, moment-leurgans, moment-efg]
  - name: γ = −1/4 strong
    population: {family: reverse-burr, beta: 10, tau: 8, lambda: 1/2, endpoint: 10}
    censoring: {family: reverse-burr, beta: 10, tau: 5, lambda: 1, endpoint: 10}
    estimators: *type2

published:
  printed_p: [2/5, 1/3, 5/9]

figures:
  - &figure
    name: figure-1
    title: γ = −1, with 2/5 of the tail censored
    caption: As in the paper, the moment estimator is grey, Kaplan–Meier weights are thick, Leurgans's dashed and EFG's thin.
    where: {case: γ = −1}
    y: [median_bias, {measure: mse, y-scale: log}]
    styles:
      - {color: black}
      - {estimator: [moment-km, moment-leurgans, moment-efg], color: grey}
      - {estimator: [moment-type1-km, moment-type2-km, moment-km], dash: solid, width: 1.6}
      - {estimator: [moment-type1-leurgans, moment-type2-leurgans, moment-leurgans], dash: dashed}
      - {estimator: [moment-type1-efg, moment-type2-efg, moment-efg], dash: solid, width: 0.5}
  - {<<: *figure, name: figure-2, title: "γ = −1/4, with 1/3 of the tail censored", where: {case: γ = −1/4 weak}}
  - {<<: *figure, name: figure-3, title: "γ = −1/4, with 5/9 of the tail censored", where: {case: γ = −1/4 strong}}

claims:
  - &first
    claim: "Figure 1: Kaplan–Meier and Leurgans weights beat EFG's in MSE, for the moment estimator"
    source: Worms and Worms (2015), Section 3
    measure: mse
    where: {case: γ = −1}
    of: {estimator: [moment-km, moment-leurgans]}
    less-than: {estimator: moment-efg}
    holds: mostly
  - <<: *first
    claim: "Figure 1: Kaplan–Meier and Leurgans weights beat EFG's in MSE, for type 1"
    of: {estimator: [moment-type1-km, moment-type1-leurgans]}
    less-than: {estimator: moment-type1-efg}
  - <<: *first
    claim: "Figure 1: type 1 matches or beats the moment estimator in MSE, with Kaplan–Meier weights"
    of: {estimator: moment-type1-km}
    less-than: {estimator: moment-km, measure: 1.1 * mse}
  - <<: *first
    claim: "Figure 1: type 1 matches or beats the moment estimator in MSE, with Leurgans weights"
    of: {estimator: moment-type1-leurgans}
    less-than: {estimator: moment-leurgans, measure: 1.1 * mse}
  - <<: *first
    claim: "Figure 1: type 1 matches or beats the moment estimator in MSE, with EFG weights"
    of: {estimator: moment-type1-efg}
    less-than: {estimator: moment-efg, measure: 1.1 * mse}
  - &km
    <<: *first
    claim: "Figures 2 and 3: the moment estimator beats type 2 in MSE, with Kaplan–Meier weights"
    where: {case: [γ = −1/4 weak, γ = −1/4 strong]}
    of: {estimator: moment-km}
    less-than: {estimator: moment-type2-km}
  - <<: *km
    claim: "Figures 2 and 3: the moment estimator has less bias than type 2, with Kaplan–Meier weights"
    measure: abs(bias)
  - <<: *km
    claim: "Figures 2 and 3: type 2 has the lower variance, with Kaplan–Meier weights"
    measure: variance
    of: {estimator: moment-type2-km}
    less-than: {estimator: moment-km}
  - &leurgans
    <<: *first
    claim: "Figures 2 and 3: the moment estimator beats type 2 in MSE, with Leurgans weights"
    where: {case: [γ = −1/4 weak, γ = −1/4 strong]}
    of: {estimator: moment-leurgans}
    less-than: {estimator: moment-type2-leurgans}
  - <<: *leurgans
    claim: "Figures 2 and 3: the moment estimator has less bias than type 2, with Leurgans weights"
    measure: abs(bias)
  - <<: *leurgans
    claim: "Figures 2 and 3: type 2 has the lower variance, with Leurgans weights"
    measure: variance
    of: {estimator: moment-type2-leurgans}
    less-than: {estimator: moment-leurgans}
  - &efg
    <<: *first
    claim: "Figures 2 and 3: the moment estimator beats type 2 in MSE, with EFG weights"
    where: {case: [γ = −1/4 weak, γ = −1/4 strong]}
    of: {estimator: moment-efg}
    less-than: {estimator: moment-type2-efg}
  - <<: *efg
    claim: "Figures 2 and 3: the moment estimator has less bias than type 2, with EFG weights"
    measure: abs(bias)
  - <<: *efg
    claim: "Figures 2 and 3: type 2 has the lower variance, with EFG weights"
    measure: variance
    of: {estimator: moment-type2-efg}
    less-than: {estimator: moment-efg}
  - &captions
    claim: "Captions: p is the uncensored share in the tail, as the paper defines it"
    source: Worms and Worms (2015), Figures 1 to 3
    measure: uncensored_share
    where: {estimator: moment-km, k: 10}
    equals: printed_p
  - <<: *captions
    claim: "Captions, corrected: the printed p is the censored share"
    measure: 1 - uncensored_share
