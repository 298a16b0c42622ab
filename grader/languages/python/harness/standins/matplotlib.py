"""matplotlib. What is given to plot or scatter is a series, and nearly all else is decoration."""

from __future__ import annotations

from collections.abc import Callable

from ..frames import frames
from ..hints import Untyped
from ..job import words
from ..library import INERT, Inert, StandIn, lack, methods, offer
from ..stage import stage
from . import marks

LOOKS = """title xlabel ylabel xlim ylim xticks yticks grid legend axis axhline axvline axhspan axvspan hlines vlines
text annotate arrow tight_layout suptitle subplots_adjust savefig close clf cla ion ioff draw colorbar margins
tick_params minorticks_on figtext table box locator_params xscale yscale autoscale connect get_cmap setp
waitforbuttonpress rc rcParams style cm MultipleLocator MaxNLocator get_current_fig_manager"""


def _open() -> None:
    if stage.view is None:
        stage.open_window("matplotlib", 640, 480, False)


def _values(data: Untyped) -> list:
    return list(data) if hasattr(type(data), "__iter__") else [data]


def _series(call: str, xs: object, ys: object) -> None:
    _open()
    xs, ys = _values(xs), _values(ys)
    if len(xs) != len(ys):
        raise ValueError(f"x and y must be the same size, but have {len(xs)} and {len(ys)} values")
    if xs:
        stage.shape(call, "series", zip(xs, ys))


class Patch(Inert):
    def __init__(self, draw: Callable[[], object]) -> None:
        self._draw = draw


def rectangle(xy: tuple, width: float, height: float, *_: object, **style: object) -> Patch:
    x, y = xy
    colour = style.get("facecolor", style.get("color"))
    # A unit square is centred on its pixel, or has it at its corner.
    if (width, height) == (1, 1) and x % 1 == 0.5 == y % 1:
        x, y = x + 0.5, y + 0.5
    return Patch(lambda: marks.patch("Rectangle", "box", (x, y), (x + width, y + height), colour))


def circle(xy: tuple, radius: float = 5, **style: object) -> Patch:
    return Patch(lambda: marks.disc("Circle", xy, radius, style.get("color")))


def ellipse(xy: tuple, width: float, height: float, *_: object, **__: object) -> Patch:
    corners = [(xy[0] + side * width / 2, xy[1] + side * height / 2) for side in (-1, 1)]
    return Patch(lambda: stage.shape("Ellipse", "oval", corners))


def polygon(xy: list, *_: object, **__: object) -> Patch:
    return Patch(lambda: stage.shape("Polygon", "polygon", xy))


class Line(Inert):
    def set_data(self, *data: Untyped) -> None:
        _series("plot", *(data if len(data) == 2 else data[0]))

    def set_offsets(self, points: list) -> None:
        stage.shape("scatter", "series", points)

    def set_xdata(self, _: object) -> None:
        lack("set_xdata and set_ydata")

    set_ydata = set_xdata


class Axes(StandIn):
    _title = "matplotlib's Axes"
    _ignored = f"{LOOKS} set set_* get_* invert_* trans* xaxis yaxis spines figure clear relim autoscale_view"

    def plot(self, *args: object, **_: object) -> list[Line]:
        lines, rest = [], list(args)
        while rest:
            data = [rest.pop(0)]
            if rest and not isinstance(rest[0], str):
                data.append(rest.pop(0))
            if rest and isinstance(rest[0], str):
                rest.pop(0)
            _series("plot", *(data if len(data) == 2 else (range(len(_values(data[0]))), data[0])))
            lines.append(Line())
        return lines

    def scatter(self, x: object, y: object, *_: object, **__: object) -> Line:
        _series("scatter", x, y)
        return Line()

    def fill(self, x: Untyped, y: Untyped, *_: object, **__: object) -> None:
        _open()
        stage.shape("fill", "polygon", zip(x, y))

    def add_patch(self, patch: object) -> object:
        _open()
        if isinstance(patch, Patch):
            patch._draw()
        return patch

    def imshow(self, image: Untyped, *_: object, **__: object) -> Inert:
        """A numpy canvas has recorded its pixels already. In any other grid they are the cells unlike the commonest."""
        if not (stage.pixels or stage.cells) and not hasattr(getattr(image, "_data", None), "default"):
            cells = [(x, y, repr(cell)) for y, row in enumerate(image) for x, cell in enumerate(row)]
            values = [cell for _, _, cell in cells]
            blank = next((zero for zero in ("0", "0.0") if zero in values and "255" not in values), None)
            blank = blank or max(sorted(set(values)), key=values.count)
            _open()
            for x, y, cell in cells:
                if cell != blank:
                    stage.pixel(x, y)
        return INERT

    add_artist, step, matshow, pcolormesh = add_patch, plot, imshow, imshow


class AxesGrid(list):
    flat = property(lambda self: [axes for row in self for axes in (row if isinstance(row, list) else [row])])
    flatten = ravel = lambda self: self.flat

    def __getitem__(self, at: Untyped) -> Untyped:
        return self[at[0]][at[1]] if isinstance(at, tuple) else super().__getitem__(at)


AXES = Axes()


def gca(*_: object, **__: object) -> Axes:
    return AXES


class Figure(Inert):
    add_subplot = add_axes = gca = gca

    def subplots(self, nrows: int = 1, ncols: int = 1, **_: object) -> object:
        if nrows > 1 and ncols > 1:
            return AxesGrid([AxesGrid([AXES] * ncols)] * nrows)
        return AXES if nrows * ncols == 1 else AxesGrid([AXES] * (nrows * ncols))


def subplots(*args: int, **options: object) -> tuple:
    return Figure(), Figure().subplots(*args, **options)


PATCHES = {"Rectangle": rectangle, "Circle": circle, "Ellipse": ellipse, "Polygon": polygon}
PYPLOT = {
    **methods(AXES),
    **PATCHES,
    **dict(
        gca=gca, axes=gca, subplot=gca, figure=Figure, gcf=Figure, subplots=subplots, pause=frames.sleep, show=INERT
    ),
}
offer("matplotlib", {}, "use rc rcParams")
offer("matplotlib.pyplot", PYPLOT, LOOKS)
offer("matplotlib.patches", {**PATCHES, "Arc": ellipse, "Patch": Inert})
offer("matplotlib.figure", {"Figure": Figure})
offer("matplotlib.ticker", {}, "MultipleLocator MaxNLocator AutoMinorLocator FixedLocator FuncFormatter")
offer("matplotlib.colors", {}, "ListedColormap BoundaryNorm Normalize LinearSegmentedColormap")
offer("matplotlib.style", {}, "use")
offer("matplotlib.widgets", {}, "Button Slider TextBox RadioButtons")
offer("matplotlib.animation", {})
if "pylab" in words():
    NUMPY = __import__("numpy")
    offer("pylab", {**{name: getattr(NUMPY, name) for name in NUMPY.__all__}, **PYPLOT}, LOOKS)
