"""Takes a rough copy of the program's variables, to tell a still picture from an animation that is counting a pause."""

from __future__ import annotations

import sys
from types import FunctionType, GeneratorType, MethodType

from .hints import Untyped
from .job import SOURCES

DEPTH = 3
# Of a longer list, only the length is noted.
MOST_ITEMS = 32


def _is_students(kind: Untyped) -> bool:
    return getattr(sys.modules.get(kind.__module__), "__file__", None) in SOURCES


def _parts(value: Untyped) -> Untyped:
    if isinstance(value, dict):
        return value.values()
    if isinstance(value, (list, tuple, set)):
        return value
    if isinstance(value, GeneratorType):
        return value.gi_frame.f_locals.values() if value.gi_frame else ()
    if isinstance(value, MethodType):
        return [value.__self__]
    if isinstance(value, FunctionType):
        return [value.__dict__, value.__defaults__] if value.__code__.co_filename in SOURCES else ()
    is_students = _is_students(value if isinstance(value, type) else type(value))
    return getattr(value, "__dict__", {}).values() if is_students else ()


def _copy(value: object, depth: int) -> object:
    if value is None or isinstance(value, (int, float, str)):
        return value
    parts = _parts(value)
    return [_copy(part, depth - 1) for part in parts] if depth and len(parts) <= MOST_ITEMS else len(parts)


def variables(*more: object) -> list:
    scopes: dict[int, dict] = {}
    frame = sys._getframe()
    while frame:
        if frame.f_code.co_filename in SOURCES:
            scopes.update({id(scope): scope for scope in (frame.f_locals, frame.f_globals)})
        frame = frame.f_back
    values = [value for scope in scopes.values() for value in scope.values()]
    return [_copy(value, DEPTH) for value in (*values, *more)]
