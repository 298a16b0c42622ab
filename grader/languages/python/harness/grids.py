"""The harness's way into arrays/, which is loaded only for a program that may keep its picture in a grid."""

from __future__ import annotations

import _ast as ast
import os

from .hints import TYPE_CHECKING
from .job import SOURCES

if TYPE_CHECKING:
    from .arrays.pictures import Pictures

HAS_NUMPY = "RASTERGRADE_NUMPY_FOLDER" in os.environ

pictures: Pictures | None = None


def load() -> Pictures:
    global pictures
    from .arrays import calls as calls
    from .arrays.pictures import pictures as loaded

    pictures = loaded
    return loaded


def load_if_needed() -> None:
    """Done before the student's time starts."""
    lines = [line for text in SOURCES.values() for line in text.splitlines()]
    if HAS_NUMPY or any("=" in line.partition("][")[2] or "imshow" in line for line in lines):
        load()


def watch_cells(tree: ast.Module) -> None:
    if pictures:
        from .arrays.rewrite import watch_cells

        watch_cells(tree)


def begin() -> None:
    if pictures:
        pictures.begin()


def settle(failure: dict | None) -> dict | None:
    """Records a picture that is in a grid. Gives the call's failure, which may only now come to light."""
    if not pictures or (failure and failure["kind"] not in ("exception", "bad-value")):
        return failure
    return pictures.settle() or failure


def describe(view: dict | None) -> dict | None:
    return pictures.describe(view) if pictures else view
