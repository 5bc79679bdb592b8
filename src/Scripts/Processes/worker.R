# Loads a user's R scripts and calls their functions. Request.cs and Worker.cs describe the messages.
# This code lives in an environment of its own under base R, so the global one is the scripts' alone.

state <- new.env()
state$scripts <- list()
state$bindings <- list()
state$active <- 0L

kinds <- c(real = 0, whole = 1, flag = 2, text = 3, other = 4)
most_warnings <- 10L

# Messages ---------------------------------------------------------------------

receive <- function() {
  sizes <- readBin(state$channel, "double", 3L)
  if (length(sizes) < 3L) {
    return(FALSE)
  }
  state$numbers <- readBin(state$channel, "double", sizes[1L])
  texts <- readBin(readBin(state$channel, "raw", sizes[3L]), "character", sizes[2L])
  Encoding(texts) <- "UTF-8"
  state$texts <- texts
  state$numbers_read <- 0L
  state$texts_read <- 0L
  TRUE
}

next_numbers <- function(count = 1L) {
  from <- state$numbers_read
  state$numbers_read <- from + count
  state$numbers[seq.int(from + 1L, length.out = count)]
}

next_texts <- function(count = 1L) {
  from <- state$texts_read
  state$texts_read <- from + count
  state$texts[seq.int(from + 1L, length.out = count)]
}

next_column <- function() {
  head <- as.integer(next_numbers(2L))
  kind <- head[1L]
  size <- head[2L]
  if (kind == kinds[["text"]]) {
    return(next_texts(size))
  }
  values <- if (size >= 0L) next_numbers(size) else state$numbers[seq.int(next_numbers() + 1, length.out = -size)]
  switch(kind + 1L, values, as.integer(values), as.logical(values))
}

next_value <- function() {
  switch(next_texts(), null = NULL, number = next_numbers(), flag = next_numbers() != 0, word = next_texts(),
         list = next_list(), map = next_map())
}

# A list of numbers, of words or of flags is a vector.
next_list <- function() {
  items <- lapply(seq_len(next_numbers()), function(i) next_value())
  types <- unique(vapply(items, typeof, ""))
  if (length(types) == 1L && types != "list" && all(lengths(items) == 1L)) unlist(items) else items
}

next_map <- function() {
  keys <- next_texts(next_numbers())
  structure(lapply(keys, function(key) next_value()), names = keys)
}

# In one write, which the network stack does not hold back.
send <- function(numbers, texts = character()) {
  bytes <- writeBin(enc2utf8(texts), raw(), useBytes = TRUE)
  frame <- c(length(numbers), length(texts), length(bytes), numbers)
  writeBin(if (length(bytes) == 0L) frame else c(writeBin(frame, raw()), bytes), state$channel)
}

refuse <- function(line, text) send(c(1, line), text)

give_up <- function(line, text) {
  refuse(line, text)
  quit(save = "no")
}

# Scripts ----------------------------------------------------------------------

# Puts away all that the active script has made global: variables, options and attached packages.
put_away <- function() {
  script <- state$scripts[[state$active]]
  script$globals <- as.list.environment(globalenv(), all.names = TRUE)
  rm(list = names(script$globals), envir = globalenv())
  script$options <- options(state$options)
  script$attached <- sapply(setdiff(search(), state$search), as.environment, simplify = FALSE)
  for (name in names(script$attached)) {
    suppressWarnings(detach(name, character.only = TRUE, force = TRUE))
  }
}

activate <- function(id) {
  if (state$active == id) {
    return()
  }
  if (state$active > 0L) put_away()
  state$active <- id
  script <- state$scripts[[id]]
  list2env(script$globals, globalenv())
  options(script$options)
  for (name in rev(names(script$attached))) {
    if (startsWith(name, "package:")) {
      suppressMessages(attachNamespace(substring(name, 9L)))
    } else {
      attach(script$attached[[name]], name = name, warn.conflicts = FALSE)
    }
  }
  setwd(script$folder)
}

# The innermost line of the active script that is being run; 0 if there is none.
current_line <- function() {
  file <- state$scripts[[state$active]]$file
  for (call in rev(sys.calls())) {
    place <- attr(call, "srcref")
    if (identical(attr(place, "srcfile"), file)) {
      return(place[1L])
    }
  }
  0L
}

load_script <- function() {
  texts <- next_texts(3L)
  lines <- strsplit(texts[3L], "\n", fixed = TRUE)[[1L]]
  script <- list2env(list(folder = texts[2L], file = srcfilecopy("script", lines), globals = list(), options = state$options))
  state$scripts <- c(state$scripts, script)
  activate(length(state$scripts))
  code <- tryCatch(parse(text = lines, srcfile = script$file, keep.source = TRUE, encoding = "UTF-8"), error = identity)
  if (inherits(code, "error")) {
    return(refuse_syntax(conditionMessage(code), length(lines)))
  }
  set.seed(1L, kind = "default", normal.kind = "default", sample.kind = "default")
  for (i in seq_along(code)) {
    failure <- tryCatch(is.null(eval(code[[i]], globalenv())), error = identity)
    if (inherits(failure, "error")) {
      return(refuse(attr(code, "srcref")[[i]][1L], conditionMessage(failure)))
    }
  }
  # The first element names the kinds of generator that the script has chosen.
  script$generator <- get0(".Random.seed", globalenv(), ifnotfound = state$generator)
  send(0)
}

refuse_syntax <- function(text, last_line) {
  first <- strsplit(text, "\n", fixed = TRUE)[[1L]][1L]
  place <- regmatches(first, regexec("(script:|line )([0-9]+)", first))[[1L]]
  line <- if (length(place) == 0L) 0 else min(as.double(place[3L]), last_line)
  refuse(line, paste("syntax error:", sub("^script:[0-9]+:[0-9]+: ", "", first)))
}

describe_function <- function() {
  activate(next_numbers())
  found <- get0(next_texts(), globalenv(), mode = "function", inherits = FALSE)
  if (is.null(found)) {
    known <- Filter(function(name) is.function(globalenv()[[name]]), ls(globalenv()))
    return(send(c(0, 0, length(known)), known))
  }
  declared <- as.list(formals(args(found)))
  named <- declared[names(declared) != "..."]
  required <- vapply(named, function(default) identical(as.character(default), "") && is.name(default), TRUE)
  place <- attr(found, "srcref")
  line <- if (identical(attr(place, "srcfile"), state$scripts[[state$active]]$file)) place[1L] else 0
  send(c(0, 1, line, length(named) < length(declared), length(named), required), as.character(names(named)))
}

bind_function <- function() {
  id <- next_numbers()
  activate(id)
  name <- next_texts()
  binding <- list(script = id, constants = next_map())
  binding$whole <- next_texts(next_numbers())
  binding$each <- next_texts(next_numbers())
  given <- c(names(binding$constants), binding$whole, binding$each)
  binding$call <- as.call(c(get(name, globalenv(), mode = "function"), sapply(given, as.name, simplify = FALSE)))
  state$bindings <- c(state$bindings, list(binding))
  send(0)
}

# Calls ------------------------------------------------------------------------

add_texts <- function(texts) state$said[[length(state$said) + 1L]] <- texts

kind_of <- function(values) {
  if (sum(dim(values) > 1L) > 1L) {
    return("other")
  }
  type <- if (is.factor(values)) "character" else typeof(values)
  switch(type, double = "real", integer = "whole", logical = "flag", character = "text", "other")
}

encode_column <- function(values) {
  if (is.null(values)) values <- NaN
  kind <- kind_of(values)
  if (kind == "other") {
    add_texts(paste(if (is.list(values) && is.null(names(values))) "an unnamed" else "a", class(values)[1L]))
    return(c(kinds[[kind]], 1))
  }
  if (kind == "text") add_texts(as.character(values))
  c(kinds[[kind]], length(values), if (kind != "text") as.double(values))
}

encode_result <- function(result) {
  if (is.matrix(result) && any(c("estimate", "x") %in% colnames(result))) {
    result <- as.data.frame(result)
  }
  labels <- names(result)
  has_columns <- if (is.list(result)) length(labels) > 0L else "estimate" %in% labels
  if (!has_columns) {
    return(c(0, encode_column(result)))
  }
  add_texts(labels)
  c(length(labels), unlist(lapply(unclass(result), encode_column), use.names = FALSE))
}

add_note <- function(is_error, line, condition) {
  state$notes[[length(state$notes) + 1L]] <- c(is_error, state$calls - 1L, line)
  # The size of an overflowing stack differs from process to process.
  text <- paste(conditionMessage(condition), collapse = " ")
  if (startsWith(text, "C stack usage")) text <- "C stack usage is too close to the limit"
  state$note_texts[[length(state$note_texts) + 1L]] <- text
}

note_error <- function(condition) {
  # A lack of memory says more of the machine than of the sample, so it must not be stored.
  if (grepl("^(cannot allocate|vector memory)", conditionMessage(condition)[1L])) give_up(state$error_line, conditionMessage(condition))
  add_note(TRUE, state$error_line, condition)
}

note_warning <- function(condition) {
  if (getOption("warn") >= 2L) {
    return()
  }
  state$warnings <- state$warnings + 1L
  if (getOption("warn") >= 0L && state$warnings <= most_warnings) add_note(FALSE, current_line(), condition)
  tryInvokeRestart("muffleWarning")
}

call_once <- function(binding, whole, each, position, seed) {
  writeBin(as.raw(0L), state$pulse)
  state$calls <- state$calls + 1L
  state$warnings <- 0L
  state$error_line <- 0L
  # c() copies, since compiled code can change a vector in place.
  frame <- new.env(hash = FALSE, parent = globalenv())
  for (name in names(whole)) frame[[name]] <- c(whole[[name]])
  for (name in names(each)) frame[[name]] <- each[[name]][position]
  globals <- globalenv()
  globals[[".Random.seed"]] <- state$scripts[[binding$script]]$generator
  set.seed(seed)
  result <- eval(binding$call, frame)
  if (is.double(result) && is.null(attributes(result))) c(0, 0, length(result), result) else encode_result(result)
}

call_on_sample <- function(binding) {
  head <- next_numbers(2L)
  seed <- head[1L] %% .Machine$integer.max
  whole <- binding$constants
  each <- list()
  for (name in binding$whole) whole[[name]] <- next_column()
  for (name in binding$each) each[[name]] <- next_column()
  results <- rep(list(-1), head[2L])
  done <- 0L
  # A handler costs more than many a call, so one serves until there is an error.
  while (done < length(results)) {
    tryCatch(
      withCallingHandlers(
        while (done < length(results)) {
          done <- done + 1L
          results[[done]] <- call_once(binding, whole, each, done, seed)
        },
        warning = note_warning,
        error = function(condition) state$error_line <- current_line()
      ),
      error = note_error
    )
  }
  results
}

call_on_batch <- function() {
  binding <- state$bindings[[next_numbers()]]
  activate(binding$script)
  state$calls <- 0L
  state$said <- state$notes <- state$note_texts <- list()
  results <- lapply(seq_len(next_numbers()), function(sample) call_on_sample(binding))
  numbers <- unlist(list(0, length(state$notes), state$notes, results), use.names = FALSE)
  send(numbers, as.character(unlist(list(state$note_texts, state$said))))
}

# The process ------------------------------------------------------------------

connect <- function(address) {
  month <- 30L * 24L * 3600L
  connection <- socketConnection("127.0.0.1", as.integer(address[1L]), blocking = TRUE, open = "a+b", timeout = month)
  writeBin(charToRaw(address[2L]), connection)
  connection
}

# A fork that kills this process when tailsim is gone, which an endless loop would never notice.
start_watchdog <- function() {
  worker <- Sys.getpid()
  watch <- function() {
    dismissal <- tryCatch(readBin(state$pulse, "raw"), condition = function(condition) raw())
    if (length(dismissal) == 0L) {
      tools::pskill(worker, tools::SIGKILL)
      unlink(tempdir(), recursive = TRUE)
    }
  }
  parallel::mcparallel(watch(), mc.set.seed = FALSE, detached = TRUE)
}

# Stand-ins for the functions with which a script would cut tailsim off.
attach_guards <- function() {
  leave <- function(...) give_up(current_line(), "the script called quit(); to give up on one sample, call stop() or return NA")
  close_others <- function() {
    for (i in seq_len(sink.number())) sink()
    sink(type = "message")
    for (id in setdiff(getAllConnections(), c(0:2, state$pulse, state$channel))) close(getConnection(id))
  }
  attach(list(quit = leave, q = leave, closeAllConnections = close_others), name = "tailsim", warn.conflicts = FALSE)
}

serve <- function() {
  address <- strsplit(Sys.getenv("TAILSIM_CHANNEL"), " ", fixed = TRUE)[[1L]]
  Sys.unsetenv("TAILSIM_CHANNEL")
  if (!l10n_info()[["UTF-8"]]) suppressWarnings(Sys.setlocale("LC_CTYPE", "C.UTF-8"))
  state$pulse <- connect(address)
  if (.Platform$OS.type == "unix") start_watchdog()
  state$channel <- connect(address)
  attach_guards()
  set.seed(1L)
  state$generator <- get(".Random.seed", globalenv())
  state$options <- options()
  state$search <- search()
  send(0, c(paste("R", getRversion()), tempdir()))
  while (receive()) {
    switch(next_texts(), load = load_script(), describe = describe_function(), bind = bind_function(), call = call_on_batch())
  }
  quit(save = "no")
}

serve()
