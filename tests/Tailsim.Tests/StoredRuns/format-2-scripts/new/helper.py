multiplier = 2
