"""pygame's colours, rectangles and vectors."""

from __future__ import annotations

from collections.abc import Iterator
from math import cos, hypot, radians, sin

from ..hints import Untyped
from ..library import StandIn
from ..screen import Loose, to_rgb
from .marks import pairs, whole


class Color(Loose):
    r, g, b, a = (property(lambda self, at=at: self[at]) for at in range(4))

    def __init__(self, *parts: object) -> None:
        super().__init__((*(to_rgb(parts[0] if len(parts) == 1 else parts) or (128, 128, 128)), 255))


class Rect(StandIn):
    _title = "pygame.Rect"
    left, top = property(lambda self: self.x), property(lambda self: self.y)
    width, height = property(lambda self: self.w), property(lambda self: self.h)
    right, bottom = property(lambda self: self.x + self.w), property(lambda self: self.y + self.h)
    centerx, centery = property(lambda self: self.x + self.w // 2), property(lambda self: self.y + self.h // 2)
    center, size = property(lambda self: (self.centerx, self.centery)), property(lambda self: (self.w, self.h))
    topleft = property(lambda self: (self.x, self.y))

    def __init__(self, *parts: object) -> None:
        corner, size = pairs(parts[0] if len(parts) == 1 else parts)
        self.x, self.y, self.w, self.h = map(whole, (*corner, *size))

    def __iter__(self) -> Iterator[int]:
        return iter((self.x, self.y, self.w, self.h))

    def collidepoint(self, *point: object) -> bool:
        [(x, y)] = pairs(point)
        return self.x <= x < self.right and self.y <= y < self.bottom


class Vector2(StandIn):
    _title = "pygame.Vector2"

    def __init__(self, x: Untyped = 0.0, y: float | None = None) -> None:
        self.x, self.y = map(float, (x, y) if y is not None else x if hasattr(x, "__len__") else (x, x))

    def __len__(self) -> int:
        return 2

    def __iter__(self) -> Iterator[float]:
        return iter((self.x, self.y))

    def __getitem__(self, at: int) -> float:
        return (self.x, self.y)[at]

    def __eq__(self, other: Untyped) -> bool:
        return hasattr(other, "__len__") and tuple(self) == tuple(other)

    def __add__(self, other: tuple) -> Vector2:
        return Vector2(self.x + other[0], self.y + other[1])

    def __sub__(self, other: tuple) -> Vector2:
        return Vector2(self.x - other[0], self.y - other[1])

    def __mul__(self, factor: float) -> Vector2:
        return Vector2(self.x * factor, self.y * factor)

    def __truediv__(self, divisor: float) -> Vector2:
        return Vector2(self.x / divisor, self.y / divisor)

    __radd__, __rmul__ = __add__, __mul__

    def length(self) -> float:
        return hypot(self.x, self.y)

    def rotate(self, degrees: float) -> Vector2:
        c, s = cos(radians(degrees)), sin(radians(degrees))
        return Vector2(self.x * c - self.y * s, self.x * s + self.y * c)
