"""Gives a fill its screen in the array that it takes, or in the one that it keeps in a variable."""

from __future__ import annotations

import _ast as ast
from functools import lru_cache

from ..compiler import statements
from ..hints import Untyped
from ..job import ENTRY, words
from ..stage import stage
from ..tree import walk
from .grid import is_array, size_of
from .mirror import Mirror, holding_screen
from .rewrite import STORES, first_axis
from .shown_names import AS_IMAGE, feeding

OTHER_SCREENS = {"get_pixel", "getPixel", "get_at", "getpixel", "glReadPixels", "pixels3d", "pixels2d"}
TOO_SMALL = "The exercise's regions are larger than the program's image, whose size it has written in."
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


def show_screen_in(pattern: Untyped, names: dict) -> Untyped:
    """Gives the array to use, which is a larger one if the program's own has no room."""
    is_x_first = first_axis() == "x"
    array = holding_screen(pattern, is_x_first)
    outgrown = [old for old, new in zip(pattern.shape, array.shape) if new > old + 1]
    if outgrown and {size - less for size in outgrown for less in (0, 1)} & _compared_numbers(names):
        stage.doubt = TOO_SMALL
    elif not first_axis():
        stage.doubt = WHICH_AXIS
    Mirror(array, is_x_first)
    return array


def kept_image(scopes: list[dict], names: dict) -> tuple[dict, str] | None:
    """Where the image is: the array that the program shows, or else the one that it assigns to and that is no mask."""
    if any(word not in names for word in OTHER_SCREENS & words()):
        return None
    for level in [*feeding(AS_IMAGE), [site.name for site in STORES]]:
        for scope in scopes:
            for name in level:
                value = scope.get(name)
                if is_array(value) and size_of(value) and scope[name].dtype.kind in "iuf":
                    return scope, name
    return None
