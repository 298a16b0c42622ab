"""turtle. A dot or stamp is a pixel, and each run of the pen is a path."""

from __future__ import annotations

from collections.abc import Callable
from math import atan2, cos, degrees, hypot, radians, sin

from ..frames import frames
from ..hints import Untyped
from ..library import Lacking, StandIn, methods, offer
from ..screen import screen
from ..stage import number, stage

LOOKS = """speed hideturtle ht showturtle st pensize width shape shapesize turtlesize write fillcolor clear begin_fill
end_fill tilt settiltangle onclick ondrag setundobuffer clearstamps"""
WINDOW = """title bgcolor bgpic tracer delay colormode listen onkey onkeypress onclick onscreenclick screensize clear
clearscreen resetscreen register_shape addshape getcanvas bye"""


class Vec2D(tuple):
    def __new__(cls, x: float, y: float) -> Vec2D:
        return super().__new__(cls, (x, y))

    def __add__(self, other: tuple) -> Vec2D:
        return Vec2D(self[0] + other[0], self[1] + other[1])

    def __sub__(self, other: tuple) -> Vec2D:
        return Vec2D(self[0] - other[0], self[1] - other[1])

    def __mul__(self, factor: Untyped) -> Vec2D:
        return Vec2D(self[0] * factor, self[1] * factor)

    def __abs__(self) -> float:
        return hypot(*self)

    __rmul__ = __mul__


class Window(StandIn):
    _title = "turtle.Screen"
    _ignored = WINDOW

    def __init__(self) -> None:
        self._timers: list[Callable] = []

    def _open(self) -> dict:
        if stage.view is None:
            self.setup()
        assert stage.view
        return stage.view

    def setup(self, width: float = 0.5, height: float = 0.75, *_: object, **__: object) -> None:
        width, height = (size if size > 1 else size * full for size, full in ((width, 1600), (height, 800)))
        stage.open_window("turtle", width, height, False)
        stage.project(-width / 2, width / 2, -height / 2, height / 2)

    def setworldcoordinates(self, llx: float, lly: float, urx: float, ury: float) -> None:
        self._open()
        stage.project(llx, urx, lly, ury)

    def window_width(self) -> float:
        return self._open()["width"]

    def window_height(self) -> float:
        return self._open()["height"]

    def ontimer(self, fun: Callable, t: int = 0) -> None:
        self._timers.append(fun)

    def update(self) -> None:
        frames.show()

    def numinput(self, title: str, prompt: str, *_: object, **__: object) -> float:
        return float(input(prompt))

    def textinput(self, title: str, prompt: str) -> str:
        return input(prompt)

    def mainloop(self) -> None:
        while self._timers and not frames.should_close():
            self._timers.pop(0)()

    done = exitonclick = mainloop


window = Window()


class Turtle(StandIn):
    _title = "turtle"
    _ignored = LOOKS
    screen = window

    def __init__(self, *_: object, **__: object) -> None:
        self.reset()
        stage.surfaces.append(self)

    def reset(self) -> None:
        self._at, self._heading, self._is_down, self._colour = Vec2D(0, 0), 0.0, True, "black"
        self._path: dict | None = None

    def goto(self, x: Untyped, y: float | None = None) -> None:
        start, self._at = self._at, Vec2D(*map(number, x if y is None else (x, y)))
        window._open()
        if not self._is_down:
            return
        # Frames count whole shapes, so a path is only extended between them.
        if self._path and len(stage.shapes) > frames.shapes and stage.shapes[-1] is self._path:
            self._path["points"] += self._at
            stage.count(1)
        else:
            self._path = stage.shape("turtle", "path", [start, self._at])

    def teleport(self, x: float, y: float) -> None:
        self._at, self._path = Vec2D(x, y), None

    def forward(self, distance: float) -> None:
        angle = radians(self._heading)
        self.goto(self._at + (distance * round(cos(angle), 15), distance * round(sin(angle), 15)))

    def backward(self, distance: float) -> None:
        self.forward(-distance)

    def setx(self, x: float) -> None:
        self.goto(x, self._at[1])

    def sety(self, y: float) -> None:
        self.goto(self._at[0], y)

    def home(self) -> None:
        self.goto(0, 0)
        self.setheading(0)

    def setheading(self, to_angle: float) -> None:
        self._heading = to_angle % 360

    def left(self, angle: float) -> None:
        self.setheading(self._heading + angle)

    def right(self, angle: float) -> None:
        self.left(-angle)

    def penup(self) -> None:
        self._is_down, self._path = False, None

    def pendown(self) -> None:
        self._is_down = True

    def color(self, *colour: object) -> object:
        self._colour = colour if len(colour) == 3 else colour[0] if colour else self._colour
        return self._colour

    def dot(self, size: object = None, *colour: object) -> None:
        window._open()
        screen.put(self._at[0], self._at[1], colour[0] if colour else self._colour)

    def circle(self, radius: float, extent: float | None = None, steps: int | None = None) -> None:
        normal, sweep = radians(self._heading + 90), (360 if extent is None else extent) * (1 if radius > 0 else -1)
        centre = self._at + (radius * cos(normal), radius * sin(normal))
        if self._is_down:
            window._open()
            stage.shape("turtle.circle", "oval", [centre - (radius, radius), centre + (radius, radius)])
        if sweep % 360:
            self.left(sweep)
            self.teleport(*centre - (radius * cos(normal + radians(sweep)), radius * sin(normal + radians(sweep))))

    def towards(self, x: Untyped, y: float | None = None) -> float:
        dx, dy = Vec2D(*(x if y is None else (x, y))) - self._at
        return degrees(atan2(dy, dx)) % 360

    def distance(self, x: Untyped, y: float | None = None) -> float:
        return abs(self._at - (x if y is None else (x, y)))

    position, heading, isdown = lambda self: self._at, lambda self: self._heading, lambda self: self._is_down
    xcor, ycor, getscreen = lambda self: self._at[0], lambda self: self._at[1], lambda self: window
    setpos = setposition = goto
    back = bk = backward
    up = pu = penup
    down = pd = pendown
    fd, lt, rt, seth, pos, pencolor, stamp = forward, left, right, setheading, position, color, dot


default = Turtle()
stage.resets += [default.reset, window.__init__]
offer(
    "turtle",
    {
        **{name: Lacking(f"turtle.{name}") for name in "undo clone mode radians degrees pen shearfactor".split()},
        **{name: method for name, method in methods(default).items() if name != "screen"},
        **methods(window),
        **dict(
            Turtle=Turtle, Pen=Turtle, RawTurtle=Turtle, Screen=lambda: window, Vec2D=Vec2D, Terminator=RuntimeError
        ),
    },
    f"{LOOKS} {WINDOW}",
)
