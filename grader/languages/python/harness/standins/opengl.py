"""OpenGL.GL and OpenGL.GLU, in immediate mode."""

from __future__ import annotations

from collections.abc import Callable
from math import floor

from ..hints import Untyped
from ..job import IS_PROGRAM, words
from ..library import lack, offer
from ..screen import screen
from ..stage import stage
from .gl_matrix import FUNCTIONS, matrices
from .marks import patch, whole

MODES = "POINTS LINES LINE_LOOP LINE_STRIP TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN QUADS QUAD_STRIP POLYGON".split()
GROUPS = {"LINES": 2, "TRIANGLES": 3, "QUADS": 4}
CONSTANTS = {
    **{f"GL_{mode}": value for value, mode in enumerate(MODES)},
    **dict(GL_FALSE=0, GL_TRUE=1, GL_UNSIGNED_BYTE=0x1401, GL_FLOAT=0x1406, GL_RGB=0x1907, GL_RGBA=0x1908),
    **dict(GL_MODELVIEW=0x1700, GL_PROJECTION=0x1701, GL_POINT=0x1B00, GL_LINE=0x1B01, GL_FILL=0x1B02),
    **dict(GL_COLOR_BUFFER_BIT=0x4000, GL_DEPTH_BUFFER_BIT=0x100),
}
IGNORED = """glClear glClearDepth glViewport glLineWidth glEnable glReadBuffer glDrawBuffer glClearColor glFinish
glDisable glBlendFunc glHint glShadeModel glDepthFunc glPolygonMode glLineStipple glPushAttrib glPopAttrib glPixelStorei
glRasterPos glRasterPos2f glRasterPos2i glRasterPos2d glRasterPos3f glWindowPos2f glWindowPos2i glGetString
glGetError"""


class State:
    def __init__(self) -> None:
        self.mode: str | None = None
        self.vertices: list[tuple] = []
        self.colour: tuple = (255, 255, 255)
        self.point_size: float = 1
        # The record that the open glBegin belongs to.
        self.record: object = None


state = State()
stage.resets.append(state.__init__)


def ensure_window() -> None:
    if stage.view is None:
        stage.open_window("OpenGL", 300, 300, False)


def begin(mode: int) -> None:
    if not isinstance(mode, int):
        lack(f"glBegin({getattr(mode, '_name', mode)})")
    if mode not in range(len(MODES)):
        raise ValueError("glBegin was given something that is not a primitive, such as GL_POINT for GL_POINTS")
    ensure_window()
    # OpenGL ignores a glBegin inside another.
    if state.mode is None or state.record is not stage.pixels:
        state.mode, state.vertices, state.record = MODES[mode], [], stage.pixels


def end() -> None:
    mode, vertices = state.mode, state.vertices
    state.mode, state.vertices = None, []
    if mode is None or not vertices or state.record is not stage.pixels:
        return
    stage.marks -= len(vertices)
    size = GROUPS.get(mode, len(vertices))
    for at in range(0, len(vertices) - size + 1, size):
        stage.shape(f"GL_{mode}", "path" if mode in ("LINES", "LINE_STRIP") else "polygon", vertices[at : at + size])


def vertex(x: Untyped, y: float | None = None, *_: float) -> None:
    x, y = matrices.apply(x[0], x[1]) if y is None else matrices.apply(x, y)
    mode = state.mode if state.record is stage.pixels else None
    # A function may leave glBegin to its caller.
    if mode == "POINTS" or (mode is None and not IS_PROGRAM):
        ensure_window()
        screen.put(x, y, state.colour)
    elif mode:
        state.vertices.append((x, y))
        stage.count(1)


def whole_vertex(x: Untyped, y: float | None = None, *_: float) -> None:
    vertex(*((whole(x[0]), whole(x[1])) if y is None else (whole(x), whole(y))))


def colour_setter(scale: int) -> Callable:
    def set_colour(*given: Untyped) -> None:
        parts = given if given[1:] else tuple(given[0])
        state.colour = tuple([min(255, max(0, part * scale)) for part in parts[:3]]) if screen.present else parts

    return set_colour


def rectangle(x0: float, y0: float, x1: float, y1: float) -> None:
    ensure_window()
    patch("glRect", "box", matrices.apply(x0, y0), matrices.apply(x1, y1), state.colour)


def ortho(left: float, right: float, bottom: float, top: float, *_: float) -> None:
    ensure_window()
    matrices.clear()
    stage.project(left, right, bottom, top)


def set_point_size(size: float) -> None:
    state.point_size = size


def _world_point(x: float, y: float) -> tuple[int, int]:
    """The vertex that lands on a pixel of the window. Only a flip or a shift is undone, as vertices are not scaled."""
    view = stage.view or {}
    left, right, bottom, top = view.get("world") or (0, 0, 0, 0)
    if (abs(right - left), abs(top - bottom)) != (view.get("width"), view.get("height")):
        return floor(x), floor(y)
    return floor(left + (x if right > left else -x)), floor(bottom + (y if top > bottom else -y))


def read_pixels(x: float, y: float, width: int, height: int, layout: int, kind: int, array: Untyped = None) -> object:
    if (width, height) != (1, 1) or layout not in (0x1907, 0x1908) or kind not in (0x1401, 0x1406):
        lack("glReadPixels for more than one pixel of RGB or RGBA")
    if screen.present:
        screen.saturate()
        screen.watch_stride(x, y, state.point_size)
    parts = [*screen.get_rgb(*_world_point(x, y), None), 255][: 3 if layout == 0x1907 else 4]
    if kind == 0x1406:
        parts = [part / 255 for part in parts]
    if array is not None:
        array[: len(parts)] = parts
    if kind == 0x1401:
        return bytes(parts)
    from .array import ndarray

    return ndarray(parts, (1, 1, len(parts)), float)


def _family(stem: str, sizes: str, kinds: str, function: Callable) -> dict[str, Callable]:
    return {f"{stem}{size}{kind}{end}": function for size in sizes for kind in kinds.split() for end in ("", "v")}


def _c_type(name: str) -> object:
    import ctypes

    return getattr(ctypes, name)


offer("OpenGL", {})
GL = offer(
    "OpenGL.GL",
    {
        **CONSTANTS,
        **FUNCTIONS,
        **_family("glVertex", "234", "f d", vertex),
        **_family("glVertex", "234", "i s", whole_vertex),
        **_family("glColor", "34", "f d", colour_setter(255)),
        **_family("glColor", "34", "ub", colour_setter(1)),
        **dict.fromkeys(["glRectf", "glRectd", "glRecti"], rectangle),
        **dict(glBegin=begin, glEnd=end, glVertex=vertex, glColor=colour_setter(255), glOrtho=ortho),
        **dict(glReadPixels=read_pixels, glPointSize=set_point_size, glFlush=lambda: None),
    },
    IGNORED,
    (*[f"gl{letter}" for letter in "ABCDEFGHILMNOPRSTUVW"], "GL_"),
)
for _name, _type in {"GLfloat": "c_float", "GLubyte": "c_ubyte", "GLint": "c_int"}.items():
    if _name in words():
        setattr(GL, _name, _c_type(_type))
offer(
    "OpenGL.GLU",
    {"gluOrtho2D": ortho},
    "gluPerspective gluLookAt",
    (*[f"glu{letter}" for letter in "BCDNOPQSTU"], "GLU_"),
)
