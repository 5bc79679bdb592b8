# Sets an R process up as the user's own session would be, and installs the hooks of inputs.R and seeds.R.

inputs <- new.env(parent = baseenv())
seeds <- new.env(parent = baseenv())
known <- new.env()
default_packages <- c("datasets", "utils", "grDevices", "graphics", "stats", "methods")

# Replaces a function of a package. `around` gets the original, and returns the replacement.
wrap <- function(package, name, around) {
  namespace <- asNamespace(package)
  original <- get(name, namespace)
  unlockBinding(name, namespace)
  assign(name, around(original), namespace)
  lockBinding(name, namespace)
}

start <- function(folder) {
  sys.source(file.path(folder, "inputs.R"), inputs, keep.source = FALSE)
  sys.source(file.path(folder, "seeds.R"), seeds, keep.source = FALSE)
  options(tailsim.seeds = seeds)
  inputs$track(folder, wrap)
  adopt <- function(package) {
    if (!is.null(known[[package]])) {
      return()
    }
    known[[package]] <- TRUE
    inputs$add_package(package, wrap)
    seeds$add_package(package, wrap, folder)
  }
  for (package in loadedNamespaces()) adopt(package)
  wrap("base", "loadNamespace", function(original) {
    function(package, ...) {
      namespace <- seeds$keeping_the_stream(original(package, ...))
      adopt(as.character(package)[1L])
      invisible(namespace)
    }
  })
}

# The user's profile, as R's own start would choose it (?Startup); NA if there is none.
find_profile <- function() {
  # The flag --no-init-file has emptied R_PROFILE_USER, so tailsim passes the user's value under another name.
  if (Sys.getenv("R_PROFILE_USER") == "") {
    own <- Sys.getenv("TAILSIM_PROFILE", NA)
    if (is.na(own)) Sys.unsetenv("R_PROFILE_USER") else Sys.setenv(R_PROFILE_USER = own)
  }
  Sys.unsetenv("TAILSIM_PROFILE")
  named <- Sys.getenv("R_PROFILE_USER", NA)
  candidates <- if (is.na(named)) c(".Rprofile", "~/.Rprofile") else named
  normalizePath(candidates[file.exists(candidates)], "/")[1L]
}

# R was started without the profile and the default packages, so that the hooks see what the profile loads. This follows R's own order.
finish_startup <- function(profile) {
  if (Sys.getenv("R_DEFAULT_PACKAGES") == "methods") {
    Sys.unsetenv("R_DEFAULT_PACKAGES")
    options(defaultPackages = union(default_packages, getOption("defaultPackages")))
  }
  if (!is.na(profile)) inputs$run_profile(profile)
  first <- get0(".First", globalenv(), mode = "function")
  if (!is.null(first)) first()
  .First.sys()
}
