"""OpenGL's matrices. A projection or a scale only fits the window, so it and all before it are left out."""

from __future__ import annotations

from math import cos, radians, sin

from ..job import DRAWS
from ..stage import stage

MODELVIEW = 0x1700
# (x, y) becomes (ax + cy + e, bx + dy + f).
IDENTITY = (1, 0, 0, 1, 0, 0)


class Matrices:
    """The modelview stack and the projection stack. Each call of the program starts with them empty."""

    def __init__(self) -> None:
        self.projecting = False
        self.record: object = None
        self.stacks: list[list[tuple]] = []

    def stack(self) -> list[tuple]:
        if self.record is not stage.pixels:
            self.record, self.stacks = stage.pixels, [[IDENTITY], [IDENTITY]]
        return self.stacks[self.projecting]

    def set_mode(self, mode: int) -> None:
        self.projecting = mode != MODELVIEW

    def clear(self) -> None:
        self.stack()[-1] = IDENTITY

    def push(self) -> None:
        self.stack().append(self.stack()[-1])

    def pop(self) -> None:
        if len(self.stack()) > 1:
            self.stack().pop()

    def multiply(self, p: float, q: float, r: float, s: float, x: float, y: float) -> None:
        a, b, c, d, e, f = self.stack()[-1]
        self.stack()[-1] = (
            a * p + c * q,
            b * p + d * q,
            a * r + c * s,
            b * r + d * s,
            a * x + c * y + e,
            b * x + d * y + f,
        )

    def translate(self, x: float, y: float, _: float = 0) -> None:
        # A part of a pixel only aims at its middle.
        if DRAWS != "pixels" or max(abs(x), abs(y)) >= 1:
            self.multiply(1, 0, 0, 1, x, y)

    def rotate(self, degrees: float, x: float, y: float, z: float) -> None:
        angle = radians(-degrees if z < 0 else degrees)
        along, across = round(cos(angle), 12), round(sin(angle), 12)
        if x == 0 and y == 0:
            self.multiply(along, across, -across, along, 0, 0)

    def scale(self, x: float, y: float, _: float = 1) -> None:
        if len(self.stack()) > 1 and (DRAWS != "pixels" or abs(x) == abs(y) == 1):
            self.multiply(x, 0, 0, y, 0, 0)
        else:
            self.clear()

    def apply(self, x: float, y: float) -> tuple[float, float]:
        """A fill reads its pixels back, so they stay where it put them."""
        if self.record is stage.pixels and DRAWS != "paint":
            for a, b, c, d, e, f in [stack[-1] for stack in self.stacks if stack[-1] is not IDENTITY]:
                x, y = a * x + c * y + e, b * x + d * y + f
        return x, y


matrices = Matrices()
stage.resets.append(matrices.__init__)

FUNCTIONS = {
    **dict(glMatrixMode=matrices.set_mode, glLoadIdentity=matrices.clear),
    **dict(glPushMatrix=matrices.push, glPopMatrix=matrices.pop),
    **{f"glTranslate{kind}": matrices.translate for kind in ("", "f", "d")},
    **{f"glRotate{kind}": matrices.rotate for kind in ("", "f", "d")},
    **{f"glScale{kind}": matrices.scale for kind in ("", "f", "d")},
}
