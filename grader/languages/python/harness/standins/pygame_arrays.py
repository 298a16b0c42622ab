"""pygame.surfarray. Its arrays are indexed by x and then y."""

from __future__ import annotations

from .. import grids
from ..arrays.grid import commonest, is_array
from ..arrays.mirror import Mirror, contents_of, mirrors
from ..hints import Untyped
from ..library import lack, offer
from .pygame_surface import Surface


def _needs_numpy() -> None:
    if not grids.HAS_NUMPY:
        lack("pygame.surfarray without NumPy")


def array3d(surface: Surface) -> Untyped:
    _needs_numpy()
    return contents_of(surface._sheet(), 3).swapaxes(0, 1).copy()


def pixels3d(surface: Surface) -> object:
    """Writing to it draws on the surface."""
    sheet = surface._sheet()
    known = next((mirror for mirror in mirrors if mirror.sheet is sheet), None)
    return (known or Mirror(array3d(surface), True, sheet)).array


def blit_array(surface: Surface, array: Untyped) -> None:
    _needs_numpy()
    if not is_array(array) or array.shape[:2] != surface.get_size():
        raise ValueError("array must match surface dimensions")
    background = commonest(array)
    surface.fill([int(part) & 255 for part in background] if array.ndim == 3 else int(background))
    grids.load().paste(array, surface._sheet(), is_x_first=True)


def make_surface(array: Untyped) -> Surface:
    surface = Surface(array.shape[:2])
    blit_array(surface, array)
    return surface


offer("pygame.surfarray", {each.__name__: each for each in (array3d, pixels3d, blit_array, make_surface)})
