"""pygame's colours, rectangles and vectors."""

from __future__ import annotations

from collections.abc import Iterator
from math import cos, hypot, radians, sin

from ..colours import NAMED, named, unpack
from ..hints import Untyped
from ..job import DRAWS
from ..library import StandIn
from ..screen import Loose, screen, to_rgb
from .marks import flattened, pairs, whole

# pygame's names are X11's.
NAMES = {**NAMED, "green": 0x00FF00, "gray": 0xBEBEBE, "purple": 0xA020F0, "maroon": 0xB03060}


def _part(at: int) -> property:
    return property(lambda self: self[at], lambda self, value: self.__setitem__(at, value))


class Color(Loose):
    r, g, b, a = map(_part, range(4))

    def __init__(self, *parts: Untyped) -> None:
        given: Untyped = parts[0] if len(parts) == 1 else parts
        if DRAWS == "paint":
            given = (
                screen.palette[given]
                if isinstance(given, int) and given in range(16)
                else to_rgb(given) or (128, 128, 128)
            )
        elif isinstance(given, str):
            given = unpack(named(given, NAMES))
        elif not hasattr(given, "__len__"):
            given = whole(given).to_bytes(4, "big")
        super().__init__((*given, 255)[:4])

    def __eq__(self, other: object) -> bool:
        """A fill's screen has no alpha."""
        if DRAWS != "paint" and isinstance(other, (list, tuple)):
            return list(self) == [*other, 255][:4]
        return super().__eq__(other)

    __hash__ = Loose.__hash__


def _along(start: str, size: str, halves: int) -> property:
    """A place on a rectangle, so many halves of the way across it. Setting it moves the rectangle."""

    def offset(rect: Rect) -> int:
        return getattr(rect, size) * halves // 2

    return property(
        lambda rect: getattr(rect, start) + offset(rect),
        lambda rect, value: setattr(rect, start, whole(value) - offset(rect)),
    )


def _both(*names: str) -> property:
    def set_both(rect: Rect, values: tuple) -> None:
        for name, value in zip(names, values):
            setattr(rect, name, whole(value))

    return property(lambda rect: tuple([getattr(rect, name) for name in names]), set_both)


def _alias(name: str) -> property:
    return property(lambda rect: getattr(rect, name), lambda rect, value: setattr(rect, name, whole(value)))


class Rect(StandIn):
    _title = "pygame.Rect"
    left, centerx, right = (_along("x", "w", halves) for halves in range(3))
    top, centery, bottom = (_along("y", "h", halves) for halves in range(3))
    width, height, size = _alias("w"), _alias("h"), _both("w", "h")
    topleft, midtop, topright = (_both(across, "top") for across in ("left", "centerx", "right"))
    midleft, center, midright = (_both(across, "centery") for across in ("left", "centerx", "right"))
    bottomleft, midbottom, bottomright = (_both(across, "bottom") for across in ("left", "centerx", "right"))

    def __init__(self, *parts: object) -> None:
        numbers = flattened(parts)
        if len(numbers) != 4:
            raise TypeError("Argument must be rect style object")
        self.x, self.y, self.w, self.h = map(whole, numbers)

    def __len__(self) -> int:
        return 4

    def __iter__(self) -> Iterator[int]:
        return iter((whole(self.x), whole(self.y), self.w, self.h))

    def __getitem__(self, at: Untyped) -> Untyped:
        return list(self)[at]

    def move(self, *step: object) -> Rect:
        [(x, y)] = pairs(step)
        return Rect(self.x + whole(x), self.y + whole(y), self.w, self.h)

    def move_ip(self, *step: object) -> None:
        self.topleft = self.move(*step).topleft

    def contains(self, *rect: object) -> bool:
        other = Rect(*rect)
        return self.x <= other.x and self.y <= other.y and other.right <= self.right and other.bottom <= self.bottom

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

    def __floordiv__(self, divisor: float) -> Vector2:
        return Vector2(self.x // divisor, self.y // divisor)

    __radd__, __rmul__ = __add__, __mul__

    def length(self) -> float:
        return hypot(self.x, self.y)

    def rotate(self, degrees: float) -> Vector2:
        c, s = cos(radians(degrees)), sin(radians(degrees))
        return Vector2(self.x * c - self.y * s, self.x * s + self.y * c)
