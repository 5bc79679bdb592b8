# The gpml and rejective workloads with R's packages.
# usage: Rscript peers.R fpot|maxentropy|maxentropy-once REPLICATES
args <- commandArgs(trailingOnly = TRUE)
replicates <- as.integer(args[2])
set.seed(1)

fpot <- function(n = 10000) {
  replicate(replicates, {
    z <- sort(evd::rgpd(n, shape = 0.5), decreasing = TRUE)
    sapply(pmin((3 * n) %/% (3:100), n - 1), function(k) {
      evd::fpot(z, z[k + 1], std.err = FALSE)$estimate[["shape"]]
    })
  })
}

# With once = TRUE the design is set up only once, which UPmaxentropy does on every call.
maxentropy <- function(once, size = 500) {
  u <- sort(runif(size), decreasing = TRUE)
  x <- 1 / (1 - u) - 1
  w <- qnorm(pnorm(0.1, 1, 0.3) + u * (pnorm(2, 1, 0.3) - pnorm(0.1, 1, 0.3)), 1, 0.3)
  pik <- sampling::inclusionprobabilities(w, size / 2)
  draw <- function() sampling::UPmaxentropy(pik)
  if (once) {
    p <- sampling::UPMEpiktildefrompik(pik)
    q <- sampling::UPMEqfromw(p / (1 - p), size / 2)
    draw <- function() sampling::UPMEsfromq(q)
  }
  replicate(replicates, {
    weight <- (draw() / pik)[1:100]
    sum(weight * log(x[1:100] / x[101])) / sum(weight)
  })
}

estimates <- switch(args[1],
  "fpot" = suppressWarnings(fpot()),
  "maxentropy" = maxentropy(once = FALSE),
  "maxentropy-once" = maxentropy(once = TRUE)
)
stopifnot(all(is.finite(estimates)))
cat("mean", mean(estimates), "\n")
