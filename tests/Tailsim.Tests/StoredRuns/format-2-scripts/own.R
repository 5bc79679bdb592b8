source("helper.R")
draw <- function(n) runif(n)^-0.5
helped <- function(x, k, power) get("multiplier") * x[k]^power + runif(1)
either <- function(k = NULL, m = NULL) if (is.null(m)) 1 else 2
