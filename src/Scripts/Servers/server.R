# Loads a user's R script and calls its functions. OutgoingPacket.cs, VectorBuffer.cs, Exchange.cs and ScriptProcess.cs give the protocol.
# This code lives in an environment of its own under base R, so the global one holds only the script's variables.

state <- new.env()
state$bindings <- list()

folder <- Sys.getenv("TAILSIM_FOLDER")
session <- new.env(parent = baseenv())
sys.source(file.path(folder, "session.R"), session, keep.source = FALSE)

kinds <- c(real = 0, whole = 1, flag = 2, text = 3, other = 4)
max_warnings <- 10L
head_doubles <- 3L
part_pattern <- "^(estimate|se|lower|upper|k|threshold)[.].*"

# R gives most of these conditions no class of their own. Its messages are always in English here.
machine_pattern <- paste(
  "there is no package called", "namespace load failed", "unable to load shared object", "is not an exported object",
  "cannot open", "No space left on device", "error in running command", "unable to fork", "did not deliver",
  "Cluster setup failed", "creation of server socket failed", "error reading from connection",
  sep = "|"
)

# Packets ----------------------------------------------------------------------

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
  read_columns(next_numbers())
  TRUE
}

# Skips the two bytes of padding, and leaves the exchange ready for the mark of the first call.
read_columns <- function(doubles) {
  # Without a flush, the C library would keep what it read ahead for the last packet.
  flush(state$exchange)
  seek(state$exchange, 2, rw = "read")
  state$columns <- unserialize(state$exchange)
  seek(state$exchange, 8 * doubles, rw = "write")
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

# The numbers are a vector, or a list of vectors. They go in one write, which the network stack does not hold back.
send <- function(numbers, texts = character()) {
  bytes <- writeBin(enc2utf8(texts), raw(), useBytes = TRUE)
  frame <- unlist(list(sum(lengths(numbers)), length(texts), length(bytes), numbers), use.names = FALSE)
  writeBin(if (length(bytes) == 0L) frame else c(writeBin(frame, raw()), bytes), state$channel)
}

refuse <- function(line, text) send(c(1, line), text)

stop_run <- function(line, text) {
  refuse(line, text)
  quit(save = "no")
}

# The script -------------------------------------------------------------------

# The innermost line of the script that is being run; 0 if there is none.
current_line <- function() {
  for (call in rev(sys.calls())) {
    place <- attr(call, "srcref")
    if (identical(attr(place, "srcfile"), state$file)) {
      return(place[1L])
    }
  }
  0L
}

load_script <- function() {
  texts <- next_texts(3L)
  lines <- strsplit(texts[3L], "\n", fixed = TRUE)[[1L]]
  state$file <- srcfilecopy("script", lines)
  profile <- session$find_profile()
  failure <- tryCatch(is.null(session$finish_startup(profile)), error = identity)
  if (inherits(failure, "error")) {
    return(refuse(0, paste0("R could not start, because of an error in ", profile, ": ", conditionMessage(failure))))
  }
  setwd(texts[2L])
  code <- tryCatch(parse(text = lines, srcfile = state$file, keep.source = TRUE, encoding = "UTF-8"), error = identity)
  if (inherits(code, "error")) {
    return(refuse_syntax(conditionMessage(code), length(lines)))
  }
  session$seeds$start(1L)
  for (i in seq_along(code)) {
    failure <- tryCatch(is.null(eval(code[[i]], globalenv())), error = identity)
    if (inherits(failure, "error")) {
      return(refuse(attr(code, "srcref")[[i]][1L], conditionMessage(failure)))
    }
  }
  session$seeds$finish_loading()
  send(0)
}

probe_packages <- function() {
  for (name in next_texts(next_numbers())) suppressWarnings(requireNamespace(name, quietly = TRUE))
  send(0)
}

refuse_syntax <- function(text, last_line) {
  first <- strsplit(text, "\n", fixed = TRUE)[[1L]][1L]
  place <- regmatches(first, regexec("(script:|line )([0-9]+)", first))[[1L]]
  line <- if (length(place) == 0L) 0 else min(as.double(place[3L]), last_line)
  refuse(line, paste("syntax error:", sub("^script:[0-9]+:[0-9]+: ", "", first)))
}

describe_function <- function() {
  found <- get0(next_texts(), globalenv(), mode = "function", inherits = FALSE)
  if (is.null(found)) {
    known <- Filter(function(name) is.function(globalenv()[[name]]), ls(globalenv()))
    return(send(c(0, 0, length(known)), known))
  }
  declared <- as.list(formals(args(found)))
  named <- declared[names(declared) != "..."]
  required <- vapply(named, function(default) identical(as.character(default), "") && is.name(default), TRUE)
  place <- attr(found, "srcref")
  line <- if (identical(attr(place, "srcfile"), state$file)) place[1L] else 0
  send(c(0, 1, line, length(named) < length(declared), length(named), required), as.character(names(named)))
}

bind_function <- function() {
  name <- next_texts()
  binding <- list(constants = next_map())
  binding$whole <- next_texts(next_numbers())
  binding$each <- next_texts(next_numbers())
  binding$gives_one_value <- next_numbers() != 0
  binding$columns <- c(binding$whole, binding$each)
  given <- c(names(binding$constants), binding$columns)
  binding$call <- as.call(c(get(name, globalenv(), mode = "function"), sapply(given, as.name, simplify = FALSE)))
  state$bindings <- c(state$bindings, list(binding))
  send(0)
}

# Calls ------------------------------------------------------------------------

add_texts <- function(texts) state$result_texts[[length(state$result_texts) + 1L]] <- texts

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

# c(estimate = fit["shape"]) gets the name estimate.shape, of which only the first part is the user's.
part_names <- function(labels) {
  parts <- sub(part_pattern, "\\1", labels)
  if ("estimate" %in% parts && !anyDuplicated(parts)) parts else labels
}

# Where one value is expected, several named ones are sent as parts even without an estimate, so that the error can list the names.
encode_result <- function(result, gives_one_value) {
  if (is.matrix(result) && any(c("estimate", "x") %in% colnames(result))) {
    result <- as.data.frame(result)
  }
  labels <- names(result)
  if (!is.list(result) && any(grepl(".", labels, fixed = TRUE))) labels <- part_names(labels)
  has_columns <- if (is.list(result)) length(labels) > 0L else "estimate" %in% labels || (gives_one_value && length(labels) > 1L)
  if (!has_columns) {
    return(c(0, encode_column(result)))
  }
  add_texts(labels)
  c(length(labels), unlist(lapply(unclass(result), encode_column), use.names = FALSE))
}

add_message <- function(is_error, line, condition) {
  text <- paste(conditionMessage(condition), collapse = " ")
  state$messages[[length(state$messages) + 1L]] <- c(is_error, grepl(machine_pattern, text, useBytes = TRUE), state$calls - 1L, line)
  # The size of an overflowing stack differs from process to process.
  if (startsWith(text, "C stack usage")) text <- "C stack usage is too close to the limit"
  state$message_texts[[length(state$message_texts) + 1L]] <- text
}

log_error <- function(condition) {
  # A lack of memory depends on the machine, so it must not be stored as a result.
  text <- conditionMessage(condition)[1L]
  if (grepl("^(cannot allocate|vector memory)", text)) stop_run(state$error_line, text)
  add_message(TRUE, state$error_line, condition)
}

log_warning <- function(condition) {
  if (getOption("warn") >= 2L) {
    return()
  }
  state$warnings <- state$warnings + 1L
  if (getOption("warn") >= 0L && state$warnings <= max_warnings) add_message(FALSE, current_line(), condition)
  tryInvokeRestart("muffleWarning")
}

# Gives the batch's columns their types, and returns the place of each in state$columns.
place_columns <- function(kind, size, start) {
  sizes <- lengths(state$columns)
  places <- match(start, head_doubles + cumsum(sizes + 1) - sizes)
  for (place in unique(places[kind == kinds[["whole"]]])) state$columns[[place]] <- as.integer(state$columns[[place]])
  for (place in unique(places[kind == kinds[["flag"]]])) state$columns[[place]] <- as.logical(state$columns[[place]])
  for (i in which(kind == kinds[["text"]])) {
    places[i] <- length(state$columns) + 1L
    state$columns[[places[i]]] <- state$texts[start[i] + seq_len(size[i])]
  }
  places
}

# Reads the rest of the command "call". For each call: its seed, its position in its sample's grid, the places of its columns,
# and whether a later call needs them too.
next_calls <- function(binding) {
  count <- next_numbers()
  samples <- matrix(next_numbers(count * (2L + 3L * length(binding$columns))), ncol = count)
  columns <- matrix(samples[-(1:2), ], nrow = 3L)
  sample_of_call <- rep.int(seq_len(count), samples[2L, ])
  places <- matrix(place_columns(columns[1L, ], columns[2L, ], columns[3L, ]), ncol = count)[, sample_of_call, drop = FALSE]
  list(
    seeds = as.integer(samples[1L, sample_of_call] %% .Machine$integer.max), positions = sequence(samples[2L, ]),
    places = places, is_shared = array(duplicated(c(places), fromLast = TRUE), dim(places))
  )
}

# Returns the function that makes one of the batch's calls. Whatever all calls need is looked up here, once.
caller <- function(binding, calls) {
  exchange <- state$exchange
  start_seeds <- session$seeds$start
  gives_one_value <- binding$gives_one_value
  columns <- state$columns
  constants <- binding$constants
  arguments <- binding$columns
  is_whole <- arguments %in% binding$whole
  places <- calls$places
  is_shared <- calls$is_shared
  function(call) {
    # Marks the call as begun. cat() also flushes, and is quicker than writeBin().
    cat(".", file = exchange)
    state$warnings <- 0L
    state$error_line <- 0L
    # No two calls get the same vector, since compiled code can change one in place.
    frame <- new.env(hash = FALSE, parent = globalenv())
    for (name in names(constants)) frame[[name]] <- c(constants[[name]])
    for (i in seq_along(arguments)) {
      column <- columns[[places[i, call]]]
      frame[[arguments[i]]] <- if (!is_whole[i]) column[calls$positions[call]] else if (is_shared[i, call]) column[] else column
    }
    start_seeds(calls$seeds[call])
    result <- eval(binding$call, frame)
    is_plain <- is.double(result) && is.null(attributes(result))
    if (is_plain) c(0, 0, length(result), result) else encode_result(result, gives_one_value)
  }
}

call_on_batch <- function() {
  binding <- state$bindings[[next_numbers()]]
  calls <- next_calls(binding)
  call_once <- caller(binding, calls)
  results <- rep(list(-1), length(calls$seeds))
  state$calls <- 0L
  state$result_texts <- state$messages <- state$message_texts <- list()
  # Setting up a handler can cost more than a call, so one handler serves until there is an error.
  while (state$calls < length(results)) {
    tryCatch(
      withCallingHandlers(
        for (call in (state$calls + 1L):length(results)) {
          state$calls <- call
          results[[call]] <- call_once(call)
        },
        warning = log_warning,
        error = function(condition) state$error_line <- current_line()
      ),
      error = log_error
    )
  }
  send(c(list(0, length(state$messages)), state$messages, results), as.character(unlist(list(state$message_texts, state$result_texts))))
}

# The process ------------------------------------------------------------------

connect <- function(address) {
  month <- 30L * 24L * 3600L
  connection <- socketConnection("127.0.0.1", as.integer(address[1L]), blocking = TRUE, open = "a+b", timeout = month)
  writeBin(charToRaw(address[2L]), connection)
  connection
}

# Replaces the functions with which a script would close its connection to tailsim.
attach_guards <- function() {
  leave <- function(...) stop_run(current_line(), "the script called quit(); to give up on one sample, call stop() or return NA")
  close_others <- function() {
    for (i in seq_len(sink.number())) sink()
    sink(type = "message")
    for (id in setdiff(getAllConnections(), c(0:2, state$channel, state$exchange))) close(getConnection(id))
  }
  attach(list(quit = leave, q = leave, closeAllConnections = close_others), name = "tailsim", warn.conflicts = FALSE)
}

serve <- function() {
  address <- strsplit(Sys.getenv("TAILSIM_CHANNEL"), " ", fixed = TRUE)[[1L]]
  Sys.unsetenv(c("TAILSIM_CHANNEL", "TAILSIM_FOLDER"))
  if (!l10n_info()[["UTF-8"]]) suppressWarnings(Sys.setlocale("LC_CTYPE", "C.UTF-8"))
  state$channel <- connect(address)
  state$exchange <- file(file.path(folder, "exchange"), "w+b")
  attach_guards()
  session$start(folder)
  send(0, paste("R", getRversion()))
  while (receive()) {
    switch(next_texts(), load = load_script(), probe = probe_packages(), describe = describe_function(), bind = bind_function(),
           call = call_on_batch())
  }
  quit(save = "no")
}

serve()
