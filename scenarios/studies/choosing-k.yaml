title: Nine rules for k against the best fixed k
description: >-
  Hill's estimator and the Weissman quantile at p = 1/(2n), under each rule with its default keys. The best fixed k is chosen knowing
  the truth, which no rule can do. A quantile's error is log(estimate/truth). None of these populations, nor a power of one, is among
  those that auto was tuned on. Samples on which a rule finds no k are left out of its errors, with a warning.
seed: 1
replicates: 500
vary: {n: [500, 5000]}
k: {from: 2, to: n - 1, points: 100, scale: log}
measures:
  log_rmse: sqrt(mean(log(estimate/truth)^2))
  median_k: median(chosen_k)
estimators:
  - {name: hill, label: best fixed k}
  - {name: hill, k: auto, label: auto}
  - {name: hill, k: amse, label: amse}
  - {name: hill, k: double-bootstrap, label: double-bootstrap}
  - {name: hill, k: danielsson, label: danielsson}
  - {name: hill, k: drees-kaufmann, label: drees-kaufmann}
  - {name: hill, k: guillou-hall, label: guillou-hall}
  - {name: hill, k: kolmogorov-smirnov, label: kolmogorov-smirnov}
  - {name: hill, k: quantile-distance, label: quantile-distance}
  - {name: hill, k: reiss-thomas, label: reiss-thomas}
  - &q {name: quantile-weissman, p: 1/(2*n), label: best fixed k (q)}
  - {<<: *q, k: auto, label: auto (q)}
  - {<<: *q, k: amse, label: amse (q)}
  - {<<: *q, k: double-bootstrap, label: double-bootstrap (q)}
  - {<<: *q, k: danielsson, label: danielsson (q)}
  - {<<: *q, k: drees-kaufmann, label: drees-kaufmann (q)}
  - {<<: *q, k: guillou-hall, label: guillou-hall (q)}
  - {<<: *q, k: kolmogorov-smirnov, label: kolmogorov-smirnov (q)}
  - {<<: *q, k: quantile-distance, label: quantile-distance (q)}
  - {<<: *q, k: reiss-thomas, label: reiss-thomas (q)}
cases:
  - {name: "Burr(1/4, −3/4)", population: {family: burr, gamma: 1/4, rho: -3/4}}
  - {name: "Burr(1, −3/2)", population: {family: burr, gamma: 1, rho: -3/2}}
  - {name: GP(1/4), population: {family: gp, shape: 1/4}}
  - name: GEV(3/4)
    population: {family: gev, shape: 3/4}
    k: &positive {from: 2, to: 0.4 * n, points: 80, scale: log}   # lower thresholds can be negative
  - {name: half-Cauchy, population: {family: half-t, df: 1}}
  - {name: t(3), population: {family: student-t, df: 3}, k: *positive}
  - {name: half-t(6), population: {family: half-t, df: 6}}
  - {name: "F(4, 4)", population: {family: fisher, df1: 4, df2: 4}}
  - {name: inverse gamma(3), population: {family: inverse-gamma, shape: 3}}
  - {name: "log-gamma(2, 2)", population: {family: log-gamma, shape: 2, rate: 2}}
  - name: outside Hall's class
    population: {family: formula, quantile: p^(-1/4) * exp(-sqrt(p) * log(p) / 2), gamma: 1/4, rho: -1/2}
  - name: uniform, then Pareto
    population: {family: mixture, parts: [{family: uniform, share: 0.8}, {family: pareto, alpha: 2, share: 0.2}]}
  - name: two Paretos
    population: {family: mixture, parts: [{family: pareto, alpha: 4, share: 0.7}, {family: pareto, alpha: 2, share: 0.3}]}
  - name: lognormal and Pareto
    population: {family: mixture, parts: [{family: lognormal, sdlog: 0.5, share: 0.9}, {family: pareto, alpha: 1.5, share: 0.1}]}

figures:
  - &figure
    name: hill
    title: The RMSE of Hill's estimator under each rule
    where:
      k: best
      estimator: [best fixed k, auto, amse, double-bootstrap, danielsson, drees-kaufmann,
                  guillou-hall, kolmogorov-smirnov, quantile-distance, reiss-thomas]
    x: estimator
    x-label: rule
    y: rmse
    y-scale: log
    band: mcse
    lines: n
    panels: case
    columns: 4
  - <<: *figure
    name: quantile
    title: The RMSE of the Weissman quantile's logarithm under each rule
    where:
      k: {best: log_rmse}
      estimator: [best fixed k (q), auto (q), amse (q), double-bootstrap (q), danielsson (q), drees-kaufmann (q),
                  guillou-hall (q), kolmogorov-smirnov (q), quantile-distance (q), reiss-thomas (q)]
    y: log_rmse
    y-label: RMSE of log quantile

tables:
  - name: hill-ratios
    title: The RMSE of Hill's estimator, over that at the best fixed k
    where: {k: best}
    rows: [case, n]
    columns:
      - {label: best k, value: k, where: &fixed {estimator: best fixed k}}
      - {label: its RMSE, value: rmse, where: *fixed}
      - {label: auto, value: rmse, where: {estimator: auto}, relative-to: *fixed}
      - {label: amse, value: rmse, where: {estimator: amse}, relative-to: *fixed}
      - {label: double-bootstrap, value: rmse, where: {estimator: double-bootstrap}, relative-to: *fixed}
      - {label: danielsson, value: rmse, where: {estimator: danielsson}, relative-to: *fixed}
      - {label: drees-kaufmann, value: rmse, where: {estimator: drees-kaufmann}, relative-to: *fixed}
      - {label: guillou-hall, value: rmse, where: {estimator: guillou-hall}, relative-to: *fixed}
      - {label: kolmogorov-smirnov, value: rmse, where: {estimator: kolmogorov-smirnov}, relative-to: *fixed}
      - {label: quantile-distance, value: rmse, where: {estimator: quantile-distance}, relative-to: *fixed}
      - {label: reiss-thomas, value: rmse, where: {estimator: reiss-thomas}, relative-to: *fixed}
  - name: quantile-ratios
    title: The RMSE of the Weissman quantile's logarithm, over that at the best fixed k
    where: {k: {best: log_rmse}}
    rows: [case, n]
    columns:
      - {label: best k, value: k, where: &fixed-q {estimator: best fixed k (q)}}
      - {label: its RMSE, value: log_rmse, where: *fixed-q}
      - {label: auto, value: log_rmse, where: {estimator: auto (q)}, relative-to: *fixed-q}
      - {label: amse, value: log_rmse, where: {estimator: amse (q)}, relative-to: *fixed-q}
      - {label: double-bootstrap, value: log_rmse, where: {estimator: double-bootstrap (q)}, relative-to: *fixed-q}
      - {label: danielsson, value: log_rmse, where: {estimator: danielsson (q)}, relative-to: *fixed-q}
      - {label: drees-kaufmann, value: log_rmse, where: {estimator: drees-kaufmann (q)}, relative-to: *fixed-q}
      - {label: guillou-hall, value: log_rmse, where: {estimator: guillou-hall (q)}, relative-to: *fixed-q}
      - {label: kolmogorov-smirnov, value: log_rmse, where: {estimator: kolmogorov-smirnov (q)}, relative-to: *fixed-q}
      - {label: quantile-distance, value: log_rmse, where: {estimator: quantile-distance (q)}, relative-to: *fixed-q}
      - {label: reiss-thomas, value: log_rmse, where: {estimator: reiss-thomas (q)}, relative-to: *fixed-q}
  - name: chosen
    title: The median of the chosen k
    where: {k: best}
    rows: [case, n]
    columns:
      - {label: best k for Hill, value: k, where: *fixed}
      - {label: auto, value: median_k, where: {estimator: auto}}
      - {label: amse, value: median_k, where: {estimator: amse}}
      - {label: double-bootstrap, value: median_k, where: {estimator: double-bootstrap}}
      - {label: danielsson, value: median_k, where: {estimator: danielsson}}
      - {label: drees-kaufmann, value: median_k, where: {estimator: drees-kaufmann}}
      - {label: guillou-hall, value: median_k, where: {estimator: guillou-hall}}
      - {label: kolmogorov-smirnov, value: median_k, where: {estimator: kolmogorov-smirnov}}
      - {label: quantile-distance, value: median_k, where: {estimator: quantile-distance}}
      - {label: reiss-thomas, value: median_k, where: {estimator: reiss-thomas}}
