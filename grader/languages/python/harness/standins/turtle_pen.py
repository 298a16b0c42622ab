"""What a turtle leaves on the window. A dot or stamp is a pixel, and each run of the pen is a path."""

from __future__ import annotations

from collections.abc import Callable

from ..affine import snapped
from ..frames import frames
from ..job import DRAWS
from ..stage import stage
from .marks import Brush
from .scene import Item
from .turtle_screen import window


def _tidy(point: tuple) -> tuple:
    return snapped(point[0]), snapped(point[1])


class Run(Item):
    def __init__(self, brush: Brush, points: list[tuple], colour: object) -> None:
        super().__init__(self._paint)
        self.brush, self.points, self.colour = brush, points, colour
        self.shape: dict | None = None

    def _paint(self) -> None:
        self.shape = self.brush.shape("turtle", "path", self.points, self.colour)

    def extend(self, point: tuple) -> bool:
        """Frames count whole shapes, so a path is only extended between them."""
        if not (self.shape and len(stage.shapes) > frames.start[1] and stage.shapes[-1] is self.shape):
            return False
        self.points.append(point)
        self.shape["points"] += point
        stage.count(1)
        return True


class Trail:
    def __init__(self) -> None:
        self.items: list[Item] = []
        self.run: Run | None = None
        # Whether the run began when the pen was put down.
        self._is_fresh = True
        # The corners of the area that is being filled, and how many items there were before it.
        self.corners: list[tuple] | None = None
        self._before_fill = 0

    def add(self, paint: Callable[[Brush], object]) -> Item:
        scene = window._open()
        self.items.append(scene.add(Item(lambda: paint(scene.brush))))
        return self.items[-1]

    def remove(self, items: list[Item]) -> None:
        gone = set(items)
        for item in items:
            window._open().remove(item)
        self.items, self.run = [item for item in self.items if item not in gone], None

    def dot(self, point: tuple, colour: object) -> Item:
        return self.add(lambda brush: brush.dot(snapped(point[0]), snapped(point[1]), colour))

    def move(self, start: tuple, end: tuple, colour: object) -> None:
        """The pen is up when there is no colour."""
        end = _tidy(end)
        if self.corners is not None:
            self.corners.append(end)
        if colour is None or (self.run and self.run.colour == colour and self.run.extend(end)):
            return
        scene = window._open()
        self._is_fresh = self.run is None
        self.run = Run(scene.brush, [_tidy(start), end], colour)
        self.items.append(scene.add(self.run))
        scene.loose_ends[self] = self.lift

    def lift(self) -> None:
        """Habit: plotting a pixel by putting the pen down for a step of one, or of none."""
        run, self.run = self.run, None
        if run and self._is_fresh and len(run.points) == 2 and DRAWS == "pixels":
            (x0, y0), (x1, y1) = run.points
            if abs(x1 - x0) + abs(y1 - y0) <= 1:
                window._open().remove(run)
                self.dot((x0, y0), run.colour)

    def begin_fill(self, point: tuple) -> None:
        self.corners, self._before_fill, self.run = [_tidy(point)], len(self.items), None

    def end_fill(self, fill: object, outline: object) -> None:
        """An area and the line that was drawn around it are one figure."""
        corners, self.corners = self.corners or [], None
        corners = [corner for at, corner in enumerate(corners) if corner != corners[at - 1]]
        if len(corners) < 3:
            return
        drawn = self.items[self._before_fill :]
        self.items[self._before_fill :], self.run = [item for item in drawn if not isinstance(item, Run)], None
        lines = [item for item in drawn if isinstance(item, Run)]
        for line in lines:
            window._open().remove(line)
        self.add(lambda brush: brush.polygon("turtle", corners, *brush.look(fill, outline if lines else None)))

    def bookmark(self) -> Callable[[], None]:
        """Gives a function that takes the trail back to how it is now."""
        count, run, corners = len(self.items), self.run, len(self.corners or ())
        length = len(run.points) if run else 0

        def go_back() -> None:
            self.remove(self.items[count:])
            if self.corners and corners:
                del self.corners[corners:]
            if run and len(run.points) > length and run in self.items:
                del run.points[length:]
                window._open().change(run)

        return go_back
