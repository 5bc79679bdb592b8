source("helper.R")
estimate <- function() get("multiplier")
