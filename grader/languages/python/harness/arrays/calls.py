"""Gets the grids ready that a call of the student's function may draw in."""

from __future__ import annotations

import sys
from functools import lru_cache
from types import ModuleType

from ..hints import Untyped
from ..importer import is_own
from ..job import DRAWS
from . import fills
from .grid import could_be_picture, is_array, size_of
from .pictures import pictures
from .real_numpy import np
from .rewrite import STORES
from .shown_names import AS_IMAGE, feeding


@lru_cache(maxsize=None)
def made_up_image() -> Untyped:
    """For a function that takes an image, where we have not seen what the program gives it."""
    is_in_colour = "cv2" in sys.modules or any(site.stores_parts for site in STORES)
    return np.zeros((480, 640, 3) if is_in_colour else (480, 640), np.uint8)


def _is_students(value: Untyped) -> bool:
    module = value.__name__ if isinstance(value, ModuleType) else type(value).__module__
    return module == "__main__" or is_own(module)


def _scopes(names: dict, objects: list) -> list[dict]:
    """The variables of the module, and the attributes of the student's objects and modules that are at hand."""
    owners = [each for each in (*objects, *names.values()) if hasattr(each, "__dict__") and _is_students(each)]
    return [*[vars(owner) for owner in owners if not isinstance(owner, type)], names]


def _keep_shown_variables(scopes: list[dict]) -> None:
    """Habit: drawing into a global image, which only the program's main part shows."""
    for level in feeding(AS_IMAGE):
        found = [scope[name] for scope in scopes for name in level if could_be_picture(scope.get(name))]
        for grid in found:
            pictures.keep(grid)
        if found:
            return


def prepare(values: list, images: list[int], names: dict, instance: object) -> None:
    """`values` are the arguments, and `images` the places of those that are something to draw on."""
    given = [at for at in images if size_of(values[at])]
    if DRAWS != "paint":
        for at in given:
            pictures.keep(values[at])
        if not given:
            _keep_shown_variables(_scopes(names, [instance, *values]))
    elif given and is_array(values[given[0]]):
        values[given[0]] = fills.show_screen_in(values[given[0]], names)
    elif not images and (found := fills.kept_image(_scopes(names, [instance, *values]), names)):
        scope, name = found
        scope[name] = fills.show_screen_in(scope[name], names)


def ink() -> int | None:
    """A colour for a function that assigns it to cells. It is unlike the usual backgrounds in an array of any type."""
    stores_colour = any(site.stores_colour for site in STORES)
    return 100 if stores_colour or (np and "cv2" in sys.modules) else None
