"""Library shapes, of which the smallest are how students plot one pixel."""

from __future__ import annotations

from ..hints import Untyped
from ..screen import screen
from ..stage import number, stage


def patch(call: str, kind: str, corner: tuple, opposite: tuple, colour: object) -> None:
    """A box or an oval."""
    x0, y0, x1, y1 = map(number, (*corner, *opposite))
    if abs(x1 - x0) <= 1.000001 and abs(y1 - y0) <= 1.000001:
        is_centred = kind == "oval" and x0 % 1 == 0.5 == y0 % 1
        screen.put(*(((x0 + x1) / 2, (y0 + y1) / 2) if is_centred else (min(x0, x1), min(y0, y1))), colour)
    else:
        stage.shape(call, kind, [(x0, y0), (x1, y1)])


def patch_between(call: str, kind: str, corners: list[tuple], colour: object) -> None:
    """As `patch`, for a library that takes any number of points. Any number but two is the student's TypeError."""
    patch(call, kind, *corners, colour)  # pyright: ignore[reportCallIssue]


def disc(call: str, centre: tuple, radius: float, colour: object) -> None:
    x, y = number(centre[0]), number(centre[1])
    if radius <= 0.5:
        screen.put(x, y, colour)
    else:
        stage.shape(call, "oval", [(x - radius, y - radius), (x + radius, y + radius)])


def path(call: str, points: list, colour: object) -> None:
    if len(points) == 2 and points[0][0] == points[1][0] and points[0][1] == points[1][1]:
        screen.put(points[0][0], points[0][1], colour)
    else:
        stage.shape(call, "path", points)


def pairs(values: Untyped) -> list[tuple]:
    """Points from any nesting of x, y, x, y."""
    flat = list(values)
    while any(isinstance(value, (list, tuple)) or getattr(value, "ndim", 0) for value in flat):
        flat = [part for value in flat for part in (value if hasattr(value, "__len__") else [value])]
    return list(zip(flat[::2], flat[1::2]))


def whole(value: object) -> int:
    """As a parameter that is an int in the real library."""
    return value if type(value) is int else int(number(value))
