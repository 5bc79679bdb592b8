title: A stored run in format 2
seed: 12
replicates: 12
n: 200
level: 0.9
population: {family: formula, quantile: p^(-g) * (1 + p), with: {g: 1/2}, gamma: g, rho: -1}
cases:
  - name: series
    dependence: {model: armax, beta: 0.3}
    estimators:
      - {name: gev-pwm, m: [10, 20]}
      - {name: quantile-weissman, p: 1/n, k: amse}
      - {name: scale-gp-pwm, threshold: [2, 3]}
  - name: flawed
    population: {family: mixture, parts: [{family: half-t, df: 2, share: 0.5}, {family: pareto, alpha: 2, share: 0.5}]}
    truncation: 500
    contamination: {share: 0.02, population: exponential}
    rounding: 0.01
    estimators:
      - {name: gp-ml, k: 50, interval: profile}
      - {name: pickands, k: 50, bootstrap: 10}
      - {name: hill, k: {rule: double-bootstrap, resamples: 20}}
measures:
  length: median(upper - lower)
  typical_k: mean(chosen_k)
figures:
  - {kind: box, where: {case: flawed}}
tables:
  - {rows: [case, estimator], where: {k: best}, columns: [rmse, length]}
claims:
  - {claim: The profile interval is short, measure: length, where: {estimator: gp-ml}, less-than: 2}
