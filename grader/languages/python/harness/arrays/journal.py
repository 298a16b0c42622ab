"""The assignments that one call has made to one grid. Those beyond its edge are kept too, and raise no error."""

from __future__ import annotations

from collections.abc import Callable

from ..clock import clock
from ..faults import place_of
from ..hints import Untyped
from ..stage import stage
from .grid import as_stored, commonest, is_array, size_of
from .real_numpy import np
from .rewrite import Site

# The value of a cell that was set along with others, or in one of its channels. The grid says whether it is lit.
SOME_COLOUR = object()
SLICE = "an array slice"
# Noting an assignment takes about this long, which is given back to the student, up to a point.
SECONDS_A_NOTE, MOST_REFUNDED = 0.000003, 1_000_000
# A program may make a grid for each frame, so only the latest are followed.
MOST_JOURNALS = 24


class Figure:
    """A shape that a library draws into a grid. Its points are (column, row)."""

    def __init__(self, call: str, kind: str, points: list, value: Untyped, filled: bool = False) -> None:
        self.call, self.kind, self.points, self.value, self.filled = call, kind, points, value, filled


class Journal:
    def __init__(self, grid: Untyped, name: str = "") -> None:
        self.grid, self.name = grid, name
        self.rows, self.columns = size_of(grid) or (0, 0)
        self.background = commonest(grid)
        # Takes each entry in place of `entries`, for a grid that is a window onto something else.
        self.forward: Callable[[Untyped], None] | None = None
        self.has_axes = self.is_cropped = self.was_read_beyond = False
        # The first IndexError that was not raised, with its place.
        self.error: dict | None = None
        self.notes = 0
        self.forget()

    def forget(self) -> None:
        # Each is (row, column, value) or a `Figure`.
        self.entries: list[Untyped] = []
        self.beyond: dict[tuple[int, int], object] = {}
        # Cells that an index changed by running off the low edge and wrapping round.
        self.spoilt: set[tuple[int, int]] = set()
        self.is_ordered = True
        self.asked = 0

    def holds(self, row: int, column: int) -> bool:
        return 0 <= row < self.rows and 0 <= column < self.columns

    def add(self, entry: Untyped) -> None:
        self.notes += 1
        if self.notes < MOST_REFUNDED:
            clock.deadline += SECONDS_A_NOTE
        (self.forward or self.entries.append)(entry)

    def set_cell(self, row: int, column: int, value: object, wraps: bool = False) -> None:
        """`wraps` says that the grid took a cell that is beyond its edge for one of its own."""
        if not (0 <= row < self.rows and 0 <= column < self.columns):
            self.beyond[row, column] = value
            if wraps:
                self.spoilt.add((row % self.rows, column % self.columns))
            # A loop that runs off for ever would have been stopped by the edge.
            if len(self.beyond) > stage.max_marks:
                stage.count(len(self.beyond))
        self.add((row, column, value))

    def clear(self, value: object) -> None:
        self.forget()
        self.background = as_stored(self.grid, value)
        if self.forward:
            self.add(Figure(SLICE, "clear", [], value))

    def marks_since_asked(self) -> list[tuple]:
        """Where each entry is, from those that are new since this was last called."""
        new, self.asked = self.entries[self.asked :], len(self.entries)
        return [tuple(entry.points) if type(entry) is Figure else entry[:2] for entry in new]

    def excuse(self, error: IndexError) -> None:
        self.error = self.error or {"kind": "exception", "message": f"IndexError: {error}", "place": place_of()}

    def visit(self, site: Site) -> None:
        self.name = self.name or site.name
        self.has_axes = self.has_axes or bool(site.first_axis)
        self.is_cropped = self.is_cropped or site.is_cropped


journals: dict[object, Journal] = {}


def _key(grid: Untyped) -> object:
    """`image.T` makes a new view of the same cells each time."""
    is_view = np and is_array(grid) and grid.base is not None
    return (grid.__array_interface__["data"], grid.shape, grid.strides) if is_view else id(grid)


def known_journal(grid: object) -> Journal | None:
    return journals.get(_key(grid))


def journal_of(grid: object) -> Journal:
    key = _key(grid)
    journal = journals.get(key)
    if not journal:
        if len(journals) >= MOST_JOURNALS:
            spare = [key for key, each in journals.items() if not each.forward]
            journals.pop(min(spare, key=lambda key: journals[key].notes, default=None), None)
        journal = journals[key] = Journal(grid)
    return journal
