"""Logs the user's files of code and the packages that a script loads. InputLog.cs describes the log."""

from __future__ import annotations

import os
import sys
import types
from importlib.machinery import ModuleSpec
from typing import Any

FOLDER = os.path.dirname(__file__)
STANDARD_LIBRARY = os.path.dirname(os.__file__) + os.sep
PACKAGE_FOLDERS = {"site-packages", "dist-packages"}

logged: set[tuple[str, str, str]] = set()
generated: set[str] = set()


def add_record(kind: str, name: str, value: str) -> None:
    """One write for each record, since child processes append to the same file."""
    if (kind, name, value) not in logged:
        logged.add((kind, name, value))
        with open(os.path.join(FOLDER, "inputs.log"), "ab", buffering=0) as log:
            log.write(os.fsencode(f"{kind}\0{name}\0{value}\0"))


def is_installed(path: str) -> bool:
    return not PACKAGE_FOLDERS.isdisjoint(path.split(os.sep))


def is_standard(path: str) -> bool:
    return path.startswith(("<", FOLDER + os.sep)) or (path.startswith(STANDARD_LIBRARY) and not is_installed(path))


def is_users(path: str) -> bool:
    return not is_standard(path) and not is_installed(path)


def full_path(path: str) -> str:
    return os.path.join(os.path.realpath(os.path.dirname(path)), os.path.basename(path))


def add_file(path: str) -> str:
    """Returns the path that it logged, or an empty one. A file that the script has written itself is not logged."""
    if not is_users(path):
        return ""
    path = full_path(path)
    if path in generated or not os.path.isfile(path):
        return ""
    add_record("file", path, f"{os.stat(path).st_mtime:.6f}")
    return path


def add_module(spec: ModuleSpec) -> None:
    """Call it before the module runs, so that a later change to its file is noticed."""
    path = add_file(getattr(spec.loader, "archive", spec.origin) or "") if spec.has_location else ""
    if path and "." not in spec.name:
        add_record("module", spec.name, path)


def add_package(spec: ModuleSpec, module: types.ModuleType) -> None:
    """Call it after the module has run. One of the user's own counts as a package too if it declares a version."""
    path = spec.origin or ""
    if "." in spec.name or not spec.has_location or is_standard(path):
        return
    declared = getattr(module, "__dict__", {}).get("__version__")
    version = declared if isinstance(declared, str) else installed_version(spec)
    if version or is_installed(path):
        add_record("package", spec.name, version)


def installed_version(spec: ModuleSpec) -> str:
    """From the name of its dist-info folder. importlib.metadata would take longer to import than most scripts."""
    folder = os.path.dirname(spec.origin or "")
    folder = folder if spec.submodule_search_locations is None else os.path.dirname(folder)
    for entry in sorted(os.listdir(folder)) if os.path.isdir(folder) else []:
        stem, extension = os.path.splitext(entry)
        name, _, version = stem.partition("-")
        if extension in (".dist-info", ".egg-info") and name.lower() == spec.name.lower():
            return version
    return ""


class MissingModules:
    """The last finder of modules, which is asked only for those that no other finds."""

    @staticmethod
    def find_spec(name: str, path: Any = None, target: Any = None) -> None:
        frame = sys._getframe(1)
        while frame.f_back is not None and is_standard(frame.f_code.co_filename) and "importlib" in frame.f_code.co_filename:
            frame = frame.f_back
        # Libraries look for many optional modules that decide nothing.
        if path is None and is_users(frame.f_code.co_filename):
            add_record("module", name, "")


def audit(event: str, arguments: tuple[Any, ...]) -> None:
    """Sees the code that is loaded without an import, as by exec, runpy, a loader or ctypes."""
    if event == "exec":
        add_file(getattr(arguments[0], "co_filename", "<string>"))
    elif event in ("open", "ctypes.dlopen") and isinstance(arguments[0], (str, os.PathLike)):
        path = os.fsdecode(arguments[0])
        if event == "ctypes.dlopen":
            add_file(path)
        elif path.endswith(".py") and arguments[2] & (os.O_WRONLY | os.O_RDWR):
            generated.add(full_path(path))
        elif path.endswith(".py"):
            add_file(path)


def track() -> None:
    sys.addaudithook(audit)
    sys.meta_path.append(MissingModules)
