"""What a grid holds. A cell is (row, column), and its value is a number, a string or the parts of a colour."""

from __future__ import annotations

from ..hints import Untyped
from .real_numpy import np

# Anything narrower is a table of points or a matrix.
NARROWEST = 5
# The background is judged from about this many rows, and as many columns.
SAMPLES = 12
# These leave a gap in a picture made of text, whatever the rest of it is filled with.
BLANK_TEXTS = ("", ".", "-", "_", "·", "0")
ARRAY: Untyped = np.ndarray if np else ()


def is_array(value: object) -> bool:
    return isinstance(value, ARRAY)


def size_of(value: Untyped) -> tuple[int, int] | None:
    """Its rows and columns, if it has the form of an image."""
    if isinstance(value, ARRAY):
        shape = value.shape
        return shape[:2] if len(shape) == 2 or (len(shape) == 3 and shape[2] in (1, 3, 4)) else None
    return (len(value), len(value[0])) if type(value) is list and value and type(value[0]) is list else None


def could_be_picture(value: object) -> bool:
    size = size_of(value)
    return size is not None and min(size) >= NARROWEST


def commonest(grid: Untyped) -> Untyped:
    rows, columns = size_of(grid) or (0, 0)
    down, across = rows // SAMPLES or 1, columns // SAMPLES or 1
    sample = grid[::down, ::across].tolist() if is_array(grid) else [row[::across] for row in grid[::down]]
    values = [value for row in sample for value in row]
    if values.count(values[0]) * 2 > len(values):
        return values[0]
    # No NaN equals another, but their texts do.
    texts = list(map(repr, values))
    return values[texts.index(max(dict.fromkeys(texts), key=texts.count))]


def as_stored(grid: Untyped, value: Untyped) -> Untyped:
    """What a cell holds once it is given this value."""
    if not is_array(grid):
        return value
    cell = np.empty(grid.shape[2:], grid.dtype)
    cell[...] = value
    return cell.tolist()


def is_blank(value: Untyped, background: Untyped) -> bool:
    if isinstance(value, str) and isinstance(background, str) and value.strip() in BLANK_TEXTS:
        return background.strip() in BLANK_TEXTS or value == background
    same: Untyped = value == background
    return bool(same.all() if is_array(same) else same)


def differing_cells(array: Untyped, other: Untyped) -> list[tuple[int, int]]:
    """Row by row. `other` is an array like it, or one row of one."""
    differs = array != other
    if array.dtype.kind == "f" and np.isnan(other).any():
        differs &= ~(np.isnan(array) & np.isnan(other))
    places = np.flatnonzero(differs) // (array.shape[2] if array.ndim == 3 else 1)
    rows, columns = np.divmod(places, array.shape[1])
    return list(dict.fromkeys(zip(rows.tolist(), columns.tolist())))


def row_of(array: Untyped, value: object) -> Untyped:
    """NumPy repeats a whole row over an image many times faster than it does one colour."""
    row = np.empty(array.shape[1:], array.dtype)
    row[...] = value
    return row


def lit_cells(grid: Untyped, background: Untyped) -> list[tuple[int, int]]:
    """Row by row."""
    if is_array(grid):
        cells = differing_cells(grid, row_of(grid, background))
        is_text = grid.dtype.kind in "UO" and grid.ndim == 2
        return [cell for cell in cells if not is_blank(grid[cell], background)] if is_text else cells
    return [
        (down, across)
        for down, row in enumerate(grid)
        if row.count(background) < len(row)
        for across, value in enumerate(row)
        if not is_blank(value, background)
    ]


def wipe(grid: Untyped, background: object) -> None:
    if not is_array(grid):
        for row in grid:
            row[:] = [background] * len(row)
    elif grid.flags.writeable:
        grid[...] = row_of(grid, background)
