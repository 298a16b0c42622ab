"""An array that stands for something else, so that writing to it draws there: a fill's screen, or a pygame surface."""

from __future__ import annotations

from ..colours import INK, WHITE, unpack
from ..hints import Untyped
from ..screen import screen
from ..sheet import Sheet
from ..stage import stage
from .grid import as_stored, differing_cells, is_array, row_of
from .journal import SOME_COLOUR, Figure, journal_of
from .real_numpy import np

mirrors: list[Mirror] = []


class Mirror:
    def __init__(self, array: Untyped, is_x_first: bool, sheet: Sheet | None = None) -> None:
        self.array, self.is_x_first, self.sheet = array, is_x_first, sheet
        self.first = array.copy()
        self.outlives_call = stage.loading
        self.begin()
        mirrors.append(self)

    def begin(self) -> None:
        if screen.present and self.sheet:
            self.first = holding_screen(self.first, self.is_x_first)[: len(self.array), : self.array.shape[1]]
        np.copyto(self.array, self.first)
        # The array as far as its changes have been drawn.
        self.drawn = self.first.copy()
        self.is_ordered = True
        self.journal = journal_of(self.array)
        self.journal.forward = self._take

    def colour(self, value: Untyped) -> object:
        """As the library would be given it."""
        return tuple(value) if type(value) is list else value

    def _put(self, row: int, column: int, value: object) -> None:
        screen.put(*((row, column) if self.is_x_first else (column, row)), self.colour(value), self.sheet)

    def _take(self, entry: Untyped) -> None:
        if type(entry) is not Figure:
            self._take_cell(*entry)
        elif screen.present or not self.sheet:
            self.catch_up(self.array)
        else:
            self._take_figure(entry, self.sheet)

    def _take_cell(self, row: int, column: int, value: object) -> None:
        if self.journal.holds(row, column) and (row, column) not in self.journal.spoilt:
            self.drawn[row, column] = self.array[row, column]
            # A colour that is set a channel at a time is not yet whole.
            if value is SOME_COLOUR and screen.present:
                self.drawn[row, column] = self.first[row, column]
                return
            self._put(row, column, self.array[row, column].tolist())
        else:
            self._put(row, column, None if value is SOME_COLOUR else as_stored(self.array, value))

    def _take_figure(self, figure: Figure, sheet: Sheet) -> None:
        from ..standins.marks import Brush

        np.copyto(self.drawn, self.array)
        colour = self.colour(as_stored(self.array, figure.value))
        points = [point[::-1] if self.is_x_first else point for point in figure.points]
        if figure.kind == "clear":
            Brush(sheet).clear(colour)
        else:
            Brush(sheet).shape(figure.call, figure.kind, points, colour, figure.filled)

    def catch_up(self, array: Untyped) -> None:
        """Draws the changes that no assignment accounts for. `array` may be a copy that the program painted instead."""
        cells = [cell for cell in differing_cells(array, self.drawn) if cell not in self.journal.spoilt]
        self.is_ordered = self.is_ordered and self.journal.is_ordered and len(cells) < 2
        for cell in cells:
            self._put(*cell, array[cell].tolist())
        np.copyto(self.drawn, array, casting="unsafe")

    def resembles(self, value: Untyped) -> bool:
        return is_array(value) and value.shape == self.array.shape and value.dtype != bool


def contents_of(sheet: Sheet, channels: int) -> Untyped:
    """A library's image as an array of rows. It has the pixels, and not the shapes that the library drew."""
    array = np.empty((int(sheet.height), int(sheet.width), channels), np.uint8)
    array[...] = row_of(array, (*unpack(sheet.background), 255)[:channels])
    for (x, y), colour in sheet.drawn.items():
        if 0 <= x < sheet.width and 0 <= y < sheet.height:
            array[int(y), int(x)] = (*unpack(WHITE if colour == INK else colour), 255)[:channels]
    return array


def holding_screen(pattern: Untyped, is_x_first: bool) -> Untyped:
    """A fill's screen in an array like `pattern`, or in that one itself where it has the room.

    What is outside the screen comes after its last row and column, which is also where an index of -1 leads.
    """
    least = (screen.width + 1, screen.height + 1) if is_x_first else (screen.height + 1, screen.width + 1)
    shape = (*map(max, least, pattern.shape), *pattern.shape[2:])
    is_usable = shape == pattern.shape and pattern.flags.writeable
    array = pattern if is_usable else np.empty(shape, pattern.dtype)
    values = np.arange(16) if array.ndim == 2 else np.array([(*rgb, 255)[: shape[2]] for rgb in screen.palette])
    array[...] = row_of(array, values[screen.outside])
    rows_first = array.swapaxes(0, 1) if is_x_first else array
    rows_first[: screen.height, : screen.width] = values[np.reshape(screen.colours, (screen.height, screen.width))]
    return array
