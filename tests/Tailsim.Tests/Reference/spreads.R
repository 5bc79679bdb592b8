# Writes spreads.csv: what R's quantile, boxplot.stats, hist and qqnorm make of the samples that SpreadTests builds.
samples <- list(
  one = 3,
  seven = c(2, 9, 4, 4, 30, 5, 1),
  ten = c(0.3, -1.2, 0.8, 2.5, 0.1, -0.4, 1.1, 0.6, -6, 0.9),
  heavy = ((seq_len(1002) * 617) %% 1009 / 1009)^(-1.5),
  tied = round(log((seq_len(5003) * 2711) %% 5009 / 5009), 1) + 1
)

# Bins of these widths, from and to these multiples of them.
bins <- list(one = c(0.5, 5, 6), seven = c(5, 0, 6), ten = c(1, -7, 3), heavy = c(1, 1, 60), tied = c(0.1, -76, 10))

describe <- function(name) {
  x <- samples[[name]]
  edges <- bins[[name]][1] * seq(bins[[name]][2], bins[[name]][3])
  inside <- x[x > min(edges) & x <= max(edges) + 1e-9]
  box <- boxplot.stats(x)
  ranks <- unique(pmin(length(x), c(1:10, 100, (length(x) + 1) %/% 2 + 0, pmax(1, length(x) - c(99, 1, 0)))))
  ranks <- ranks[length(x) <= 10 | ranks <= 100 | ranks >= length(x) - 99]
  qq <- qqnorm(sort(x), plot.it = FALSE)
  part <- function(statistic, at, value) data.frame(sample = name, statistic = statistic, at = at, value = sprintf("%.17g", value))
  rbind(
    part("quartile", c(0.25, 0.75), quantile(x, c(0.25, 0.75))),
    part("box", 1:5, box$stats),
    part("outliers", 0, length(box$out)),
    part("bin", round(edges[-1], 10), hist(inside, breaks = edges, plot = FALSE)$counts),
    part("score", ranks, qq$x[ranks]),
    part("ordered", ranks, qq$y[ranks])
  )
}

write.csv(do.call(rbind, lapply(names(samples), describe)), "spreads.csv", row.names = FALSE, quote = FALSE)
