"""Makes the values that the student's function is called with, after the pattern of their own call if they make one."""

from __future__ import annotations

import sys

from . import grids, job
from .hints import Untyped
from .library import OFFERED
from .screen import Loose, screen
from .stage import stage

PENS = {"OpenGL": (1.0, 0.0, 1.0), "pygame": (255, 0, 255), "PIL": (255, 0, 255), "cv2": (255, 0, 255)}
NAMED_PENS = ("graphics", "tkinter", "turtle", "matplotlib")
SURFACES = {
    "pygame": lambda: OFFERED["pygame"].Surface((640, 480)),
    "PIL": lambda: OFFERED["PIL.Image"]._any_surface(),
    "graphics": lambda: OFFERED["graphics"].GraphWin("", 640, 480),
    "turtle": lambda: OFFERED["turtle"].Turtle(),
    "tkinter": lambda: OFFERED["tkinter"].Canvas(),
    "matplotlib": lambda: OFFERED["matplotlib.pyplot"].gca(),
}


class Pair(Loose):
    """A point for a function that may index it, unpack it or read its fields."""

    x = property(lambda self: self[0], lambda self, value: self.__setitem__(0, value))
    y = property(lambda self: self[1], lambda self, value: self.__setitem__(1, value))

    def __getitem__(self, at: int | slice | str) -> object:
        return super().__getitem__("xy".index(at) if isinstance(at, str) else at)

    def __getattr__(self, name: str) -> object:
        if name not in ("getX", "getY"):
            raise AttributeError(f"a point has no attribute '{name}'")
        return lambda: self[name[-1].lower()]


def _uses(library: str) -> bool:
    return library in sys.modules


def point(x: float, y: float, sample: object, declared: object) -> object:
    kind: Untyped = declared if sample is None and isinstance(declared, type) else type(sample)
    if kind in (tuple, list):
        return kind((x, y))
    if kind.__name__ == "ndarray":
        return sys.modules["numpy"].array([x, y], float if "float" in str(getattr(sample, "dtype", "")) else None)
    try:
        return Pair((x, y)) if kind.__module__ == "builtins" else kind(x, y)
    except TypeError:
        return Pair((x, y))


def pen(sample: object) -> object:
    if sample is not None:
        return sample
    if grids.pictures:
        from .arrays.calls import ink

        if ink():
            return ink()
    named = "black" if any(map(_uses, NAMED_PENS)) else 15
    return next((colour for library, colour in PENS.items() if _uses(library)), named)


def surface(sample: object) -> object:
    is_grid = type(sample) is list and job.DRAWS != "paint" and grids.pictures and sample and type(sample[0]) is list
    if is_grid or (sample is not None and not isinstance(sample, (list, dict))):
        return sample
    takes_array = grids.HAS_NUMPY and sample is None and _indexes_its_surface()
    makers = [make for library, make in SURFACES.items() if _uses(library)]
    if sample is None and not takes_array and (stage.surfaces or makers):
        return stage.surfaces[-1] if stage.surfaces else makers[0]()
    if grids.HAS_NUMPY and sample is None:
        from .arrays.calls import made_up_image

        return made_up_image()
    from .standins.canvas import Canvas

    return Canvas((480, 640, 3) if _uses("cv2") else (480, 640))


def _indexes_its_surface() -> bool:
    from .arrays.rewrite import STORES

    return _uses("cv2") or any(site.name in ("img", "im", "image", "canvas", "screen") for site in STORES)


def prepare_images(values: list, parameters: list[dict], names: dict, instance: object) -> None:
    """Readies the grids that the function may draw in, which may mean changing one of its arguments."""
    if grids.pictures:
        from .arrays.calls import prepare

        images = [at for at, parameter in enumerate(parameters) if parameter["value"]["kind"] == "surface"]
        prepare(values, images, names, instance)


def _in_parts(colour: int, channels: int, sample: object) -> object:
    parts = (*screen.palette[colour], 255)[:channels]
    return sys.modules["numpy"].array(parts) if type(sample).__name__ == "ndarray" else Loose(parts)


class FillColours:
    """Gives a colour of the screen in the form that the student's way of reading a pixel does."""

    def __init__(self, names: dict) -> None:
        words = job.words()
        self.is_gl = "glReadPixels" in words
        self.is_bytes = self.is_gl and any(word.startswith(("glColor3ub", "glColor4ub")) for word in words)
        self.is_provided = any(word in words and word not in names for word in ("get_pixel", "getPixel"))
        self.is_rgb = bool(words & {"get_at", "getpixel", "PIL", "cv2", "PhotoImage"})

    def convert(self, colour: int, sample: object) -> object:
        if self.is_gl:
            screen.saturate()
            return Loose(part if self.is_bytes else part / 255 for part in screen.palette[colour])
        arrays = [mirror.array for mirror in grids.pictures.mirrors] if grids.pictures else []
        if arrays:
            return colour if arrays[-1].ndim == 2 else _in_parts(colour, arrays[-1].shape[2], sample)
        if isinstance(sample, (int, float)) or (self.is_provided and not self.is_rgb):
            return colour
        canvases = [each for each in stage.surfaces if type(each).__name__ == "Canvas" and "ndim" in dir(each)]
        is_rgb = canvases[-1].ndim == 3 if canvases else self.is_rgb
        return Loose(screen.palette[colour]) if is_rgb else colour
