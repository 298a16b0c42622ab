"""The record of the call under way, which the stand-ins draw on."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterable

from .hints import NoReturn, Untyped
from .wire import Numbers

LARGEST = 1e15
MANY = 5000


class Halt(BaseException):
    """Ends the student's code with no fault, as when its window closes. No `except` of theirs holds it."""


class BadValueError(Exception):
    """Something given as a coordinate or colour is not one."""


class Console(io.StringIO):
    encoding = "utf-8"

    def reconfigure(self, **_: object) -> None:
        pass

    def close(self) -> None:
        pass


class Stage:
    def __init__(self) -> None:
        # True while a module's own work runs, before its function is called.
        self.loading = False
        self.view: dict | None = None
        self.notes: list[str] = []
        # What puts each stand-in back as it was imported, and the windows and images that they have made.
        self.resets: list[Callable[[], None]] = []
        self.surfaces: list[Untyped] = []
        # Takes a reply that ends the call at once. main.py sets it before any of the student's code runs.
        self.abort: Callable[[dict], NoReturn]
        self.begin(0)

    def begin(self, max_marks: int) -> None:
        self.pixels = Numbers()
        self.shapes: list[dict] = []
        self.returned = Numbers()
        # Pixels written to a list of lists, and its width and height.
        self.cells = Numbers()
        self.grid_size: tuple[int, int] = (0, 0)
        self.console = Console()
        self.max_marks = max_marks
        self.marks = 0
        self.halted = False

    def halt(self) -> NoReturn:
        self.halted = True
        raise Halt

    def fail(self, kind: str, message: str) -> NoReturn:
        self.abort({"failure": {"kind": kind, "message": message}})

    def note(self, sentence: str) -> None:
        if sentence not in self.notes:
            self.notes.append(sentence)

    def open_window(self, library: str, width: float, height: float, y_down: bool) -> None:
        self.view = {"library": library, "width": number(width), "height": number(height), "yDown": y_down}

    def project(self, left: float, right: float, bottom: float, top: float) -> None:
        assert self.view, "a window is open"
        world = Numbers(map(number, (left, right, bottom, top)))
        self.view = {**self.view, "world": world, "yDown": world[3] < world[2]}

    def count(self, marks: int) -> None:
        self.marks += marks
        if self.marks > self.max_marks:
            self.fail("pixel-flood", f"The program drew more than {self.max_marks:,} points and had not finished.")

    def pixel(self, x: float, y: float, colour: float = 0) -> None:
        if type(x) is not int or type(y) is not int or not (-LARGEST < x < LARGEST and -LARGEST < y < LARGEST):
            x, y = number(x), number(y)
        self.pixels += (x, y, colour)
        self.marks += 1
        if self.marks > self.max_marks:
            self.count(0)

    def drop_repeats(self) -> None:
        """A curve sampled at tiny steps repeats each pixel, and sometimes its axes, hundreds of times."""
        if len(self.pixels) > 3 * MANY:
            distinct = dict.fromkeys(zip(self.pixels[::3], self.pixels[1::3], self.pixels[2::3]))
            self.pixels = Numbers([value for pixel in distinct for value in pixel])
        if len(self.shapes) > MANY:
            self.shapes = list({(shape["call"], *shape["points"]): shape for shape in self.shapes}.values())

    def shape(self, call: str, kind: str, points: Iterable) -> dict:
        flat = Numbers([number(point[axis]) for point in points for axis in (0, 1)])
        shape = {"call": call, "kind": kind, "points": flat}
        self.shapes.append(shape)
        self.count(len(flat) // 2 if kind == "series" else 1)
        return shape


def number(value: Untyped, noun: str = "A coordinate") -> float:
    """A coordinate as a plain int or float."""
    kind = type(value)
    if kind is not int and kind is not float:
        if kind is complex or not hasattr(value, "__float__"):
            raise BadValueError(f"{noun} must be a number, and this one is {repr(value)[:60]}.")
        value = int(value) if isinstance(value, int) else float(value)
    if not -LARGEST < value < LARGEST:
        what = "far too large" if type(value) is int else value
        raise BadValueError(f"{noun} must be a finite number, and this one is {what}.")
    return value


stage = Stage()
