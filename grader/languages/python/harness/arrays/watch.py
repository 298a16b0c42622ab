"""Makes the assignments that rewrite.py has rewritten, and notes them in the grid's journal."""

from __future__ import annotations

import builtins

from ..hints import Untyped
from ..job import DRAWS
from ..stage import stage
from .grid import could_be_picture, is_array
from .journal import SLICE, SOME_COLOUR, Figure, Journal, journal_of, journals, known_journal
from .real_numpy import np
from .rewrite import SITES, WATCH, Site

WHOLE_NUMBERS = (int, np.integer) if np else (int,)
EVERYTHING = slice(None)


def _is_all(index: object) -> bool:
    return index is ... or (type(index) is slice and index == EVERYTHING)


class Watched:
    """Stands for a grid until all the brackets of its site have been given."""

    __slots__ = ("journal", "keys", "site")

    def __init__(self, journal: Journal, site: Site, keys: tuple = ()) -> None:
        self.journal, self.site, self.keys = journal, site, keys

    def _holder(self) -> Untyped:
        """What the last pair of brackets applies to."""
        holder = self.journal.grid
        for key in self.keys:
            holder = holder[key]
        return holder

    def _indexes(self, last: object) -> tuple:
        if not self.keys:
            return last if type(last) is tuple else (last,)
        return tuple([part for key in (*self.keys, last) for part in (key if type(key) is tuple else (key,))])

    def _cell(self, indexes: tuple) -> tuple[int, int] | None:
        if len(indexes) < 2 or not (isinstance(indexes[0], WHOLE_NUMBERS) and isinstance(indexes[1], WHOLE_NUMBERS)):
            return None
        row, column = int(indexes[0]), int(indexes[1])
        from_end = self.site.counts_from_end
        return row + self.journal.rows * from_end[0], column + self.journal.columns * from_end[1]

    def __getitem__(self, key: Untyped) -> object:
        journal = self.journal
        if len(self.keys) + 1 < self.site.depth:
            # After a slice, the next brackets index another grid.
            is_plain = all(isinstance(part, WHOLE_NUMBERS) for part in (key if type(key) is tuple else (key,)))
            return Watched(journal, self.site, (*self.keys, key)) if is_plain else self._holder()[key]
        indexes = self._indexes(key)
        cell = self._cell(indexes) if self.site.first_axis and DRAWS != "paint" else None
        if not cell or (journal.holds(*cell) and cell not in journal.spoilt):
            return self._holder()[key]
        journal.was_read_beyond = True
        written = (entry[2] for entry in reversed(journal.entries) if type(entry) is tuple and entry[:2] == cell)
        found = next(written, SOME_COLOUR) if journal.holds(*cell) else journal.beyond.get(cell, SOME_COLOUR)
        value: Untyped = journal.background if found is SOME_COLOUR else found
        if is_array(journal.grid):
            return np.full(journal.grid.shape[2:], value, journal.grid.dtype)[indexes[2:]]
        return value[indexes[2]] if indexes[2:] else value

    def __setitem__(self, key: object, value: Untyped) -> None:
        journal, indexes = self.journal, self._indexes(key)
        journal.visit(self.site)
        cell = self._cell(indexes)
        was_made = True
        try:
            self._holder()[key] = value
        except IndexError as error:
            if DRAWS == "paint" or not self._runs_off(cell, indexes, error):
                raise
            journal.excuse(error)
            was_made = False
        if not cell:
            if is_array(journal.grid):
                _note_many(journal, self.site, indexes, value, was_made)
        elif len(indexes) == 2 or _is_all(indexes[2]):
            journal.set_cell(*cell, value.copy() if is_array(value) or type(value) is list else value, was_made)
        else:
            _note_channel(journal, cell, indexes[2], value, was_made)

    def _runs_off(self, cell: tuple[int, int] | None, indexes: tuple, error: IndexError) -> bool:
        if cell:
            return not self.journal.holds(*cell)
        return len(indexes) > 1 and any(f"out of bounds for axis {axis}" in str(error) for axis in (0, 1))


def _note_channel(journal: Journal, cell: tuple[int, int], channel: Untyped, value: object, was_made: bool) -> None:
    if journal.forward:
        journal.set_cell(*cell, SOME_COLOUR, was_made)
        return
    is_repeat = journal.entries[-1:] == [(*cell, SOME_COLOUR)]
    same = value == (np.asarray(journal.background) if is_array(journal.grid) else journal.background)[channel]
    if not (is_repeat or (same.all() if hasattr(same, "all") else same)):
        journal.set_cell(*cell, SOME_COLOUR, was_made)


def _span(index: Untyped, size: int, counts_from_end: bool) -> range:
    """The rows or columns that a number or a slice asks for, whether or not the grid has them."""
    if not isinstance(index, slice):
        start = int(index) + size * counts_from_end
        return range(start, start + 1)
    if counts_from_end or (index.step or 1) < 0:
        return range(size)[index]
    return range(index.start or 0, size if index.stop is None else index.stop, index.step or 1)


def _runs(span: range) -> list[tuple[int, int]]:
    """The start and stop of each unbroken part. `image[::10]` rules a grid of lines."""
    return [(span.start, span.stop)] if span and span.step == 1 else [(at, at + 1) for at in span]


def _note_many(journal: Journal, site: Site, indexes: tuple, value: object, was_made: bool) -> None:
    """An assignment to a slice, a mask or lists of indexes. What it leaves unnoted is found in the contents."""
    grid = journal.grid
    place = (*indexes, EVERYTHING)[:2]
    is_one_colour = np.shape(value) in ((), grid.shape[2:]) and all(map(_is_all, indexes[2:]))
    if all(map(_is_all, place)):
        if is_one_colour:
            journal.clear(value)
    elif all(isinstance(part, (slice, *WHOLE_NUMBERS)) for part in place):
        _note_block(journal, site, place, value if is_one_colour else SOME_COLOUR, was_made)
    elif not any(part is None or part is ... or isinstance(part, slice) for part in indexes[:2]):
        _note_picked(journal, site, indexes[:2], value if is_one_colour else SOME_COLOUR, was_made)


def _note_block(journal: Journal, site: Site, place: tuple, value: object, was_made: bool) -> None:
    sizes = (journal.rows, journal.columns)
    rows, columns = map(_span, place, sizes, site.counts_from_end)
    real = [range(size)[at] if isinstance(at, slice) else [int(at) % size] for at, size in zip(place, sizes)]
    if was_made and (min(rows.start, columns.start, rows.stop, columns.stop) < 0 or rows.start >= journal.rows):
        journal.spoilt.update((row, column) for row in real[0] for column in real[1])
    is_rule = EVERYTHING in place
    if value is not SOME_COLOUR and (len(rows), len(columns)) == sizes and rows.start == columns.start == 0:
        journal.clear(value)
        return
    if value is not SOME_COLOUR and (is_rule or min(len(rows), len(columns)) > 1):
        for top, bottom in _runs(rows):
            for left, right in _runs(columns):
                journal.add(Figure(SLICE, "box", [(left, top), (right, bottom)], value, filled=True))
        return
    journal.is_ordered = journal.is_ordered and len(rows) * len(columns) < 2
    for row in rows:
        for column in columns:
            journal.set_cell(row, column, value)


def _note_picked(journal: Journal, site: Site, indexes: tuple, value: object, was_made: bool) -> None:
    picks = [np.asarray(part) for part in indexes]
    if picks[0].dtype == bool and picks[0].ndim == 2:
        journal.is_ordered = False
        rows, columns = picks[0].nonzero()
    elif len(picks) == 2 and all(pick.dtype.kind in "iu" for pick in picks):
        rows, columns = [pick.ravel().astype(int) for pick in np.broadcast_arrays(*picks)]
        rows += journal.rows * site.counts_from_end[0]
        columns += journal.columns * site.counts_from_end[1]
    else:
        return
    cells = list(zip(rows.tolist(), columns.tolist()))
    # A mask that is made from the picture also picks what has wrapped round.
    if picks[0].dtype == bool:
        cells = [cell for cell in cells if cell not in journal.spoilt]
    # One index out of range stops NumPy from assigning to any.
    if not was_made:
        journal.spoilt.update(cell for cell in cells if journal.holds(*cell))
    for row, column in cells:
        journal.set_cell(row, column, value, was_made)


def watch(value: object, at: int) -> object:
    journal = journals.get(id(value))
    if not journal:
        if stage.loading or not could_be_picture(value):
            return value
        # A fill draws only on a grid that we have put its screen in.
        journal = known_journal(value) if DRAWS == "paint" else journal_of(value)
    return Watched(journal, SITES[at]) if journal else value


setattr(builtins, WATCH, watch)
