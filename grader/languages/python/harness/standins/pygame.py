"""pygame. Every surface draws on the one record, and the only event is QUIT, once the picture is complete."""

from __future__ import annotations

from types import SimpleNamespace

from ..frames import frames
from ..library import INERT, Inert, StandIn, lack, offer
from ..screen import screen
from ..stage import stage
from . import marks
from .marks import whole
from .pygame_values import Color, Rect, Vector2

CONSTANTS = {
    **dict(NOEVENT=0, QUIT=256, KEYDOWN=768, KEYUP=769, MOUSEMOTION=1024, MOUSEBUTTONDOWN=1025, MOUSEBUTTONUP=1026),
    **dict(
        USEREVENT=32866, OPENGL=2, DOUBLEBUF=1 << 30, RESIZABLE=16, HWSURFACE=1, SRCALPHA=1 << 16, FULLSCREEN=1 << 31
    ),
}


class Surface(StandIn):
    _title = "pygame.Surface"
    _ignored = "blit lock unlock set_alpha set_colorkey set_clip"

    def __init__(self, size: tuple, *_: object, **__: object) -> None:
        self._size = (whole(size[0]), whole(size[1]))
        self._background: object = (0, 0, 0)
        if stage.view is None:
            stage.open_window("pygame", *self._size, True)

    def set_at(self, position: tuple, color: object) -> None:
        x, y = position
        screen.put(whole(x), whole(y), color)

    def get_at(self, position: tuple) -> Color:
        x, y = position
        return Color(screen.get_rgb(whole(x), whole(y)))

    def fill(self, color: object, rect: object = None, *_: object) -> None:
        if rect is None:
            self._background = color
        else:
            draw_rect(self, color, rect)

    def get_size(self) -> tuple[int, int]:
        return self._size

    def get_width(self) -> int:
        return self._size[0]

    def get_height(self) -> int:
        return self._size[1]

    def get_rect(self, **_: object) -> Rect:
        return Rect(0, 0, *self._size)

    def convert(self, *_: object) -> Surface:
        return self

    def map_rgb(self, color: object) -> Color:
        return Color(color)

    convert_alpha, unmap_rgb = convert, map_rgb


class PixelArray(StandIn):
    _title = "pygame.PixelArray"
    _ignored = "close"

    def __init__(self, surface: Surface, x: int | None = None) -> None:
        self.surface, self._x = surface, x

    def _position(self, at: object) -> tuple:
        position = at if self._x is None else (self._x, at)
        return (
            position if isinstance(position, tuple) and slice not in map(type, position) else lack("PixelArray slices")
        )

    def __getitem__(self, at: object) -> object:
        if self._x is None and isinstance(at, int):
            return PixelArray(self.surface, at)
        return self.surface.get_at(self._position(at))

    def __setitem__(self, at: object, colour: object) -> None:
        self.surface.set_at(self._position(at), colour)


class Clock(Inert):
    def tick(self, *_: object) -> int:
        frames.show()
        return 16

    def get_fps(self) -> float:
        return 60.0


class NothingPressed:
    def __getitem__(self, _: object) -> bool:
        return False

    def __iter__(self) -> object:
        return iter((False,) * 3)


def set_mode(size: tuple = (0, 0), flags: object = 0, *_: object, **__: object) -> Surface:
    surface = Surface(size if size[0] else (800, 600))
    is_gl = isinstance(flags, int) and bool(flags & CONSTANTS["OPENGL"])
    stage.open_window("OpenGL" if is_gl else "pygame", *surface.get_size(), not is_gl)
    stage.surfaces.append(surface)
    return surface


def next_event(*_: object) -> SimpleNamespace:
    return SimpleNamespace(type=CONSTANTS["QUIT" if frames.should_close() else "NOEVENT"])


def events(*_: object) -> list[SimpleNamespace]:
    return [event for event in [next_event()] if event.type]


def draw_rect(surface: Surface, color: object, rect: object, *_: object, **__: object) -> None:
    x, y, width, height = Rect(rect)
    if width > 0 and height > 0:
        marks.patch("pygame.draw.rect", "box", (x, y), (x + width, y + height), color)


def draw_ellipse(surface: Surface, color: object, rect: object, *_: object, **__: object) -> None:
    x, y, width, height = Rect(rect)
    marks.patch("pygame.draw.ellipse", "oval", (x, y), (x + width, y + height), color)


def draw_circle(surface: Surface, color: object, center: tuple, radius: float, *_: object, **__: object) -> None:
    marks.disc("pygame.draw.circle", (whole(center[0]), whole(center[1])), radius, color)


def draw_line(surface: Surface, color: object, start_pos: tuple, end_pos: tuple, *_: object, **__: object) -> None:
    marks.path("pygame.draw.line", [start_pos, end_pos], color)


def draw_lines(surface: Surface, color: object, closed: bool, points: list, *_: object, **__: object) -> None:
    stage.shape("pygame.draw.lines", "polygon" if closed else "path", points)


def draw_polygon(surface: Surface, color: object, points: list, *_: object, **__: object) -> None:
    stage.shape("pygame.draw.polygon", "polygon", points)


VALUES = {**CONSTANTS, "Color": Color, "Rect": Rect}
offer(
    "pygame",
    {**VALUES, "Surface": Surface, "PixelArray": PixelArray, "Vector2": Vector2, "error": RuntimeError},
    "init quit mixer",
    ("K_",),
)
offer("pygame.locals", VALUES, "", ("K_", "KMOD_", "MOUSE", "VIDEO", "NOFRAME"))
offer("pygame.math", {"Vector2": Vector2})
offer(
    "pygame.display",
    {
        **dict(set_mode=set_mode, flip=frames.show, update=frames.show, get_surface=lambda: stage.surfaces[-1]),
        "Info": lambda: SimpleNamespace(current_w=1920, current_h=1080),
    },
    "init quit set_caption set_icon gl_set_attribute",
)
offer("pygame.event", dict(get=events, poll=next_event, wait=next_event), "pump clear post Event set_allowed")
offer("pygame.time", dict(Clock=Clock, wait=frames.sleep, delay=frames.sleep, get_ticks=lambda: 0), "set_timer")
offer("pygame.key", {"get_pressed": NothingPressed}, "set_repeat")
offer("pygame.mouse", {"get_pressed": NothingPressed, "get_pos": lambda: (0, 0)}, "set_visible")
offer("pygame.font", {"Font": Inert, "SysFont": Inert}, "init get_default_font")
offer("pygame.image", {"save": INERT})
offer("pygame.transform", {}, "flip scale smoothscale")
offer(
    "pygame.draw",
    {
        **dict(rect=draw_rect, ellipse=draw_ellipse, arc=draw_ellipse, circle=draw_circle, polygon=draw_polygon),
        **dict(line=draw_line, aaline=draw_line, lines=draw_lines, aalines=draw_lines),
    },
)
offer("pygame.gfxdraw", {"pixel": lambda surface, x, y, color: surface.set_at((x, y), color)})
