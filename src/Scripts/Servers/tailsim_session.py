"""Loads a script as a module that its child processes can import too, and installs the hooks of tailsim_inputs and tailsim_seeds."""

from __future__ import annotations

import contextlib
import importlib.util
import multiprocessing
import os
import re
import sys
import threading
import types
from importlib.machinery import ModuleSpec
from typing import Any

import tailsim_inputs as inputs
from tailsim_seeds import ADAPTERS, SEEDS

SOURCE_COPY = os.path.join(inputs.FOLDER, "script.txt")


class Imports:
    """Surrounds the running of every module that is imported. importlib has no public hook for that."""

    def __init__(self) -> None:
        self.is_calling = False
        self.is_nested = False
        bootstrap: Any = sys.modules["_frozen_importlib"]
        self.original = bootstrap._load_unlocked
        bootstrap._load_unlocked = self.load

    def load(self, spec: ModuleSpec) -> Any:
        inputs.add_module(spec)
        is_late = self.is_calling and threading.current_thread() is threading.main_thread()
        module = self.load_during_call(spec) if is_late else self.original(spec)
        inputs.add_package(spec, module)
        if spec.name in ADAPTERS:
            ADAPTERS[spec.name](module)
        return module

    def load_during_call(self, spec: ModuleSpec) -> Any:
        # The search for new generators is slow, so it is made once for a module and all that it imports.
        was_nested = self.is_nested
        searches = not was_nested and not inputs.is_standard(spec.origin or "<none>")
        self.is_nested = was_nested or searches
        try:
            with SEEDS.adopting_generators() if searches else contextlib.nullcontext(), SEEDS.importing(spec.name):
                return self.original(spec)
        finally:
            self.is_nested = was_nested


class Script:
    """Finds and runs the script's module, from the text that the run started with."""

    def __init__(self, name: str, path: str) -> None:
        self.name = name
        self.path = path

    def __reduce__(self) -> tuple[Any, ...]:
        """multiprocessing pickles its configuration, which holds this script, for each process that it starts without a fork."""
        return start_child, (self.name, self.path, SEEDS.next_fork_seed())

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        loader: Any = self
        return ModuleSpec(name, loader, origin=self.path) if name == self.name else None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: types.ModuleType) -> None:
        module.__file__ = self.path
        with open(SOURCE_COPY, encoding="utf-8") as source:
            exec(compile(source.read(), self.path, "exec", dont_inherit=True), vars(module))


def module_name(path: str, source: str) -> str:
    """The name that it has in the user's own session, unless another module has that name. Numba's cache stores the name."""
    name = os.path.splitext(os.path.basename(path))[0]
    if "." in name or name in sys.modules or re.search(rf"\b(import|from) +{re.escape(name)}\b", source):
        return "tailsim_script"
    other = importlib.util.find_spec(name)
    return name if other is None or other.origin == path else "tailsim_script"


def load(path: str, folder: str, source: str) -> types.ModuleType:
    script = Script(module_name(path, source), path)
    with open(SOURCE_COPY, "w", encoding="utf-8") as copy:
        copy.write(source)
    getattr(multiprocessing.current_process(), "_config")["tailsim"] = script
    sys.path.insert(0, folder)
    os.chdir(folder)
    module = sys.modules[script.name] = types.ModuleType(script.name)
    SEEDS.start(1)
    with SEEDS.adopting_generators():
        script.exec_module(module)
    IMPORTS.is_calling = True
    return module


def start_child(name: str, path: str, seed: int) -> Script:
    script = Script(name, path)
    sys.meta_path.insert(0, script)
    SEEDS.start(seed)
    IMPORTS.is_calling = True
    return script


inputs.track()
IMPORTS = Imports()
for imported in ADAPTERS.keys() & sys.modules.keys():
    ADAPTERS[imported](sys.modules[imported])
