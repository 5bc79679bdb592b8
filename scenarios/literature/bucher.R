# The Frechet fit to disjoint and to sliding block maxima, of Bucher and Staud (2025).

# The ML estimate of alpha from each row of a matrix of logarithms, by Newton's method from the moment estimate.
frechet_ml <- function(logs) {
  logs <- logs - rowMeans(logs)
  squares <- logs^2
  alpha <- pi / sqrt(6 * rowMeans(squares))
  repeat {
    weights <- exp(-alpha * logs)
    total <- rowSums(weights)
    centre <- rowSums(weights * logs) / total
    step <- (1 / alpha + centre) / (1 / alpha^2 + rowSums(weights * squares) / total - centre^2)
    alpha <- pmax(alpha + step, alpha / 2)
    if (max(abs(step)) < 1e-4) {
      return(alpha)
    }
  }
}

# With resamples, it has the basic bootstrap interval. The scenario's keys bootstrap and interval would give the same
# interval by a call for each resample, which is many times slower than one matrix.
disjoint <- function(x, m, level, resamples = 0) {
  count <- length(x) %/% m
  blocks <- matrix(x[seq_len(count * m)], ncol = m, byrow = TRUE)
  logs <- log(blocks[cbind(seq_len(count), max.col(blocks, "first"))])
  alpha <- frechet_ml(t(logs))
  if (resamples == 0) {
    return(alpha)
  }
  again <- frechet_ml(matrix(sample(logs, resamples * count, replace = TRUE), nrow = resamples))
  bounds <- 2 * alpha - quantile(again, c(1 + level, 1 - level) / 2, names = FALSE)
  list(estimate = alpha, lower = bounds[1], upper = bounds[2])
}

# All n blocks, wrapped round the end.
sliding <- function(x, m) {
  wrapped <- c(x, x[seq_len(m - 1)])
  shifted <- lapply(seq_len(m), function(first) wrapped[first:(first + length(x) - 1)])
  frechet_ml(t(log(do.call(pmax, shifted))))
}
