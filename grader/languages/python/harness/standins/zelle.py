"""John Zelle's graphics.py."""

from __future__ import annotations

import os
import sys
import time

from ..frames import frames
from ..library import INERT, Inert, StandIn, offer
from ..screen import Loose, screen
from ..stage import number, stage
from . import marks


class GraphWin(StandIn):
    _title = "GraphWin"
    _ignored = "setBackground close flush redraw master update delete setMouseHandler"

    def __init__(self, title: str = "", width: int = 200, height: int = 200, autoflush: bool = True) -> None:
        self.width, self.height, self.autoflush, self.items = int(width), int(height), autoflush, []
        stage.open_window("graphics.py", self.width, self.height, True)
        stage.surfaces.append(self)

    def plot(self, x: float, y: float, color: object = "black") -> None:
        screen.put(x, y, color)

    def _set_coords(self, x1: float, y1: float, x2: float, y2: float) -> None:
        stage.project(x1, x2, y1, y2)

    def _wait(self, answer: object) -> object:
        return stage.halt() if frames.should_close() else answer

    plotPixel, setCoords = plot, _set_coords
    getWidth, getHeight = lambda self: self.width, lambda self: self.height
    getMouse, getKey = lambda self: self._wait(Point(0, 0)), lambda self: self._wait("q")
    checkMouse, checkKey = lambda self: self._wait(None), lambda self: self._wait("")
    isOpen, isClosed = lambda self: self._wait(True), lambda self: self._wait(False)


class Figure(StandIn):
    _title = "a graphics.py object"
    _ignored = "setWidth setArrow undraw"
    _colour: object = "black"

    def __init__(self, *points: Point) -> None:
        given = points[0] if len(points) == 1 and isinstance(points[0], list) else points
        self.points = [Point(point.x, point.y) for point in given]

    def _record(self) -> None:
        """Each kind of figure draws itself."""
        raise NotImplementedError("a graphics.py object of no kind")

    def _corners(self) -> list[tuple]:
        return [(point.x, point.y) for point in self.points]

    def _paint(self, color: object) -> None:
        self._colour = color

    def _middle(self) -> Point:
        return Point((self.p1.x + self.p2.x) / 2, (self.p1.y + self.p2.y) / 2)

    def draw(self, graphwin: GraphWin) -> Figure:
        self._record()
        return self

    def move(self, dx: float, dy: float) -> None:
        for point in self.points:
            point.x, point.y = point.x + dx, point.y + dy

    def clone(self) -> Figure:
        from copy import deepcopy

        return deepcopy(self)

    setFill = setOutline = _paint
    p1, p2 = property(lambda self: self.points[0]), property(lambda self: self.points[1])
    getP1, getP2, getCenter, getPoints = lambda self: self.p1, lambda self: self.p2, _middle, lambda self: self.points


class Point(Figure):
    points = property(lambda self: [self])
    getX, getY = lambda self: self.x, lambda self: self.y

    def __init__(self, x: float, y: float) -> None:
        self.x, self.y = float(x), float(y)

    def __repr__(self) -> str:
        return f"Point({self.x}, {self.y})"

    def _record(self) -> None:
        screen.put(self.x, self.y, self._colour)


class Line(Figure):
    def _record(self) -> None:
        marks.path("Line", self._corners(), self._colour)


class Polygon(Figure):
    def _record(self) -> None:
        stage.shape("Polygon", "polygon", self._corners())


class Rectangle(Figure):
    def _record(self) -> None:
        marks.patch_between("Rectangle", "box", self._corners(), self._colour)


class Oval(Figure):
    def _record(self) -> None:
        marks.patch_between("Oval", "oval", self._corners(), self._colour)


class Circle(Figure):
    def getRadius(self) -> float:
        return self.radius

    def __init__(self, center: Point, radius: float) -> None:
        super().__init__(Point(center.x - radius, center.y - radius), Point(center.x + radius, center.y + radius))
        self.radius = radius

    def _record(self) -> None:
        centre = self._middle()
        marks.disc("Circle", (centre.x, centre.y), self.radius, self._colour)


class Image(StandIn):
    _title = "graphics.Image"
    _ignored = "draw undraw move save"
    getWidth, getHeight = lambda self: self._size[0], lambda self: self._size[1]
    setPixel = GraphWin.plot

    def __init__(self, anchor: Point, *size: int) -> None:
        if len(size) != 2:
            raise NotImplementedError("an image file")
        self._size = tuple(map(number, size))
        stage.surfaces.append(self)

    def getPixel(self, x: int, y: int) -> Loose:
        return Loose(screen.get_rgb(x, y))


def color_rgb(r: int, g: int, b: int) -> str:
    return f"#{r:02x}{g:02x}{b:02x}"


CLASSES = (GraphWin, Point, Line, Polygon, Rectangle, Oval, Circle, Image)
offer(
    "graphics",
    {
        **{kind.__name__: kind for kind in CLASSES},
        **dict(Text=Inert, Entry=Inert, color_rgb=color_rgb, update=frames.show, GraphicsError=RuntimeError),
        # `import *` from the real file brings these too.
        **dict(time=time, os=os, sys=sys, tk=INERT),
    },
)
