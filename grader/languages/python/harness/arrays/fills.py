"""Gives a fill its screen in the array that it takes, or in the grid that it keeps in a variable."""

from __future__ import annotations

import _ast as ast
from functools import lru_cache

from ..compiler import statements
from ..hints import Untyped
from ..job import ENTRY, words
from ..screen import screen
from ..stage import stage
from ..tree import walk
from .grid import is_array, size_of
from .journal import journal_of
from .mirror import Mirror, holding_screen
from .rewrite import STORES, first_axis
from .shown_names import AS_IMAGE, feeding

OTHER_SCREENS = {"get_pixel", "getPixel", "get_at", "getpixel", "glReadPixels", "pixels3d", "pixels2d"}
TOO_SMALL = "The exercise's regions are larger than the program's image, whose size it has written in."
NOT_NUMBERS = "The exercise's colours are numbers, and the program's image holds something else."
WHICH_AXIS = "The grader took the first index of the program's image for y, but the code does not say."


@lru_cache(maxsize=None)
def _compared() -> list[ast.AST]:
    nodes = [part for node, _ in statements(ENTRY["file"], True) for part in walk(node)]
    return [part for node in nodes if isinstance(node, ast.Compare) for part in walk(node)]


def _compared_numbers(names: dict) -> set[int]:
    values = [
        names.get(part.id) if isinstance(part, ast.Name) else getattr(part, "value", None) for part in _compared()
    ]
    return {value for value in values if type(value) is int}


def _list_holding_screen(grid: list, is_x_first: bool) -> None:
    """As `holding_screen`, for a list of lists, which can grow where it is."""
    least = (screen.width + 1, screen.height + 1) if is_x_first else (screen.height + 1, screen.width + 1)
    rows, columns = map(max, least, (len(grid), len(grid[0])))
    grid[:] = [[screen.outside] * columns for _ in range(rows)]
    for at, colour in enumerate(screen.colours):
        y, x = divmod(at, screen.width)
        grid[x if is_x_first else y][y if is_x_first else x] = colour
    x_at, y_at = (0, 1) if is_x_first else (1, 0)
    journal_of(grid).forward = lambda entry: screen.put(entry[x_at], entry[y_at], entry[2])


def show_screen_in(pattern: Untyped, names: dict) -> Untyped:
    """Gives the grid to use, which is a larger one if the program's own array has no room."""
    is_x_first = first_axis() == "x"
    before = size_of(pattern) or ()
    if is_array(pattern):
        grid = Mirror(holding_screen(pattern, is_x_first), is_x_first).array
    else:
        grid = pattern
        if type(grid[0][0]) is not int:
            stage.doubt = NOT_NUMBERS
        _list_holding_screen(grid, is_x_first)
    outgrown = [old for old, new in zip(before, size_of(grid) or ()) if new > old + 1]
    if {size - less for size in outgrown for less in (0, 1)} & _compared_numbers(names):
        stage.doubt = TOO_SMALL
    elif not first_axis():
        stage.doubt = WHICH_AXIS
    return grid


def _is_image(grid: Untyped) -> bool:
    if not all(size_of(grid) or [0]):
        return False
    return grid.dtype.kind in "iuf" if is_array(grid) else type(grid[0][0]) is not bool


def kept_image(scopes: list[dict], names: dict) -> tuple[dict, str] | None:
    """Where the image is: the grid that the program shows, or else the one that it assigns to and that is no mask."""
    if any(word not in names for word in OTHER_SCREENS & words()):
        return None
    for level in [*feeding(AS_IMAGE), [site.name for site in STORES]]:
        for scope in scopes:
            for name in level:
                if _is_image(scope.get(name)):
                    return scope, name
    return None
