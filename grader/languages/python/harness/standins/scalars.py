"""numpy's numbers, which give inf or nan where Python's raise an error."""

from __future__ import annotations

import operator
from collections.abc import Callable
from math import copysign, inf, nan

from ..hints import Untyped

ARITHMETIC = "add sub mul truediv floordiv mod pow".split()


class Scalar:
    ndim, shape = 0, ()

    def astype(self, dtype: object) -> object:
        return scalar(caster(dtype)(self))

    def item(self) -> float:
        return plain(self)

    tolist = item

    def __neg__(self) -> Scalar:
        return scalar(-plain(self))

    def __abs__(self) -> Scalar:
        return scalar(abs(plain(self)))


class Float(Scalar, float):
    pass


class Integer(Scalar, int):
    pass


class Truth(Integer):
    any = all = lambda self: bool(self)

    def __invert__(self) -> Truth:
        return Truth(not self)


def plain(value: Untyped) -> Untyped:
    return float(value) if isinstance(value, Float) else int(value) if isinstance(value, Integer) else value


def scalar(value: object) -> Untyped:
    kind = {float: Float, int: Integer, bool: Truth}.get(type(value))
    return kind(value) if kind else value


def uint8(value: Untyped) -> int:
    return int(value) & 255


def float32(value: Untyped) -> float:
    from _struct import pack, unpack

    return unpack("f", pack("f", float(value)))[0]


def caster(dtype: object) -> Callable:
    if dtype is object:
        return plain
    if callable(dtype):
        return dtype
    name = str(dtype).lstrip("<")
    named = {"uint8": uint8, "u1": uint8, "B": uint8, "float32": float32, "f": float32, "bool": bool}
    return named.get(name) or (int if name[0] in "iu" else float)


def forgiving(name: str) -> Callable:
    operation = getattr(operator, name)

    def apply(a: float, b: float) -> float:
        try:
            result = operation(a, b)
        except ZeroDivisionError:
            if name in ("floordiv", "mod") and isinstance(a, int) and isinstance(b, int):
                return 0
            return inf if name == "pow" else copysign(inf, a) if a and a == a and name != "mod" else nan
        return nan if type(result) is complex else result

    return apply


def _method(operation: Callable, is_reflected: bool) -> Callable:
    def apply(self: Scalar, other: object) -> object:
        if not isinstance(other, (int, float)):
            return NotImplemented
        a, b = plain(self), plain(other)
        return scalar(operation(b, a) if is_reflected else operation(a, b))

    return apply


for _name in ARITHMETIC:
    setattr(Scalar, f"__{_name}__", _method(forgiving(_name), False))
    setattr(Scalar, f"__r{_name}__", _method(forgiving(_name), True))
