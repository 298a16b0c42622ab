"""Reads `grid[y][x] = ink` on a plain list of lists as drawing, for programs that show their picture as text.

A list cannot be watched, so such assignments are rewritten as `CELL(grid, y, x, is_x_first).value = ink`.
"""

from __future__ import annotations

import _ast as ast
import builtins

from .hints import Untyped
from .stage import number, stage
from .tree import place_at, walk

CELL = "__rastergrade_cell__"
BLANKS = (0, None, "", ".", "-", "_", "·", "0")


class Cell:
    def __init__(self, grid: Untyped, first: Untyped, second: Untyped, is_x_first: bool) -> None:
        self.grid, self.first, self.second, self.is_x_first = grid, first, second, is_x_first

    def _store(self, value: object) -> None:
        grid, first, second = self.grid, self.first, self.second
        if type(grid) is list and grid and type(grid[0]) is list and isinstance(first, int) and isinstance(second, int):
            order = 1 if self.is_x_first else -1
            if (value.strip() if isinstance(value, str) else value) not in BLANKS:
                stage.cells += (*map(number, (first, second)[::order]), 0)
                rows, columns = len(grid), len(grid[0])
                stage.grid_size = (rows, columns) if self.is_x_first else (columns, rows)
                stage.count(1)
            # The exercise does not know the grid's size.
            if not (0 <= first < len(grid) and 0 <= second < len(grid[first])):
                return
        grid[first][second] = value

    value = property(fset=_store)


setattr(builtins, CELL, Cell)


def watch_cells(node: ast.AST) -> None:
    if not isinstance(node, ast.Assign):
        return
    outer = node.targets[0]
    if not (isinstance(outer, ast.Subscript) and isinstance(outer.value, ast.Subscript)):
        return
    # Python 3.8 wraps an index in a node of its own.
    slices: list[Untyped] = [outer.value.slice, outer.slice]
    indexes = [at.value if type(at).__name__ == "Index" else at for at in slices]
    names = [" ".join(getattr(part, "id", "") for part in walk(index)).lower() for index in indexes]
    axes = ["".join(axis for axis in "xy" if axis in name.replace("max", "")) for name in names]
    # A grid cut to fit the figure has an origin that moves with it.
    if sorted(axes) != ["x", "y"] or "min" in "".join(names) or any("Slice" in type(at).__name__ for at in indexes):
        return
    place = place_at(outer)
    args = [outer.value.value, *indexes, ast.Constant(axes[0] == "x", **place)]
    cell = ast.Call(ast.Name(CELL, ast.Load(), **place), args, [], **place)
    node.targets[0] = ast.Attribute(cell, "value", ast.Store(), **place)


def settle() -> None:
    """The cells count only when there is nothing else, as a grid may just hold what has been visited."""
    if stage.cells and not (stage.pixels or stage.shapes or stage.returned):
        stage.pixels = stage.cells
        stage.open_window("a list of lists", *stage.grid_size, True)
