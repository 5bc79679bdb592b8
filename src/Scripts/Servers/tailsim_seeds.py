"""Seeds the generators that a script can use: those of random, NumPy and Numba, the ones that it keeps, and those of its pools."""

from __future__ import annotations

import contextlib
import functools
import gc
import hashlib
import os
import random
import tempfile
import types
from random import SystemRandom
from typing import Any, Callable, Iterable, Iterator

import numpy as np
import numpy.random

Generators = (np.random.Generator, np.random.RandomState, random.Random)


class SharedGenerator:
    """The generator behind a module's functions. Seeding can cost more than a call, so it starts once the module is used."""

    def __init__(self, seed_with: Callable[[int], None], get_state: Any, set_state: Any, *modules: types.ModuleType) -> None:
        self.seed_with = seed_with
        self.get_state = get_state
        self.set_state = set_state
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

    @contextlib.contextmanager
    def started_at(self, seed: int) -> Iterator[None]:
        """Afterwards the generator continues where it was."""
        earlier_seed = self.seed
        earlier_state = self.get_state() if self.is_touched else None
        self.start(seed)
        try:
            yield
        finally:
            self.start(earlier_seed)
            if earlier_state is not None:
                self.set_state(earlier_state)


class Seeds:
    """Also replaces the system's entropy, so that a generator made without a seed follows from the call's."""

    def __init__(self) -> None:
        self.seed = 0
        self.used = 0
        self.forks = 0
        self.tasks = 0
        self.seeders: list[Callable[[int], None]] = []
        seed_instance = random.Random.seed
        setattr(np.random.bit_generator, "randbits", self.bits)
        setattr(random.Random, "seed", lambda own, a=None, version=2: seed_instance(own, self.bits(128) if a is None else a, version))
        # The names of temporary files must differ between processes, and must not use up a call's entropy.
        setattr(tempfile, "_Random", SystemRandom)
        self.python = SharedGenerator(random.seed, random.getstate, random.setstate, random)
        self.numpy = SharedGenerator(np.random.seed, np.random.get_state, np.random.set_state, np.random, np.random.mtrand)
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_parent=self.next_fork_seed, after_in_child=lambda: self.start(self.next_fork_seed()))

    def start(self, seed: int) -> None:
        self.seed = seed
        self.used = self.forks = self.tasks = 0
        self.python.start(seed)
        self.numpy.start(seed & 0xFFFFFFFF)
        for seeder in self.seeders:
            seeder(seed)

    def bits(self, count: int) -> int:
        self.used += 1
        return (self.used << 64 | self.seed) % (1 << count)

    def next_fork_seed(self) -> int:
        self.forks += 1
        return derive(self.seed, "fork", self.forks)

    def next_task_seed(self) -> int:
        self.tasks += 1
        return derive(self.seed, "task", self.tasks)

    def add_seeder(self, seeder: Callable[[int], None]) -> None:
        self.seeders.append(seeder)
        seeder(self.seed)

    @contextlib.contextmanager
    def adopting_generators(self) -> Iterator[None]:
        """A generator that the enclosed code keeps is reseeded for each call. Its next draw gives it a stream of its own."""
        earlier = living_generators()
        yield
        for generator in living_generators():
            if generator not in earlier:
                self.add_seeder(functools.partial(reseed, generator, int(generator.random() * 2**53) << 64))

    @contextlib.contextmanager
    def importing(self, name: str) -> Iterator[None]:
        """A module is imported in only one call of each process. It must neither use nor shift the random numbers of that call."""
        earlier = (self.seed, self.used)
        known = len(self.seeders)
        self.seed, self.used = derive(name), 0
        try:
            with self.python.started_at(self.seed), self.numpy.started_at(self.seed & 0xFFFFFFFF):
                yield
        finally:
            self.seed, self.used = earlier
            for seeder in self.seeders[known:]:
                seeder(self.seed)


def derive(*parts: object) -> int:
    """A seed of 53 bits, as tailsim's own have."""
    return int.from_bytes(hashlib.sha512(repr(parts).encode()).digest()[:8], "little") >> 11


def living_generators() -> list[Any]:
    return [item for item in gc.get_objects() if issubclass(type(item), Generators) and type(item) is not SystemRandom]


def reseed(generator: Any, stream: int, seed: int) -> None:
    if isinstance(generator, random.Random):
        generator.seed(stream | seed)
    elif isinstance(generator, np.random.Generator):
        generator.bit_generator.state = type(generator.bit_generator)(stream | seed).state
    else:
        generator.set_state(np.random.RandomState(type(generator._bit_generator)(stream | seed)).get_state(legacy=False))


class Task:
    """A function that seeds the process of a pool before it runs there. Which process takes which task is a matter of timing."""

    def __init__(self, function: Callable[..., Any], seed: int) -> None:
        self.function = function
        self.seed = seed
        self.sender = os.getpid()

    def __call__(self, /, *arguments: Any, **keys: Any) -> Any:
        if os.getpid() != self.sender:
            SEEDS.start(self.seed)
        return self.function(*arguments, **keys)


def seed_numba(helpers: Any) -> None:
    def seed_with(seed: int) -> None:
        helpers.rnd_seed(helpers.rnd_get_np_state_ptr(), derive(seed, "numba") & 0xFFFFFFFF)
        helpers.rnd_seed(helpers.rnd_get_py_state_ptr(), derive(seed, "numba's random") & 0xFFFFFFFF)

    SEEDS.add_seeder(seed_with)


def seed_pool(module: Any) -> None:
    generate = module.Pool._guarded_task_generation
    apply_async = module.Pool.apply_async

    def seeded_tasks(pool: Any, *arguments: Any) -> Iterator[Any]:
        seed = SEEDS.next_task_seed()
        return ((job, i, Task(function, derive(seed, i)), *rest) for job, i, function, *rest in generate(pool, *arguments))

    def seeded_apply(pool: Any, func: Any, *arguments: Any, **keys: Any) -> Any:
        return apply_async(pool, Task(func, SEEDS.next_task_seed()), *arguments, **keys)

    module.Pool._guarded_task_generation = seeded_tasks
    module.Pool.apply_async = seeded_apply


def seed_executor(module: Any) -> None:
    submit = module.ProcessPoolExecutor.submit

    def seeded_submit(executor: Any, function: Any, /, *arguments: Any, **keys: Any) -> Any:
        return submit(executor, Task(function, SEEDS.next_task_seed()), *arguments, **keys)

    module.ProcessPoolExecutor.submit = seeded_submit


def seed_joblib(module: Any) -> None:
    run = module.Parallel.__call__

    def seeded_run(parallel: Any, iterable: Iterable[Any]) -> Any:
        seed = SEEDS.next_task_seed()
        return run(parallel, ((Task(function, derive(seed, i)), *rest) for i, (function, *rest) in enumerate(iterable)))

    module.Parallel.__call__ = seeded_run


# What to do once each of these modules has been imported.
ADAPTERS: dict[str, Callable[[Any], None]] = {
    "numba._helperlib": seed_numba,
    "multiprocessing.pool": seed_pool,
    "concurrent.futures.process": seed_executor,
    "joblib.parallel": seed_joblib,
}
SEEDS = Seeds()
