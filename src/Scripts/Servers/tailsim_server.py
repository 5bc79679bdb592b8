"""Loads a user's Python script and calls its functions. OutgoingPacket.cs, Exchange.cs and ScriptProcess.cs give the protocol."""

from __future__ import annotations

import contextlib
import copy
import functools
import importlib
import inspect
import mmap
import os
import platform
import signal
import socket
import struct
import sys
import traceback
import types
import warnings
from dataclasses import dataclass
from typing import Any, Callable, Iterable

import numpy as np

import tailsim_session as session
from tailsim_inputs import FOLDER
from tailsim_seeds import SEEDS

REAL, WHOLE, FLAG, TEXT, OTHER = range(5)
DTYPES = (np.float64, np.int64, np.bool_)
KINDS = {"f": REAL, "i": WHOLE, "u": WHOLE, "b": FLAG}
MAX_WARNINGS = 10
THREE_NUMBERS = struct.Struct("3d")


class Command:
    """A packet from tailsim, read from the front."""

    def __init__(self, numbers: bytes, texts: list[str], exchange: memoryview) -> None:
        self.numbers = np.frombuffer(numbers, np.float64)
        self.position = 0
        self.all_texts = texts
        self.texts = iter(texts)
        value_bytes = 8 * self.whole()
        self.values = np.asarray(exchange[:value_bytes]).view(np.float64)
        self.marks = exchange[value_bytes:]

    def number(self) -> float:
        self.position += 1
        return float(self.numbers[self.position - 1])

    def whole(self) -> int:
        return int(self.number())

    def text(self) -> str:
        return next(self.texts)

    def names(self) -> list[str]:
        return [self.text() for _ in range(self.whole())]

    def samples(self, names: list[str]) -> tuple[list[int], list[int], dict[str, list[Any]]]:
        """Reads the rest of the command call: the samples' seeds, their numbers of calls, and their columns, which must be copied."""
        count = self.whole()
        table = self.numbers[self.position:].astype(np.int64).reshape(count, -1)
        seeds, calls, *places = table.T.tolist()
        column = functools.lru_cache(maxsize=None)(self.column)
        return seeds, calls, {name: list(map(column, *places[3 * i:3 * i + 3])) for i, name in enumerate(names)}

    def column(self, kind: int, size: int, start: int) -> Any:
        if kind == TEXT:
            return np.array(self.all_texts[start:start + size])
        return self.values[start:start + size].astype(DTYPES[kind], copy=False)

    def mapping(self) -> dict[str, Any]:
        return {name: self.value() for name in self.names()}

    def value(self) -> Any:
        kind = self.text()
        if kind == "number":
            number = self.number()
            return int(number) if number.is_integer() and abs(number) < 2**53 else number
        if kind == "flag":
            return self.number() != 0
        if kind == "word":
            return self.text()
        if kind == "list":
            return [self.value() for _ in range(self.whole())]
        return self.mapping() if kind == "map" else None


class Reply:
    """A packet to tailsim, written at the end."""

    def __init__(self, *numbers: float, texts: Iterable[str] = ()) -> None:
        self.pieces: list[bytes] = []
        self.texts = list(texts)
        self.add(*numbers)

    def add(self, *numbers: float) -> None:
        self.pieces.append(struct.pack(f"{len(numbers)}d", *numbers))

    def add_result(self, result: Any, is_one_value: bool) -> None:
        if type(result) is np.ndarray and result.ndim == 1 and result.dtype.char == "d":
            self.pieces += (THREE_NUMBERS.pack(0, REAL, len(result)), result.tobytes())
            return
        if isinstance(result, float):
            self.add(0, REAL, 1, result)
            return
        columns = named_columns(result, is_one_value)
        self.add(len(columns))
        self.texts += map(str, columns)
        for values in columns.values() or [result]:
            self.add_column(values)

    def add_column(self, values: Any) -> None:
        array = flat_array(values)
        if array is not None and array.dtype.kind in KINDS:
            self.add(KINDS[array.dtype.kind], array.size)
            self.pieces.append(array.astype(np.float64).tobytes())
        elif array is not None and all(isinstance(item, str) for item in array):
            self.add(TEXT, array.size)
            self.texts += array.tolist()
        else:
            self.add(OTHER, 1)
            kind = type(values).__name__
            is_array = isinstance(values, np.ndarray)
            self.texts.append(f"an array of {values.dtype} with shape {values.shape}" if is_array else f"an object of type {kind}")

    def send(self, channel: socket.socket) -> None:
        texts = "".join(text.replace("\0", " ") + "\0" for text in self.texts).encode(errors="replace")
        sizes = THREE_NUMBERS.pack(sum(map(len, self.pieces)) // 8, len(self.texts), len(texts))
        channel.sendall(b"".join([sizes, *self.pieces, texts]))


def named_columns(result: Any, is_one_value: bool) -> dict[Any, Any]:
    """The columns of a dict, a data frame, a named tuple or a record array; none for anything else."""
    if hasattr(result, "_asdict"):
        return dict(result._asdict())
    # The labels of a pandas Series are names of parts if they include estimate, or if there are several where one value is expected.
    if hasattr(result, "keys") and (not hasattr(result, "dtype") or "estimate" in result.keys() or (is_one_value and len(result) > 1)):
        return {name: result[name] for name in result.keys()}
    return {name: result[name] for name in getattr(getattr(result, "dtype", None), "names", None) or ()}


def flat_array(values: Any) -> Any:
    """The values in one dimension, with NaN for None and for masked ones; None if they have no such shape."""
    try:
        if hasattr(values, "filled"):
            values = values.astype(np.float64).filled(np.nan)
        array = np.asarray(values)
        if array.dtype.kind == "O" and not any(isinstance(item, str) for item in array.flat):
            array = array.astype(np.float64)
    except (TypeError, ValueError, OverflowError):
        return None
    return array.ravel() if sum(size > 1 for size in array.shape) <= 1 else None


def is_from_machine(error: BaseException | None) -> bool:
    """Whether the error, or one that caused it, depends on the machine: a module, a file or a process was missing."""
    machine_errors = (ImportError, OSError, getattr(sys.modules.get("concurrent.futures"), "BrokenExecutor", OSError))
    seen: list[BaseException] = []
    while error is not None and error not in seen:
        seen.append(error)
        error = error.__cause__ or error.__context__
    return any(isinstance(one, machine_errors) for one in seen)


def error_text(error: BaseException) -> str:
    if isinstance(error, SystemExit):
        return "the script called exit(); to give up on one sample, raise an exception or return None"
    if isinstance(error, SyntaxError):
        return f"syntax error: {error.msg}"
    return f"{type(error).__name__}: {error}" if str(error) else type(error).__name__


@dataclass
class Binding:
    function: Callable[..., Any]
    constants: dict[str, Any]
    whole: list[str]
    each: list[str]
    gives_one_value: bool


class Server:
    def __init__(self) -> None:
        self.path = ""
        self.members: dict[str, Any] = {}
        self.bindings: list[Binding] = []
        self.messages: list[tuple[bool, bool, int, int, str]] = []
        self.calls = 0
        self.warnings = 0
        warnings.resetwarnings()
        warnings.simplefilter("always")
        warnings.showwarning = self.log_warning

    def answer(self, command: Command) -> Reply:
        try:
            reply: Reply = getattr(self, command.text())(command)
            return reply
        except BaseException as error:
            return Reply(1, self.line_of_error(error), texts=[error_text(error)])

    def load(self, command: Command) -> Reply:
        self.path = command.text()
        self.members = vars(session.load(self.path, folder=command.text(), source=command.text()))
        return Reply(0)

    def probe(self, command: Command) -> Reply:
        for name in command.names():
            with contextlib.suppress(Exception, SystemExit):
                importlib.import_module(name)
        return Reply(0)

    def describe(self, command: Command) -> Reply:
        function = self.members.get(command.text())
        if not callable(function):
            known = [name for name, member in self.members.items() if inspect.isfunction(member)]
            return Reply(0, 0, len(known), texts=known)
        declared = inspect.signature(function).parameters.values()
        named = [one for one in declared if one.kind not in (one.VAR_POSITIONAL, one.VAR_KEYWORD)]
        takes_any = any(one.kind == one.VAR_KEYWORD for one in declared)
        code = getattr(inspect.unwrap(function), "__code__", None)
        line = code.co_firstlineno if code is not None and code.co_filename == self.path else 0
        required = [one.default is one.empty for one in named]
        return Reply(0, 1, line, takes_any, len(named), *required, texts=[one.name for one in named])

    def bind(self, command: Command) -> Reply:
        function = by_name(self.members[command.text()])
        self.bindings.append(Binding(function, command.mapping(), command.names(), command.names(), command.whole() != 0))
        return Reply(0)

    def call(self, command: Command) -> Reply:
        binding = self.bindings[command.whole() - 1]
        self.messages = []
        self.calls = 0
        mutable = [name for name, value in binding.constants.items() if isinstance(value, (list, dict))]
        results = Reply()
        seeds, calls, columns = command.samples(binding.whole + binding.each)
        for sample, seed in enumerate(seeds):
            for position in range(calls[sample]):
                arguments = binding.constants.copy()
                for name in mutable:
                    arguments[name] = copy.deepcopy(arguments[name])
                for name in binding.whole:
                    arguments[name] = columns[name][sample].copy()
                for name in binding.each:
                    arguments[name] = columns[name][sample].item(position)
                command.marks[self.calls] = 1
                self.call_once(binding, arguments, seed, results)
        numbers = [number for entry in self.messages for number in entry[:4]]
        reply = Reply(0, len(self.messages), *numbers, texts=[entry[4] for entry in self.messages] + results.texts)
        reply.pieces += results.pieces
        return reply

    def call_once(self, binding: Binding, arguments: dict[str, Any], seed: int, results: Reply) -> None:
        self.calls += 1
        self.warnings = 0
        SEEDS.start(seed)
        try:
            result = binding.function(**arguments)
        except MemoryError:
            # A lack of memory depends on the machine, so it must not be stored as a result.
            raise
        except Exception as error:
            self.messages.append((True, is_from_machine(error), self.calls - 1, self.line_of_error(error), error_text(error)))
            results.add(-1)
        else:
            results.add_result(result, binding.gives_one_value)

    def log_warning(self, message: Warning | str, category: type[Warning], *_: Any, **__: Any) -> None:
        self.warnings += 1
        if self.warnings <= MAX_WARNINGS:
            line = self.line_of(traceback.walk_stack(sys._getframe()))
            self.messages.append((False, False, self.calls - 1, line, f"{category.__name__}: {message}"))

    def line_of(self, frames: Iterable[tuple[types.FrameType, int]]) -> int:
        """The first of these lines that is the script's; 0 if none is."""
        return next((line for frame, line in frames if frame.f_code.co_filename == self.path), 0)

    def line_of_error(self, error: BaseException) -> int:
        if isinstance(error, SyntaxError) and error.filename == self.path:
            return error.lineno or 0
        return self.line_of(reversed(list(traceback.walk_tb(error.__traceback__))))


def by_name(function: Callable[..., Any]) -> Callable[..., Any]:
    """The function, taking even its positional-only arguments by name."""
    leading = [one for one in inspect.signature(function).parameters.values() if one.kind == one.POSITIONAL_ONLY]
    if not leading:
        return function

    def call(**arguments: Any) -> Any:
        positional = [arguments.pop(one.name, one.default) for one in leading]
        return function(*positional, **arguments)

    return call


def serve() -> None:
    # An interrupt ends the process. As an exception, a script could catch it and return a wrong result.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    port, secret = os.environ.pop("TAILSIM_CHANNEL").split()
    channel = socket.create_connection(("127.0.0.1", int(port)))
    channel.sendall(secret.encode())
    channel.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    incoming = channel.makefile("rb")
    descriptor = os.open(os.path.join(FOLDER, "exchange"), os.O_RDWR | os.O_CREAT)
    server = Server()
    Reply(0, texts=[f"Python {platform.python_version()}, NumPy {np.__version__}"]).send(channel)
    exchange = memoryview(b"")
    while incoming.peek(1):
        count, _, text_bytes = THREE_NUMBERS.unpack(incoming.read(THREE_NUMBERS.size))
        numbers = incoming.read(8 * int(count))
        texts = incoming.read(int(text_bytes)).decode().split("\0")
        if len(exchange) < os.fstat(descriptor).st_size:
            exchange = memoryview(mmap.mmap(descriptor, 0))
        server.answer(Command(numbers, texts, exchange)).send(channel)
