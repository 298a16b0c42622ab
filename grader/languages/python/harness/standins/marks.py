"""Library shapes, of which the smallest are how students plot one pixel."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable

from ..affine import apply
from ..colours import TRANSPARENT, colour_of
from ..hints import Untyped
from ..job import DRAWS
from ..library import lack
from ..screen import screen
from ..sheet import Sheet
from ..stage import number, stage

FAR = float("inf")
UNIT = 1.000001
LARGE_RASTER = 1000
# A larger picture is scenery.
WIDEST_SPRITE = 32


class Brush:
    """Draws on a sheet. `read` turns a colour as the library takes it into one that is recorded."""

    def __init__(self, sheet: Sheet, read: Callable[[Untyped], int] = colour_of) -> None:
        self.sheet, self.read = sheet, read
        self.clip: tuple | None = None
        self._known: dict[object, int] = {}

    def colour(self, given: object) -> int:
        if type(given) not in (tuple, str):
            return self.read(given)
        try:
            return self._known[given]
        except KeyError:
            return self._known.setdefault(given, self.read(given))
        except TypeError:
            return self.read(given)

    def clip_to(self, x0: float, y0: float, x1: float, y1: float) -> None:
        """An edge at or beyond the sheet's cuts nothing off, as the exercise does not know the sheet's size."""
        lows = [low if low > 0 else -FAR for low in (x0, y0)]
        highs = [high if high < size else FAR for high, size in ((x1, self.sheet.width), (y1, self.sheet.height))]
        self.clip = None if (*lows, *highs) == (-FAR, -FAR, FAR, FAR) else (*lows, *highs)

    def dot(self, x: float, y: float, given: object) -> None:
        if type(x) is not int or type(y) is not int:
            x, y = number(x), number(y)
        clip = self.clip
        if screen.present:
            screen.put(x, y, given)
        elif not clip or (clip[0] <= x < clip[2] and clip[1] <= y < clip[3]):
            screen.put(x, y, given, self.sheet, self.colour(given))

    def clear(self, given: object) -> None:
        if self.clip and not screen.present:
            self.patch("fill", "box", (0, 0), (self.sheet.width, self.sheet.height), given, filled=True)
        else:
            stage.clear(self.sheet, self.colour(given))

    def shape(self, call: str, kind: str, points: Iterable, given: object, filled: bool = False) -> dict | None:
        points = [(number(point[0]), number(point[1])) for point in points]
        if self.clip:
            left, top, right, bottom = self.clip
            inside = [(min(max(x, left), right), min(max(y, top), bottom)) for x, y in points]
            if inside != points and DRAWS in ("lines", "triangles") and kind != "box":
                lack(f"{call} across the edge of a clipping area")
            if kind == "box":
                points = inside
                if inside[0][0] == inside[1][0] or inside[0][1] == inside[1][1]:
                    return None
        stage.use(self.sheet)
        return stage.shape(call, kind, points, self.colour(given), filled)

    def patch(
        self, call: str, kind: str, corner: Untyped, opposite: Untyped, given: object, filled: bool = False
    ) -> None:
        """A box or an oval."""
        x0, y0, x1, y1 = map(number, (*corner, *opposite))
        if abs(x1 - x0) > UNIT or abs(y1 - y0) > UNIT:
            self.shape(call, kind, [(x0, y0), (x1, y1)], given, filled)
        elif kind == "oval" and x0 % 1 == 0.5 == y0 % 1:
            self.dot((x0 + x1) / 2, (y0 + y1) / 2, given)
        else:
            self.dot(min(x0, x1), min(y0, y1), given)

    def disc(self, call: str, centre: Untyped, radius: float, given: object, filled: bool = False) -> None:
        x, y = number(centre[0]), number(centre[1])
        if radius <= 0.5:
            self.dot(x, y, given)
        else:
            self.shape(call, "oval", [(x - radius, y - radius), (x + radius, y + radius)], given, filled)

    def path(self, call: str, points: Untyped, given: object) -> None:
        if len(points) == 2 and points[0][0] == points[1][0] and points[0][1] == points[1][1]:
            self.dot(points[0][0], points[0][1], given)
        else:
            self.shape(call, "path", points, given)

    def polygon(self, call: str, points: list, given: object, filled: bool = False) -> None:
        """An upright rectangle is a box, however it is drawn."""
        if is_upright_rectangle(points):
            self.patch(call, "box", points[0], points[2], given, filled)
        else:
            self.shape(call, "polygon", points, given, filled)

    def look(self, fill: object, outline: object, is_cell: bool = False) -> tuple[object, bool]:
        """The colour that a figure is seen by, and whether it is filled. None stands for no fill or no outline.

        One that is filled with the background is seen by its outline, unless it is a box that may be a grid's cell.
        """
        blanks = (self.sheet.background, TRANSPARENT)
        has_outline = outline is not None and self.colour(outline) not in blanks and not screen.present
        if fill is None or (has_outline and not is_cell and self.colour(fill) in blanks):
            return outline, False
        return fill, True

    def raster(self, call: str, x: int, y: int, rows: list[list]) -> None:
        """A block of pixels. A large one is a box of its commonest colour, with the others on it."""
        ground = None
        if len(rows) * len(rows[0]) > LARGE_RASTER and not screen.present:
            ground = Counter(cell for row in rows for cell in row).most_common(1)[0][0]
            self.shape(call, "box", [(x, y), (x + len(rows[0]), y + len(rows))], ground, filled=True)
        for down, row in enumerate(rows):
            for across, cell in enumerate(row):
                if ground is None or cell != ground:
                    self.dot(x + across, y + down, cell)

    def stamp(self, call: str, source: Sheet, matrix: tuple, ground: object) -> None:
        """Draws another sheet here. `ground` is the colour that it hides things with, or None if it hides nothing."""
        corner, opposite = apply(matrix, 0, 0), apply(matrix, source.width, source.height)
        is_pixel = source.width == source.height == 1
        is_sprite = source.has_old_marks and not is_pixel and source.width <= WIDEST_SPRITE
        if is_sprite and ground is not None and self.colour(ground) == self.sheet.background:
            lack("a sprite that the set-up code drew, whose own background rubs out what is under it")
        if ground is not None and (is_pixel or DRAWS != "paint"):
            self.patch(call, "box", corner, opposite, ground, filled=True)
        self.copy(source, matrix)

    def copy(self, source: Sheet, matrix: tuple) -> None:
        if self.clip and source in stage.used:
            lack("a copy of a drawing into a clipping area")
        stage.copy(source, self.sheet, matrix)


def is_upright_rectangle(points: list) -> bool:
    if len(points) != 4:
        return False
    (x0, y0), second, (x1, y1), fourth = map(tuple, points)
    return x0 != x1 and y0 != y1 and {second, fourth} == {(x0, y1), (x1, y0)}


_window = Brush(stage.window)
patch, disc, path = _window.patch, _window.disc, _window.path


def flattened(values: Untyped) -> list:
    flat = list(values)
    while any(map(_is_nested, flat)):
        flat = [part for value in flat for part in (value if _is_nested(value) else [value])]
    return flat


def pairs(values: Untyped) -> list[tuple]:
    """Points from any nesting of x, y, x, y."""
    flat = flattened(values)
    return list(zip(flat[::2], flat[1::2]))


def whole_pair(position: Untyped) -> tuple[int, int]:
    if not (type(position) is tuple or _is_nested(position)) or len(position) != 2:
        raise TypeError(f"a position must be a pair of numbers, and this one is {repr(position)[:60]}")
    x, y = position
    return (x, y) if type(x) is type(y) is int else (whole(x), whole(y))


def _is_nested(value: object) -> bool:
    return hasattr(type(value), "__len__") and not isinstance(value, str) and getattr(value, "ndim", 1) != 0


def whole(value: object) -> int:
    """As a parameter that is an int in the real library."""
    return value if type(value) is int else int(number(value))
