multiplier <- 2
