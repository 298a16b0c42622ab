"""Puts a reading of a grid on the stage."""

from __future__ import annotations

from math import ceil

from ..screen import screen
from ..sheet import Sheet
from ..stage import stage
from .journal import Figure
from .reading import Reading


class Axes:
    """How matplotlib is told to lay an image out. `extent` is (left, right, bottom, top)."""

    def __init__(self, is_y_up: bool = False, extent: tuple | None = None) -> None:
        self.is_y_up, self.extent = is_y_up, extent

    def corner(self, width: int, height: int) -> tuple[int, int] | None:
        """The lowest x and y, if the extent makes each cell one unit. Students often miss by one, as in (-r, r)."""
        if self.extent is None:
            return None
        left, right, bottom, top = self.extent
        is_in_cells = abs(right - left - width) <= 1 and abs(abs(top - bottom) - height) <= 1
        return (ceil(left), ceil(min(bottom, top))) if is_in_cells else None


def draw_on(sheet: Sheet, reading: Reading, flips: bool, corner: tuple[int, int] = (0, 0)) -> None:
    width, height = reading.size()

    def placed(row: float, column: float, size: int) -> tuple[float, float]:
        """`size` is 1 for a cell, and 0 for a corner between cells."""
        x, y = (row, column) if reading.is_transposed else (column, row)
        x, y = width - size - x if reading.is_mirrored else x, height - size - y if flips else y
        return corner[0] + x, corner[1] + y

    # Scenery such as a grid of lines is no flood, and the work is bounded by what the program did.
    stage.max_marks += len(reading.marks)
    for mark in reading.marks:
        if type(mark) is Figure:
            stage.use(sheet)
            points = [placed(row, column, mark.kind != "box") for column, row in mark.points]
            stage.shape(mark.call, mark.kind, points, mark.value, mark.filled)
        else:
            screen.put(*placed(mark[0], mark[1], 1), None, sheet, mark[2])


def draw_as_window(reading: Reading, axes: Axes) -> None:
    """A picture that is shown upside down keeps the program's numbers, as that only says which way its y points."""
    width, height = reading.size()
    stage.open_window(reading.library, width, height, axes.is_y_up == reading.is_upside_down)
    corner = axes.corner(width, height)
    if corner is None or axes.extent is None:
        draw_on(stage.window, reading, flips=False)
        return
    stage.project(corner[0], corner[0] + width, corner[1], corner[1] + height)
    rows_rise = axes.is_y_up == (axes.extent[2] < axes.extent[3])
    draw_on(stage.window, reading, rows_rise == reading.is_upside_down, corner)
