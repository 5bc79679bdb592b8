# The shape of a generalised Pareto fit to the excesses over a threshold, with its standard error.
library(evd)

shape <- function(x, threshold) {
  fit <- evd::fpot(x, threshold)
  list(estimate = fit$estimate[["shape"]], se = fit$std.err[["shape"]])
}
