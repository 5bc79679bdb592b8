"""Loads a user's Python script and calls its functions. OutgoingPacket.cs, Exchange.cs and ScriptProcess.cs give the protocol."""

from __future__ import annotations

import copy
import functools
import gc
import inspect
import mmap
import os
import platform
import random
import signal
import socket
import struct
import sys
import tempfile
import traceback
import types
import warnings
from dataclasses import dataclass
from random import SystemRandom
from typing import Any, Callable, Iterable

import numpy as np
import numpy.random

REAL, WHOLE, FLAG, TEXT, OTHER = range(5)
DTYPES = (np.float64, np.int64, np.bool_)
KINDS = {"f": REAL, "i": WHOLE, "u": WHOLE, "b": FLAG}
MAX_WARNINGS = 10
THREE_NUMBERS = struct.Struct("3d")
Generators = (np.random.Generator, np.random.RandomState, random.Random)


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

    def add_result(self, result: Any) -> None:
        if type(result) is np.ndarray and result.ndim == 1 and result.dtype.char == "d":
            self.pieces += (THREE_NUMBERS.pack(0, REAL, len(result)), result.tobytes())
            return
        if isinstance(result, float):
            self.add(0, REAL, 1, result)
            return
        columns = named_columns(result)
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


def named_columns(result: Any) -> dict[Any, Any]:
    """The columns of a dict, a data frame, a named tuple or a record array; none for anything else."""
    if hasattr(result, "_asdict"):
        return dict(result._asdict())
    if hasattr(result, "keys") and (not hasattr(result, "dtype") or "estimate" in result.keys()):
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


class SharedGenerator:
    """The generator behind a module's functions. Seeding can cost more than a call, so it starts once the module is used."""

    def __init__(self, seed_with: Callable[[int], None], *modules: types.ModuleType) -> None:
        self.seed_with = seed_with
        self.modules = modules
        self.seed = 0
        self.is_touched = False
        watched = type("module", (types.ModuleType,), {"__getattribute__": lambda module, name: self.touch(module, name)})
        for module in modules:
            module.__class__ = watched

    def start(self, seed: int) -> None:
        self.seed = seed
        if self.is_touched:
            self.seed_with(seed)

    def touch(self, touched: types.ModuleType, name: str) -> Any:
        for module in self.modules:
            module.__class__ = types.ModuleType
        self.is_touched = True
        self.seed_with(self.seed)
        return getattr(touched, name)


class Entropy:
    """Replaces the system's entropy, so that a generator made without a seed follows from the call's."""

    def __init__(self) -> None:
        self.seed = 0
        self.used = 0
        seed_instance = random.Random.seed
        setattr(np.random.bit_generator, "randbits", self.bits)
        setattr(random.Random, "seed", lambda own, a=None, version=2: seed_instance(own, self.bits(128) if a is None else a, version))
        self.python = SharedGenerator(random.seed, random)
        self.numpy = SharedGenerator(np.random.seed, np.random, np.random.mtrand)

    def start(self, seed: int) -> None:
        self.seed = seed
        self.used = 0
        self.python.start(seed)
        self.numpy.start(seed & 0xFFFFFFFF)

    def bits(self, count: int) -> int:
        self.used += 1
        return (self.used << 64 | self.seed) % (1 << count)


def living_generators() -> list[Any]:
    return [item for item in gc.get_objects() if issubclass(type(item), Generators) and type(item) is not SystemRandom]


def reseed(generator: Any, seed: int) -> None:
    if isinstance(generator, random.Random):
        generator.seed(seed)
    elif isinstance(generator, np.random.Generator):
        generator.bit_generator.state = type(generator.bit_generator)(seed).state
    else:
        generator.set_state(np.random.RandomState(type(generator._bit_generator)(seed)).get_state(legacy=False))


class Script:
    """A script's module, with the generators that it made as it was loaded."""

    def __init__(self) -> None:
        self.path = ""
        self.module = types.ModuleType("tailsim_script")
        self.generators: list[tuple[Any, int]] = []

    def load(self, path: str, folder: str, source: str) -> None:
        self.path = self.module.__file__ = path
        sys.modules[self.module.__name__] = self.module
        sys.path.insert(0, folder)
        os.chdir(folder)
        earlier = living_generators()
        exec(compile(source, self.path, "exec", dont_inherit=True), vars(self.module))
        # A generator that the script keeps must be reseeded for each call. Its next draw gives it a stream of its own.
        kept = [generator for generator in living_generators() if generator not in earlier]
        self.generators = [(generator, int(generator.random() * 2**53) << 64) for generator in kept]

    def line_of(self, frames: Iterable[tuple[types.FrameType, int]]) -> int:
        """The first of these lines that is the script's; 0 if none is."""
        return next((line for frame, line in frames if frame.f_code.co_filename == self.path), 0)

    def line_of_error(self, error: BaseException) -> int:
        if isinstance(error, SyntaxError) and error.filename == self.path:
            return error.lineno or 0
        return self.line_of(reversed(list(traceback.walk_tb(error.__traceback__))))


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


class Server:
    def __init__(self) -> None:
        self.entropy = Entropy()
        self.script = Script()
        self.bindings: list[Binding] = []
        self.messages: list[tuple[bool, int, int, str]] = []
        self.calls = 0
        self.warnings = 0
        warnings.resetwarnings()
        warnings.simplefilter("always")
        warnings.showwarning = self.log_warning

    def answer(self, command: Command) -> Reply:
        try:
            return {"load": self.load, "describe": self.describe, "bind": self.bind, "call": self.call}[command.text()](command)
        except BaseException as error:
            return Reply(1, self.script.line_of_error(error), texts=[error_text(error)])

    def load(self, command: Command) -> Reply:
        self.entropy.start(1)
        self.script.load(path=command.text(), folder=command.text(), source=command.text())
        return Reply(0)

    def describe(self, command: Command) -> Reply:
        members = vars(self.script.module)
        function = members.get(command.text())
        if not callable(function):
            known = [name for name, member in members.items() if inspect.isfunction(member)]
            return Reply(0, 0, len(known), texts=known)
        declared = inspect.signature(function).parameters.values()
        named = [one for one in declared if one.kind not in (one.VAR_POSITIONAL, one.VAR_KEYWORD)]
        takes_any = any(one.kind == one.VAR_KEYWORD for one in declared)
        code = getattr(inspect.unwrap(function), "__code__", None)
        line = code.co_firstlineno if code is not None and code.co_filename == self.script.path else 0
        required = [one.default is one.empty for one in named]
        return Reply(0, 1, line, takes_any, len(named), *required, texts=[one.name for one in named])

    def bind(self, command: Command) -> Reply:
        function = by_name(vars(self.script.module)[command.text()])
        self.bindings.append(Binding(function, command.mapping(), whole=command.names(), each=command.names()))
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
        numbers = [number for entry in self.messages for number in entry[:3]]
        reply = Reply(0, len(self.messages), *numbers, texts=[entry[3] for entry in self.messages] + results.texts)
        reply.pieces += results.pieces
        return reply

    def call_once(self, binding: Binding, arguments: dict[str, Any], seed: int, results: Reply) -> None:
        self.calls += 1
        self.warnings = 0
        self.entropy.start(seed)
        for generator, mark in self.script.generators:
            reseed(generator, mark | seed)
        try:
            result = binding.function(**arguments)
        except MemoryError:
            # A lack of memory depends on the machine, so it must not be stored as a result.
            raise
        except Exception as error:
            self.messages.append((True, self.calls - 1, self.script.line_of_error(error), error_text(error)))
            results.add(-1)
        else:
            results.add_result(result)

    def log_warning(self, message: Warning | str, category: type[Warning], *_: Any, **__: Any) -> None:
        self.warnings += 1
        if self.warnings <= MAX_WARNINGS:
            line = self.script.line_of(traceback.walk_stack(sys._getframe()))
            self.messages.append((False, self.calls - 1, line, f"{category.__name__}: {message}"))


def by_name(function: Callable[..., Any]) -> Callable[..., Any]:
    """The function, taking even its positional-only arguments by name."""
    leading = [one for one in inspect.signature(function).parameters.values() if one.kind == one.POSITIONAL_ONLY]
    if not leading:
        return function

    def call(**arguments: Any) -> Any:
        positional = [arguments.pop(one.name, one.default) for one in leading]
        return function(*positional, **arguments)

    return call


def connect(port: str, token: str) -> socket.socket:
    connection = socket.create_connection(("127.0.0.1", int(port)))
    connection.sendall(token.encode())
    return connection


def start_watchdog(lifeline: socket.socket) -> None:
    """Forks a process that kills this one and its children when tailsim is gone. An endless loop would never notice that."""
    os.setpgid(0, 0)
    if os.fork() != 0:
        return
    dismissal = b""
    try:
        dismissal = lifeline.recv(1)
    finally:
        if not dismissal:
            os.killpg(0, signal.SIGKILL)
        os._exit(0)


def serve() -> None:
    address = os.environ.pop("TAILSIM_CHANNEL").split()
    lifeline = connect(*address)
    if hasattr(os, "fork"):
        start_watchdog(lifeline)
    channel = connect(*address)
    channel.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    incoming = channel.makefile("rb")
    descriptor, path = tempfile.mkstemp(prefix="tailsim-")
    server = Server()
    Reply(0, texts=[f"Python {platform.python_version()}, NumPy {np.__version__}", "", path]).send(channel)
    exchange = memoryview(b"")
    while incoming.peek(1):
        count, _, text_bytes = THREE_NUMBERS.unpack(incoming.read(THREE_NUMBERS.size))
        numbers = incoming.read(8 * int(count))
        texts = incoming.read(int(text_bytes)).decode().split("\0")
        if len(exchange) < os.fstat(descriptor).st_size:
            exchange = memoryview(mmap.mmap(descriptor, 0))
        server.answer(Command(numbers, texts, exchange)).send(channel)


serve()
