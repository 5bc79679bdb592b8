estimate <- function(x) {
  if (x[1] > x[2]) stop("the first is larger")
  x[1]
}
