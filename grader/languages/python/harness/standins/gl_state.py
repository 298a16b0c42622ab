"""OpenGL's colours and switches, and its window."""

from __future__ import annotations

from collections.abc import Callable

from ..colours import BLACK, pack
from ..hints import Untyped
from ..job import DRAWS, IS_PROGRAM
from ..library import lack
from ..stage import number, stage
from .gl_matrix import matrices
from .marks import Brush, whole

CURRENT_BIT, COLOUR_BIT = 0x1, 0x4000
BLEND, SCISSOR_TEST, FILL, BACK = 0x0BE2, 0x0C11, 0x1B02, 0x0405


class State:
    """Colours are red, green, blue and alpha, up to 255."""

    def __init__(self) -> None:
        self.colour: tuple = (255, 255, 255, 255)
        self.clear_colour: tuple = (0, 0, 0, 255)
        self.point_size: float = 1
        self.is_filling = True
        self.is_blending = self.is_scissoring = False
        self.scissor: tuple | None = None
        self.pushed: tuple = ()

    def start_call(self) -> None:
        """Each call of a function starts as the set-up left things."""
        if not IS_PROGRAM:
            kept = dict(vars(self))
            stage.undo_later(lambda: vars(self).update(kept))

    def ink(self) -> tuple:
        return self.colour if self.is_blending else self.colour[:3]


state = State()
stage.resets.append(state.__init__)
stage.starts.append(state.start_call)
_brush = Brush(stage.window, lambda parts: pack(*[part + 0.5 for part in parts[:3]], *parts[3:]))


def open_window(width: int, height: int) -> None:
    stage.open_window("OpenGL", width, height, False, BLACK)


def ensure_window() -> None:
    """Nobody knows the colour of a window that the program did not open."""
    if stage.view is None:
        stage.open_window("OpenGL", 300, 300, False)


def brush() -> Brush:
    """Ready for a mark."""
    if state.is_scissoring and state.scissor:
        _brush.clip_to(*state.scissor)
    else:
        _brush.clip = None
    if _brush.clip:
        left, bottom, right, top = [min(max(edge, -1e9), 1e9) for edge in _brush.clip]
        (x0, y0), (x1, y1) = matrices.from_window(left, bottom), matrices.from_window(right, top)
        _brush.clip = (min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))
    return _brush


def _parts(given: Untyped, scale: float) -> tuple:
    parts = [min(255, max(0, number(part, "A colour") * scale)) for part in (given if given[1:] else given[0])]
    return (*parts, 255)[:4]


def colour_setter(scale: float) -> Callable:
    def set_colour(*given: Untyped) -> None:
        state.colour = _parts(given, scale)

    return set_colour


def set_clear_colour(red: float, green: float, blue: float, alpha: float) -> None:
    state.clear_colour = _parts((red, green, blue), 255)
    # The glClear that goes with it may be in code that is never run.
    if stage.loading:
        stage.clear(stage.window, _brush.colour(state.clear_colour))


def clear(mask: int) -> None:
    if not isinstance(mask, int):
        lack(f"glClear({getattr(mask, '_name', mask)})")
    if mask & COLOUR_BIT and DRAWS != "paint":
        ensure_window()
        ready = brush()
        if ready.clip:
            corners = matrices.from_window(0, 0), matrices.from_window(stage.window.width, stage.window.height)
            ready.shape("glClear", "box", corners, state.clear_colour, filled=True)
        else:
            ready.clear(state.clear_colour)


def switch(is_on: bool) -> Callable:
    def set_switch(feature: object) -> None:
        if feature == BLEND:
            state.is_blending = is_on
        elif feature == SCISSOR_TEST:
            state.is_scissoring = is_on

    return set_switch


def set_scissor(x: int, y: int, width: int, height: int) -> None:
    state.scissor = tuple(map(whole, (x, y, x + width, y + height)))


def set_point_size(size: float) -> None:
    state.point_size = size


def set_polygon_mode(face: object, mode: object) -> None:
    state.is_filling = state.is_filling if face == BACK else mode == FILL


def push_attributes(mask: object) -> None:
    has_colour = isinstance(mask, int) and mask & CURRENT_BIT
    state.pushed += (state.colour if has_colour else None,)


def pop_attributes() -> None:
    if state.pushed:
        state.colour, state.pushed = state.pushed[-1] or state.colour, state.pushed[:-1]


FUNCTIONS = {
    "glClear": clear,
    "glClearColor": set_clear_colour,
    "glColor": colour_setter(255),
    "glEnable": switch(True),
    "glDisable": switch(False),
    "glScissor": set_scissor,
    "glPointSize": set_point_size,
    "glPolygonMode": set_polygon_mode,
    "glPushAttrib": push_attributes,
    "glPopAttrib": pop_attributes,
}
