"""A window that keeps its figures as items, which can be changed or removed: Tk's canvas, and all that is built on it.

An item is recorded when it is added or changed. What that leaves behind is put right by clearing and recording every
item again, which is put off while it would cost much more than the changes did.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import count

from ..job import DRAWS
from ..stage import stage
from .marks import Brush

# A repaint can wait while fewer than one item in this many is out of date.
PATIENCE = 4

_heights = count(1)


class Item:
    def __init__(self, paint: Callable[[], object], is_image: bool = False) -> None:
        self.paint = paint
        # An image can be drawn on after it has been placed.
        self.is_image = is_image
        self.height = next(_heights)


class Scene:
    """It knows only the items that this call has touched, as the rest are the same for every input."""

    def __init__(self, brush: Brush) -> None:
        self.brush = brush
        self._items: dict[Item, None] = {}
        self._stale = 0
        self._has_images = False
        # What must be finished before a person takes a last look.
        self.loose_ends: dict[object, Callable[[], None]] = {}

    def _join_call(self) -> None:
        if self not in stage.scenes:
            stage.scenes.append(self)
            self._items, self._stale, self._has_images, self.loose_ends = {}, 0, False, {}

    def add(self, item: Item) -> Item:
        self._join_call()
        self.refresh(False)
        self._items[item] = None
        self._has_images = self._has_images or item.is_image
        item.paint()
        return item

    def change(self, item: Item) -> None:
        self._join_call()
        self._stale += item in self._items
        self._items[item] = None
        self._has_images = self._has_images or item.is_image
        item.paint()

    def remove(self, item: Item) -> None:
        self._join_call()
        if item in self._items:
            del self._items[item]
            self._stale += 1

    def restack(self, item: Item, is_raised: bool) -> None:
        item.height = next(_heights) * (1 if is_raised else -1)
        self.change(item)

    def set_background(self, given: object) -> None:
        self._join_call()
        self._repaint(self.brush.colour(given))

    def refresh(self, is_exact: bool) -> None:
        while is_exact and self.loose_ends:
            self.loose_ends.popitem()[1]()
        if self._stale * PATIENCE > len(self._items) or (is_exact and (self._stale or self._has_images)):
            self._repaint(self.brush.sheet.background)

    def _repaint(self, background: int | None) -> None:
        self._stale = 0
        stage.clear(self.brush.sheet, background)
        # A fill is judged by each pixel that it paints, so none may be painted again.
        if DRAWS == "paint":
            return
        marks, stage.marks = stage.marks, 0
        for item in sorted(self._items, key=lambda item: item.height):
            item.paint()
        stage.redrawn += stage.marks
        stage.repainted += stage.marks
        stage.marks = marks
