"""Finds what a program imports: its own files, then the stand-ins, then the standard library."""

from __future__ import annotations

import sys
from _frozen_importlib import ModuleSpec
from collections.abc import Callable
from types import ModuleType

from .clock import clock
from .grids import HAS_NUMPY
from .hints import Untyped
from .job import ENTRY, SOURCES
from .library import OFFERED
from .usage import mentions

# A library, and the file in standins/ that offers it.
STAND_INS = {
    "OpenGL": "glut",
    "glfw": "glfw",
    "pygame": "pygame",
    "matplotlib": "matplotlib",
    "pylab": "matplotlib",
    "seaborn": "matplotlib",
    "turtle": "turtle",
    "graphics": "zelle",
    "tkinter": "tkinter",
    "PIL": "pillow",
    "cv2": "opencv",
    **dict.fromkeys(["PyQt5", "PyQt6", "PySide2", "PySide6"], "qt"),
    **({} if HAS_NUMPY else {"numpy": "numpy"}),
    **dict.fromkeys(["tabulate", "prettytable", "pandas", "colorama", "msvcrt"], "console"),
}


def _own_path(name: str) -> str | None:
    """The student's file for a module, or "" for a folder that has no __init__.py."""
    steps = ENTRY["file"].split("/")[:-1]
    # A project is run from any folder above its file.
    for folder in ["".join(f"{step}/" for step in steps[:depth]) for depth in range(len(steps), -1, -1)]:
        stem = folder + name.replace(".", "/")
        for path in (f"{stem}.py", f"{stem}/__init__.py"):
            if path in SOURCES and not (path == ENTRY["file"] and name in STAND_INS):
                return path
        if name not in STAND_INS and any(path.startswith(f"{stem}/") for path in SOURCES):
            return ""
    return _on_added_path(name)


def _on_added_path(name: str) -> str | None:
    """A program that adds to `sys.path` may import a file from any of its folders."""
    ending = f"/{name.replace('.', '/')}.py"
    found = [path for path in SOURCES if path.endswith(ending)] if mentions("sys.path.") else []
    return found[0] if len(found) == 1 and name not in STAND_INS else None


def is_own(name: str) -> bool:
    # Students hand in Zelle's library with their work.
    path = _own_path(name)
    return path is not None and not (name == "graphics" and "class GraphWin" in SOURCES.get(path, ""))


class Importer:
    def __init__(self, run_file: Callable[[str, ModuleType], None]) -> None:
        self.run_file = run_file
        self.own: list[str] = []
        sys.meta_path.insert(0, self)

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        if is_own(name):
            path = _own_path(name)
            return self._spec(name, path, is_package=not path or path.endswith("__init__.py"))
        left = clock.stop()
        root = name.partition(".")[0]
        if root in STAND_INS:
            __import__(f"{__package__}.standins.{STAND_INS[root]}")
        # Loading a library is not the student's time.
        clock.start(left + 20)
        return self._spec(name, None, is_package=True) if name in OFFERED else None

    def _spec(self, name: str, origin: str | None, is_package: bool) -> ModuleSpec:
        # A loader needs only the two methods below. Their abstract class is slow to import.
        loader: Untyped = self
        return ModuleSpec(name, loader, origin=origin, is_package=is_package)

    def create_module(self, spec: ModuleSpec) -> ModuleType | None:
        return OFFERED[spec.name] if spec.origin is None else None

    def exec_module(self, module: ModuleType) -> None:
        path = module.__spec__ and module.__spec__.origin
        if path:
            self.own.append(module.__name__)
            self.run_file(path, module)

    def forget_own(self) -> None:
        while self.own:
            sys.modules.pop(self.own.pop(), None)
