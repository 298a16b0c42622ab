"""OpenGL's 4 by 4 matrices, as tuples of four rows."""

from __future__ import annotations

from math import cos, radians, sin, sqrt, tan

from ..affine import snapped

IDENTITY = ((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1))


def product(outer: tuple, inner: tuple) -> tuple:
    if outer is IDENTITY or inner is IDENTITY:
        return inner if outer is IDENTITY else outer
    columns = list(zip(*inner))
    return tuple([tuple([a * p + b * q + c * r + d * s for p, q, r, s in columns]) for a, b, c, d in outer])


def translation(x: float, y: float, z: float) -> tuple:
    return ((1, 0, 0, x), (0, 1, 0, y), (0, 0, 1, z), (0, 0, 0, 1))


def scaling(x: float, y: float, z: float) -> tuple:
    return ((x, 0, 0, 0), (0, y, 0, 0), (0, 0, z, 0), (0, 0, 0, 1))


def _unit(x: float, y: float, z: float) -> tuple:
    length = sqrt(x * x + y * y + z * z) or 1
    return x / length, y / length, z / length


def _cross(u: tuple, v: tuple) -> tuple:
    return u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]


def rotation(degrees: float, x: float, y: float, z: float) -> tuple:
    if x == y == z == 0:
        return IDENTITY
    x, y, z = _unit(x, y, z)
    c, s = cos(radians(degrees)), sin(radians(degrees))
    if degrees % 90 == 0:
        c, s = snapped(c), snapped(s)
    t = 1 - c
    return (
        (x * x * t + c, x * y * t - z * s, x * z * t + y * s, 0),
        (y * x * t + z * s, y * y * t + c, y * z * t - x * s, 0),
        (z * x * t - y * s, z * y * t + x * s, z * z * t + c, 0),
        (0, 0, 0, 1),
    )


def ortho(left: float, right: float, bottom: float, top: float, near: float = -1, far: float = 1) -> tuple:
    if left == right or bottom == top or near == far:
        # Such as a window fitted to a level line. OpenGL leaves its matrix alone.
        return IDENTITY
    centred = translation(-(left + right) / 2, -(bottom + top) / 2, (near + far) / 2)
    return product(scaling(2 / (right - left), 2 / (top - bottom), -2 / (far - near)), centred)


def frustum(left: float, right: float, bottom: float, top: float, near: float, far: float) -> tuple:
    width, height, depth = right - left, top - bottom, far - near
    return (
        (2 * near / width, 0, (right + left) / width, 0),
        (0, 2 * near / height, (top + bottom) / height, 0),
        (0, 0, -(far + near) / depth, -2 * far * near / depth),
        (0, 0, -1, 0),
    )


def perspective(degrees: float, aspect: float, near: float, far: float) -> tuple:
    zoom, depth = 1 / tan(radians(degrees) / 2), far - near
    return (
        (zoom / aspect, 0, 0, 0),
        (0, zoom, 0, 0),
        (0, 0, -(far + near) / depth, -2 * far * near / depth),
        (0, 0, -1, 0),
    )


def look_at(*numbers: float) -> tuple:
    """The eye, the point that it looks at, and the way up."""
    eye, centre, up = numbers[:3], numbers[3:6], numbers[6:]
    back = _unit(*[here - there for here, there in zip(eye, centre)])
    side = _unit(*_cross(up, back))
    turn = ((*side, 0), (*_cross(back, side), 0), (*back, 0), (0, 0, 0, 1))
    return product(turn, translation(-eye[0], -eye[1], -eye[2]))


def on_plane(matrix: tuple) -> tuple | None:
    """What it does to the plane z = 0, as affine.py writes that. None if the plane is seen at a slant."""
    (a, c, _, e), (b, d, _, f), _, (across, up, _, w) = matrix
    if across or up or w <= 0:
        return None
    return (a, b, c, d, e, f) if w == 1 else tuple([value / w for value in (a, b, c, d, e, f)])
