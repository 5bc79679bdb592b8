# Seeds the generators that a script can use: R's own, those of some packages, and those of its child processes.

state <- new.env()
state$is_calling <- FALSE
state$seed <- 1L
state$children <- 0
state$seeders <- list()
globals <- globalenv()

# For each package with a generator of its own, its function that takes a seed.
seeder_names <- c(dqrng = "dqset.seed")

# The first element of .Random.seed names the kinds of generator that the script has chosen as it was loaded.
finish_loading <- function() {
  if (is.null(globals[[".Random.seed"]])) set.seed(1L)
  state$generator <- globals[[".Random.seed"]]
  state$is_calling <- TRUE
}

start_packages <- function(seed) {
  state$seed <- seed
  state$children <- 0
  for (seeder in state$seeders) seeder(seed)
}

start <- function(seed) {
  if (state$is_calling) globals[[".Random.seed"]] <- state$generator
  set.seed(seed)
  start_packages(seed)
}

# A package may draw as it loads. That happens in only one call of each process, so it must not shift that call's random numbers.
keeping_the_stream <- function(loading) {
  stream <- globals[[".Random.seed"]]
  if (state$is_calling && !is.null(stream)) on.exit(globals[[".Random.seed"]] <- stream)
  loading
}

# Steps of the minimal standard generator (Park and Miller 1993), whose products are exact in a double.
child_seed <- function() {
  modulus <- .Machine$integer.max
  as.integer((((state$seed * 48271) %% modulus + state$children) * 48271 + 1) %% modulus)
}

next_child_seed <- function() {
  state$children <- state$children + 1
  child_seed()
}

add_package <- function(package, wrap, folder) {
  if (package %in% names(seeder_names)) {
    seeder <- getExportedValue(package, seeder_names[[package]])
    state$seeders[[package]] <- seeder
    seeder(state$seed)
  }
  if (package == "parallel") {
    seed_forks(wrap)
    for (name in c("makePSOCKcluster", "makeForkCluster")) seed_clusters(wrap, name, folder)
  }
}

# mclapply(), pvec() and mcparallel() call mc.advance.stream() on both sides of each fork, and then mc.set.stream() in the child.
# Those give a child a repeatable stream only under L'Ecuyer-CMRG, and one from the clock otherwise.
seed_forks <- function(wrap) {
  if (.Platform$OS.type != "unix") {
    return()
  }
  wrap("parallel", "mc.advance.stream", function(original) {
    function(reset = FALSE) {
      next_child_seed()
      original(reset)
    }
  })
  wrap("parallel", "mc.set.stream", function(original) {
    function() {
      if (RNGkind()[1L] == "L'Ecuyer-CMRG") original() else set.seed(child_seed())
      start_packages(child_seed())
    }
  })
}

# Runs on a new node of a cluster. A node on another machine has no such folder, and only gets R's own generator seeded.
start_node <- function(seed, folder) {
  if (is.null(getOption("tailsim.seeds")) && dir.exists(folder)) {
    session <- new.env(parent = baseenv())
    sys.source(file.path(folder, "session.R"), session, keep.source = FALSE)
    session$start(folder)
  }
  seeds <- getOption("tailsim.seeds")
  if (is.null(seeds)) set.seed(seed) else seeds$start(seed)
  NULL
}
environment(start_node) <- baseenv()

seed_clusters <- function(wrap, name, folder) {
  wrap("parallel", name, function(original) {
    function(...) {
      cluster <- original(...)
      parallel::clusterApply(cluster, vapply(cluster, function(node) next_child_seed(), 0L), start_node, folder)
      cluster
    }
  })
}
