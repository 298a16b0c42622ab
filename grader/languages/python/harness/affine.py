"""Transforms of the plane. Under (a, b, c, d, e, f), the point (x, y) goes to (ax + cy + e, bx + dy + f)."""

from __future__ import annotations

IDENTITY = (1, 0, 0, 1, 0, 0)


def translation(x: float, y: float) -> tuple:
    return (1, 0, 0, 1, x, y)


def snapped(value: float) -> float:
    """Without floating-point noise, so that a quarter turn keeps whole numbers whole."""
    whole = round(value)
    return whole if abs(value - whole) < 1e-7 else value


def apply(matrix: tuple, x: float, y: float) -> tuple[float, float]:
    a, b, c, d, e, f = matrix
    return snapped(a * x + c * y + e), snapped(b * x + d * y + f)


def compose(outer: tuple, inner: tuple) -> tuple:
    """`inner` acts first."""
    linear = (*outer[:4], 0, 0)
    return (*apply(linear, *inner[:2]), *apply(linear, *inner[2:4]), *apply(outer, *inner[4:]))


def quarter_turns(count: int, width: int, height: int) -> tuple[tuple, tuple[int, int]]:
    """What turning an image anticlockwise does to its pixels, and its new size."""
    matrix = IDENTITY
    for _ in range(count % 4):
        matrix = compose((0, -1, 1, 0, 0, width - 1), matrix)
        width, height = height, width
    return matrix, (width, height)
