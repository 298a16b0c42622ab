"""What a program drew between two moments at which it could be seen."""

from __future__ import annotations

from .job import DRAWS
from .stage import EVENTS, stage


def position() -> tuple[int, int]:
    """How far the record has got."""
    return len(stage.pixels), len(stage.shapes)


class Frame:
    """The record from `start` to its present end."""

    def __init__(self, start: tuple[int, int]) -> None:
        self.start = start
        flat, shapes = stage.pixels[start[0] :], stage.shapes[start[1] :]
        pixels = list(zip(flat[::3], flat[1::3], flat[2::3]))
        figures = [
            (shape["call"], *shape["points"], shape["colour"]) for shape in shapes if shape["kind"] not in EVENTS
        ]
        events = [shape for shape in shapes if shape["kind"] in ("clear", "use", "copy")]
        self.kinds = {event["kind"] for event in events}
        # Each mark ends with its colour.
        self.marks = pixels + figures
        self.contents = {*self.marks}
        self.contents.update(
            (each["kind"], *each["points"], each.get("surface"), each.get("colour")) for each in events
        )

    def is_empty(self) -> bool:
        return not self.marks and "copy" not in self.kinds

    def places(self) -> set[tuple]:
        """Where it draws and where it rubs out. Colours that cycle for ever must not look like progress."""
        if DRAWS == "paint":
            return set(self.marks)
        background = stage.window.background
        return {(mark[:-1], mark[-1] == background) for mark in self.marks}

    def outdoes(self, earlier: Frame) -> bool:
        """Whether the frame before can be forgotten: this one draws it all again, or is a later step of one scene."""
        if "copy" in earlier.kinds:
            return earlier.contents == self.contents
        lost = len(earlier.contents - self.contents)
        is_later_step = self.kinds == earlier.kinds == {"clear"} and len(self.contents) >= len(earlier.contents)
        return lost == 0 or (is_later_step and 2 * lost < len(earlier.contents))

    def replace(self, earlier: Frame) -> None:
        (first_pixel, first_shape), (pixel, shape) = earlier.start, self.start
        for later in stage.shapes[shape:]:
            later["after"] = (later["after"] or 0) - (pixel - first_pixel) // 3
        del stage.pixels[first_pixel:pixel], stage.shapes[first_shape:shape]
        self.start = earlier.start
