# The study of benchmarks/Scripts.cs as a bare loop: loop.R FUNCTION-FILE REPLICATES
arguments <- commandArgs(trailingOnly = TRUE)
source(arguments[1L])
replicates <- as.integer(arguments[2L])
grid <- seq_len(1000L)
for (replicate in seq_len(replicates)) {
  hill(runif(2000L)^-0.5, grid)
}
