# Logs the user's files of code and the packages that a script loads. InputLog.cs describes the log.

state <- new.env()
state$tracks_files <- TRUE
logged <- new.env()
generated <- new.env()
seen <- new.env()
open_file <- file

code_pattern <- "[.]([RrSsq]|c|cc|cpp|h|hpp|f|f90|stan)$"
base_packages <- c(
  "base", "compiler", "datasets", "graphics", "grDevices", "grid", "methods", "parallel", "splines", "stats", "stats4", "tcltk", "tools",
  "utils"
)

# One write for each record, since forked processes append to the same file.
add_record <- function(kind, name, value) {
  key <- paste(kind, name, value)
  if (!is.null(logged[[key]])) {
    return()
  }
  logged[[key]] <- TRUE
  connection <- open_file(state$log, "ab")
  on.exit(close(connection))
  writeBin(writeBin(enc2utf8(c(kind, name, value)), raw(), useBytes = TRUE), connection)
}

is_one_path <- function(path) is.character(path) && length(path) == 1L && !is.na(path) && nzchar(path)

full_path <- function(path) file.path(normalizePath(dirname(path), "/", mustWork = FALSE), basename(path))

# The files of installed packages, and those that the script writes itself, are not the user's.
add_file <- function(path) {
  if (!state$tracks_files || !is_one_path(path) || !file.exists(path)) {
    return()
  }
  path <- full_path(path)
  written <- sprintf("%.6f", file.mtime(path))
  if (identical(seen[[path]], written) || !is.null(generated[[path]])) {
    return()
  }
  seen[[path]] <- written
  packages <- vapply(setdiff(loadedNamespaces(), "base"), installed_path, "")
  others <- paste0(normalizePath(c(R.home(), .libPaths(), packages[nzchar(packages)], tempdir(), dirname(state$log)), "/", FALSE), "/")
  if (!any(startsWith(path, others))) add_record("file", path, written)
}

# Empty for a package that was loaded from its sources, whose files are the user's.
installed_path <- function(package) {
  path <- c(.getNamespaceInfo(asNamespace(package), "path"), "")[1L]
  if (file.exists(file.path(path, "Meta", "package.rds"))) path else ""
}

add_package <- function(package, wrap) {
  if (!package %in% base_packages) add_record("package", package, getNamespaceVersion(package)[[1L]])
  if (package == "Rcpp") {
    wrap("Rcpp", "sourceCpp", function(original) {
      function(file = "", ...) {
        add_file(file)
        original(file, ...)
      }
    })
  }
}

# A file is code if source() or one of its relatives opens it, or if its name says so.
add_opened <- function(path, mode, opener) {
  if (!is_one_path(path)) {
    return()
  }
  if (grepl("[wa]", mode)) {
    generated[[full_path(path)]] <- TRUE
  } else if (grepl(code_pattern, path) || any(vapply(list(source, sys.source, parse), identical, TRUE, opener))) {
    add_file(path)
  }
}

track <- function(folder, wrap) {
  state$log <- file.path(folder, "inputs.log")
  wrap("base", "file", function(original) {
    function(description = "", open = "", ...) {
      add_opened(description, open, if (sys.parent() > 0L) sys.function(sys.parent()))
      original(description, open, ...)
    }
  })
  wrap("base", "dyn.load", function(original) {
    function(x, ...) {
      # library.dynam() loads the compiled code of a package.
      if (sys.parent() == 0L || !identical(sys.function(sys.parent()), library.dynam)) add_file(x)
      original(x, ...)
    }
  })
  wrap("base", "packageNotFoundError", function(original) {
    function(package, ...) {
      for (name in package) add_record("module", name, "")
      original(package, ...)
    }
  })
}

# The profile in the home folder belongs to the machine, as a package does. Any other belongs to the project.
run_profile <- function(path) {
  state$tracks_files <- path != normalizePath("~/.Rprofile", "/", mustWork = FALSE)
  on.exit(state$tracks_files <- TRUE)
  if (!state$tracks_files) add_record("package", "~/.Rprofile", substr(tools::md5sum(path), 1L, 8L))
  source(path)
}
