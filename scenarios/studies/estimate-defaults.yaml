title: The coverage of what tailsim estimate prints by default
description: >-
  Each estimator with the rule cautious and the 95% interval that tailsim estimate gives it. Quantiles and shortfalls are at
  p = 1/(2n). None of these populations is among those that the rule was tuned on, which docs/choosing-k.md lists.
  Two claims are too close to decide at 2000 replicates; --settle decides them.
seed: 1
replicates: 2000
vary: {n: [200, 1000, 5000]}
k: cautious
measures:
  width: median(upper - lower)
  allowed_width: 1.25 * median(upper - lower)
  median_k: median(chosen_k)
cases:
  - name: "Burr(½, −1)"
    population: &burr {family: burr, gamma: 1/2, rho: -1}
    estimators: &heavy
      - &gamma {name: gp-ml, interval: profile}
      - &quantile {name: quantile-gp-ml, p: 1/(2*n), interval: profile}
      - &shortfall {name: shortfall-gp-ml, p: 1/(2*n), interval: profile}
      - &reference {<<: *quantile, k: [floor(2 * sqrt(n))], label: quantile at k = 2√n}
      - &probability {name: probability-gp-ml, over: population_quantile(1/(2*n)), interval: profile}
      - hill
      - hill-corrected
      - moment
      - {name: quantile-weissman, p: 1/(2*n), bootstrap: 1000}
      - {name: probability-weissman, over: population_quantile(1/(2*n))}
  - {name: Fréchet(2), population: &frechet {family: frechet, alpha: 2}, estimators: *heavy}
  - {name: Fréchet(4), population: {family: frechet, alpha: 4}, estimators: *heavy}
  - {name: t(2), population: {family: student-t, df: 2}, estimators: *heavy}
  - {name: t(4), population: {family: student-t, df: 4}, estimators: *heavy}
  - {name: Pareto(3), population: {family: pareto, alpha: 3}, estimators: *heavy}
  - {name: inverse gamma(2), population: {family: inverse-gamma, shape: 2}, estimators: *heavy}
  - name: lognormal
    population: {family: lognormal}
    estimators: &light
      [*gamma, *quantile, *shortfall, *reference, *probability, gp-pwm, moment,
       {name: quantile-gp-pwm, p: 1/(2*n)}, {name: quantile-moment, p: 1/(2*n)}]
  - {name: exponential, population: {family: exponential}, estimators: *light}
  - {name: gamma(3), population: {family: gamma, shape: 3}, estimators: *light}
  - {name: normal, population: {family: normal}, estimators: *light}
  - {name: "beta(2, 4)", population: {family: beta, a: 2, b: 4}, estimators: *light}
  - {name: uniform, population: {family: uniform}, estimators: *light}
  - {name: exponential rounded to 0.5, population: {family: exponential}, rounding: 0.5, estimators: *light}
  - {name: Fréchet(2) rounded to 1, population: *frechet, rounding: 1, estimators: *heavy}
  - name: Fréchet(2), a third censored
    population: *frechet
    censoring: {family: frechet, alpha: 1}
    estimators: &censored
      - &gamma-censored {name: gp-ml-censored, interval: profile}
      - &quantile-censored {name: quantile-gp-ml-censored, p: 1/(2*n), interval: profile}
      - &shortfall-censored {name: shortfall-gp-ml-censored, p: 1/(2*n), interval: profile}
      - hill-efg
      - moment-efg
      - gp-ml-efg
  - name: "Burr(½, −1), top 1% at a limit"
    population: *burr
    censoring: {family: uniform, lower: 9.999, upper: 10.001}
    estimators: *censored
  - name: exponential, a third censored
    population: {family: exponential}
    censoring: {family: exponential, rate: 1/2}
    estimators:
      [*gamma-censored, *quantile-censored, *shortfall-censored, moment-efg, gp-ml-efg, weibull-censored,
       {name: quantile-weibull-censored, p: 1/(2*n)}]

tables:
  - name: coverage
    title: The coverage of the default 95% intervals
    rows: [case, estimator]
    columns:
      - {value: coverage, label: n = 200, where: {n: 200}}
      - {value: coverage, label: n = 1000, where: {n: 1000}}
      - {value: coverage, label: n = 5000, where: {n: 5000}}
  - name: width
    title: The median width of the quantile's interval, over that of the profile interval at k = 2√n
    where:
      case: &standard
        ["Burr(½, −1)", Fréchet(2), Fréchet(4), t(2), t(4), Pareto(3), inverse gamma(2), lognormal, exponential, gamma(3), normal]
    rows: [case, n]
    columns:
      - {value: median_k, label: k, where: {estimator: quantile-gp-ml}}
      - {value: width, label: ratio of widths, where: {estimator: quantile-gp-ml}, relative-to: {estimator: quantile at k = 2√n}}

claims:
  - claim: For γ from 0 to ½, the intervals of the quantile and the shortfall cover at least 88% at n = 1000 and 5000
    measure: coverage
    where: {case: *standard, n: [1000, 5000], estimator: [quantile-gp-ml, shortfall-gp-ml]}
    greater-than: 0.88
  - claim: For γ > 0 and ρ ≤ −½, the interval of gp-ml covers at least 85%
    measure: coverage
    where:
      case: &positive ["Burr(½, −1)", Fréchet(2), Fréchet(4), t(2), t(4), Pareto(3), inverse gamma(2)]
      n: [1000, 5000]
      estimator: gp-ml
    greater-than: 0.85
  - claim: For γ > 0 and ρ ≤ −½, the interval of hill covers at least 80%
    measure: coverage
    where: {case: *positive, n: [1000, 5000], estimator: hill}
    greater-than: 0.8
  - claim: The quantile's median width is at most 1.25 times that of the profile interval at k = 2√n
    measure: width
    where: {case: *standard, n: [1000, 5000]}
    of: {estimator: quantile-gp-ml}
    less-than: {estimator: quantile at k = 2√n, measure: allowed_width}
