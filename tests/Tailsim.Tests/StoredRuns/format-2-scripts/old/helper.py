multiplier = 1
