"""Pillow. Pixels beyond the image's edges are recorded too, as the exercise does not know its size."""

from __future__ import annotations

from ..library import INERT, Inert, StandIn, offer
from ..screen import Loose, screen, to_rgb
from ..stage import stage
from . import marks
from .marks import pairs, whole


class Image(StandIn):
    """It is also its own pixel access object."""

    _title = "PIL.Image"
    _ignored = "show save close"

    def __init__(self, mode: str, size: tuple[int, int], color: object = 0) -> None:
        self.mode, self.size, self._background = mode, tuple(size), color
        self.width, self.height = size
        stage.open_window("Pillow", *size, True)
        stage.surfaces.append(self)

    def putpixel(self, xy: tuple, value: object) -> None:
        screen.put(whole(xy[0]), whole(xy[1]), value)

    def getpixel(self, xy: tuple[int, int]) -> object:
        if len(self.mode) == 1:
            return screen.get(*xy) if screen.present else screen.get_rgb(*xy)[0]
        return Loose((*screen.get_rgb(*xy), 255)[: len(self.mode)])

    def load(self, *_: object, **__: object) -> Image:
        return self

    __setitem__, __getitem__ = putpixel, getpixel
    convert = copy = resize = transpose = load


class Draw(StandIn):
    _title = "PIL.ImageDraw"
    _ignored = "text multiline_text"

    def __init__(self, im: Image, mode: str | None = None) -> None:
        self.im = im
        stage.surfaces.append(self)

    def point(self, xy: object, fill: object = None) -> None:
        for point in pairs(xy):
            self.im.putpixel(point, fill)

    def line(self, xy: object, fill: object = None, *_: object, **__: object) -> None:
        marks.path("ImageDraw.line", pairs(xy), fill)

    def rectangle(self, xy: object, fill: object = None, outline: object = None, *_: object, **__: object) -> None:
        marks.patch_between("ImageDraw.rectangle", "box", pairs(xy), fill or outline)

    def ellipse(self, xy: object, fill: object = None, outline: object = None, *_: object, **__: object) -> None:
        marks.patch_between("ImageDraw.ellipse", "oval", pairs(xy), fill or outline)

    def arc(self, xy: object, *_: object, **__: object) -> None:
        stage.shape("ImageDraw.arc", "oval", pairs(xy))

    def polygon(self, xy: object, *_: object, **__: object) -> None:
        stage.shape("ImageDraw.polygon", "polygon", pairs(xy))


class AnySurface(Image, Draw):
    """For a parameter that may be an image, its pixels or its ImageDraw."""

    def __init__(self) -> None:
        super().__init__("RGB", (640, 480))
        self.im = self


def floodfill(image: Image, xy: tuple, *_: object, **__: object) -> None:
    stage.shape("ImageDraw.floodfill", "fill", [xy])


offer("PIL", {})
offer("PIL.Image", {"new": Image, "Image": Image, "_any_surface": AnySurface}, "fromarray")
offer("PIL.ImageDraw", {"Draw": Draw, "ImageDraw": Draw, "floodfill": floodfill})
offer("PIL.ImageColor", {"getrgb": to_rgb, "getcolor": lambda colour, _: to_rgb(colour)})
offer("PIL.ImageFont", {}, "truetype load_default")
offer("PIL.ImageTk", {"PhotoImage": Inert})
offer("PIL.ImageOps", {"flip": INERT})
