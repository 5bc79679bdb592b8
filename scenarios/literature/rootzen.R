# Window censoring, and the generalised Pareto likelihood under it, of Rootzen and Zholud (2016).

# n windows that each show one duration. Half of all durations are uniform(0, 1), and half are 1 + GP(scale 1, shape).
draw <- function(n, shape, window) {
  mean_duration <- 0.75 + 0.5 / (1 - shape)

  # The odds are mean_duration to window; but a window in which nothing starts is discarded, and only this share is kept.
  kept <- pexp(window, 1 / window)
  running <- runif(n) < mean_duration / (mean_duration + window * kept)
  start <- ifelse(running, 0, qexp(runif(n) * kept, 1 / window))

  # What remains of a running duration has the density survival(x) / mean_duration.
  short <- runif(n) < ifelse(running, 0.75 / mean_duration, 0.5)
  u <- runif(n)
  whole <- ifelse(short, u, 1 + (u^-shape - 1) / shape)
  remainder <- ifelse(short, 2 - sqrt(4 - 3 * u), 1 + (u^(-shape / (1 - shape)) - 1) / shape)
  duration <- ifelse(running, remainder, whole)
  list(x = pmin(duration, window - start), status = duration <= window - start, running = running)
}

# The shape, with its standard error from the observed information.
window_ml <- function(x, status, running, threshold) {
  over <- x > threshold
  y <- x[over] - threshold
  power <- status[over] - running[over]
  ended <- sum(status[over])
  ended_running <- sum(status[over] & running[over])

  minus_log_likelihood <- function(parameters) {
    shape <- parameters[1]
    scale <- parameters[2]
    if (scale <= 0 || shape >= 1 || shape * max(y) <= -scale) {
      return(Inf)
    }
    sum((1 / shape + power) * log1p(shape / scale * y)) + ended * log(scale) - ended_running * log(1 - shape)
  }

  fit <- optim(c(0.1, mean(y)), minus_log_likelihood)$par

  # A fit on the edge of the parameters has no information matrix, and so no interval.
  variance <- tryCatch(
    solve(optimHess(fit, minus_log_likelihood, control = list(ndeps = c(1e-5, 1e-5))))[1, 1],
    error = function(error) NA
  )
  list(estimate = fit[1], se = if (isTRUE(variance > 0)) sqrt(variance) else NA)
}
