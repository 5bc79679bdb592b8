hill <- function(x, grid) {
  logs <- log(sort(x, decreasing = TRUE))
  cumsum(logs)[grid] / grid - logs[grid + 1L]
}
