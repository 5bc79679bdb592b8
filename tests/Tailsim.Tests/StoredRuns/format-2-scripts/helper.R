multiplier <- 1
