"""Decides when a window's loop has shown all that it will.

A loop may draw the whole picture in each frame, or a pixel a frame, so it goes on while frames bring something new.
"""

from __future__ import annotations

from .job import DRAWS
from .stage import stage

QUIET_POLLS = 30
QUIET_WAITS = 2000


class Frames:
    def __init__(self) -> None:
        self.begin()

    def begin(self) -> None:
        self.seen: set[tuple] = set()
        self.pixels = self.shapes = self.quiet = self.repeats = self.polls = self.closes = self.sleeps = 0
        self.marks_at_sleep = 0

    def end_frame(self) -> None:
        """Drops what this frame drew again."""
        flat = stage.pixels[self.pixels :]
        pixels = list(zip(flat[::3], flat[1::3], flat[2::3]))
        shapes = stage.shapes[self.shapes :]
        size = 3 if DRAWS == "paint" else 2
        keys = {pixel[:size] for pixel in pixels} | {(shape["call"], *shape["points"]) for shape in shapes}
        if keys <= self.seen:
            self.quiet += 1
            self.repeats += bool(keys) and len(keys) == len(self.seen)
        else:
            self.quiet = self.repeats = self.polls = 0
        pixels = [value for pixel in pixels if pixel[:size] not in self.seen for value in pixel]
        shapes = [shape for shape in shapes if (shape["call"], *shape["points"]) not in self.seen]
        stage.marks -= (len(flat) - len(pixels)) // 3 + len(stage.shapes) - self.shapes - len(shapes)
        stage.pixels[self.pixels :] = pixels
        stage.shapes[self.shapes :] = shapes
        self.seen |= keys
        self.pixels, self.shapes = len(stage.pixels), len(stage.shapes)

    def should_close(self) -> bool:
        """For a call that asks for events. A program that takes no notice of the answer is halted."""
        self.end_frame()
        self.polls += 1
        # One or two pixels drawn again may be an early step of an animation.
        repeated = self.repeats >= (1 if len(self.seen) > 8 else 4)
        if not repeated and self.polls < QUIET_POLLS:
            return False
        self.closes += 1
        self.polls = self.repeats = 0
        if self.closes > 3:
            stage.halt()
        return True

    def show(self, *_: object, **__: object) -> None:
        """For a call that only shows the picture."""
        self.end_frame()
        if self.repeats > 5 or (self.seen and self.quiet > QUIET_WAITS):
            stage.halt()

    def sleep(self, *_: object) -> None:
        """Returns at once, but halts a program that has drawn and now only keeps its window open."""
        self.sleeps = self.sleeps + 1 if stage.marks == self.marks_at_sleep else 0
        self.marks_at_sleep = stage.marks
        if stage.marks and self.sleeps > QUIET_WAITS:
            stage.halt()

    def finish(self) -> None:
        if self.closes:
            self.end_frame()


frames = Frames()
