# The gev workload with evd: one fit to the 50 block maxima of each sample, without standard errors.
# usage: Rscript fits.R REPLICATES
replicates <- as.integer(commandArgs(trailingOnly = TRUE)[1])
set.seed(1)

estimates <- suppressWarnings(replicate(replicates, {
  blocks <- matrix(evd::rgpd(1000, shape = 0.25), nrow = 50)
  maxima <- blocks[cbind(1:50, max.col(blocks, ties.method = "first"))]
  evd::fgev(maxima, std.err = FALSE)$estimate[["shape"]]
}))
stopifnot(all(is.finite(estimates)))
cat("mean", mean(estimates), "\n")
