# tailsim calls this for each sample and each k, with the arguments that it declares, by name:
#   x      the whole sample, in the order in which it was drawn
#   k      how many of the largest values to use; declare grid in its place to get every k in one call, which is faster
#   trim   a key under 'with' in the scenario
# It could also declare status, weight, n, level, and p or over. R's generator is seeded before each call.
# Return a number, or a list with estimate and any of se, lower, upper, k and threshold. NA is an undefined estimate.

# Hill's estimator without the trim largest values (Bhattacharya, Kallitsis and Stoev 2019). Replace it with yours.
estimate <- function(x, k, trim = 0) {
  top <- sort(x, decreasing = TRUE)[seq_len(k + 1)]
  if (k <= trim || top[k + 1] <= 0) {
    return(NA)
  }
  spacings <- seq_len(k) * -diff(log(top))
  gamma <- mean(spacings[(trim + 1):k])
  list(estimate = gamma, se = gamma / sqrt(k - trim))
}
