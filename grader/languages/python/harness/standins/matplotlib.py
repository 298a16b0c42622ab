"""matplotlib. What is given to plot or scatter is a series, and nearly all else is decoration."""

from __future__ import annotations

from collections.abc import Callable
from itertools import groupby
from math import isnan

from .. import grids
from ..colours import INK, WHITE
from ..frames import frames
from ..hints import Untyped
from ..job import words
from ..library import Inert, StandIn, lack, methods, offer
from ..stage import stage
from . import marks
from .matplotlib_style import IS_WHITE, as_list, colour_in, has_line, marker_colour

LOOKS = """title xlabel ylabel xlim ylim xticks yticks grid legend axis axhline axvline axhspan axvspan hlines vlines
text annotate arrow tight_layout suptitle subplots_adjust close ion ioff colorbar margins
tick_params minorticks_on figtext table box locator_params xscale yscale autoscale connect get_cmap setp
rc rcParams style cm MultipleLocator MaxNLocator get_current_fig_manager gray clim set_cmap"""
GAP_TYPES = ("NoneType", "MaskedConstant")
# A loop that goes on pausing this many times after its image is finished only keeps the window open.
IDLE_PAUSES = 2000


def _open() -> None:
    if stage.view is None:
        stage.open_window("matplotlib", 640, 480, False, WHITE if IS_WHITE else None)


def _series(call: str, xs: object, ys: object, colour: int = INK) -> list[dict]:
    """Gives the shapes that were recorded."""
    _open()
    xs, ys = as_list(xs), as_list(ys)
    if len(xs) != len(ys):
        raise ValueError(f"x and y must be the same size, but have {len(xs)} and {len(ys)} values")
    runs = [list(points) for is_gap, points in groupby(zip(xs, ys), _is_gap) if not is_gap]
    if runs:
        stage.use(stage.window)
    return [stage.shape(call, "series", points, colour) for points in runs]


def _is_gap(point: tuple) -> bool:
    """A series is broken at None, at NaN and where an array is masked."""
    return any(type(part).__name__ in GAP_TYPES or (isinstance(part, float) and isnan(part)) for part in point)


def _named_in(style: dict, given: object) -> Untyped:
    """With `data=`, a string may name one of its columns."""
    table = style.get("data", {})
    return table[given] if isinstance(given, str) and given in table else given


def _columns(data: Untyped) -> list[list]:
    """Each column of a table is a series of its own."""
    rows = as_list(data)
    is_table = rows and hasattr(type(rows[0]), "__len__") and getattr(rows[0], "ndim", 1) > 0
    return [list(column) for column in zip(*rows)] if is_table else [rows]


def show(*_: object, **__: object) -> None:
    stage.show()


def pause(*_: object) -> None:
    stage.show()
    frames.sleep()
    if grids.pictures and grids.pictures.showings and grids.pictures.animation.waits_since_end() > IDLE_PAUSES:
        stage.halt()


def clear_figure(*_: object, **__: object) -> None:
    _open()
    stage.clear(stage.window, WHITE if IS_WHITE else None)


class Picture(Inert):
    """What imshow gives back."""

    def set_data(self, image: object) -> None:
        _show_image(image, None)

    set_array = set_data


def _show_image(image: Untyped, axes: Untyped) -> Picture:
    _open()
    # The imitation's images have drawn their pixels already.
    if type(image).__name__ == "ndarray" and not grids.HAS_NUMPY:
        image = image.tolist()
    grids.load().show(image, axes)
    return Picture()


def _axes(is_y_up: bool, extent: Untyped = None) -> object:
    from ..arrays.drawing import Axes

    return Axes(is_y_up, None if extent is None else tuple(map(float, extent)))


BRUSH = marks.Brush(stage.window, int)


class Patch(Inert):
    def __init__(self, draw: Callable[[], object]) -> None:
        self._draw = draw


def rectangle(xy: tuple, width: float, height: float, *_: object, **style: object) -> Patch:
    x, y = xy
    colour = colour_in(style)
    # A unit square is centred on its pixel, or has it at its corner.
    if (width, height) == (1, 1) and x % 1 == 0.5 == y % 1:
        x, y = x + 0.5, y + 0.5
    return Patch(lambda: BRUSH.patch("Rectangle", "box", (x, y), (x + width, y + height), colour))


def circle(xy: tuple, radius: float = 5, **style: object) -> Patch:
    return Patch(lambda: BRUSH.disc("Circle", xy, radius, marker_colour(style)))


def ellipse(xy: tuple, width: float, height: float, *_: object, **__: object) -> Patch:
    corners = [(xy[0] + side * width / 2, xy[1] + side * height / 2) for side in (-1, 1)]
    return Patch(lambda: stage.shape("Ellipse", "oval", corners))


def polygon(xy: list, *_: object, **__: object) -> Patch:
    return Patch(lambda: stage.shape("Polygon", "polygon", xy))


class Line(Inert):
    def __init__(self, shapes: list[dict]) -> None:
        self._shapes = shapes

    def remove(self) -> None:
        stage.shapes[:] = [shape for shape in stage.shapes if not any(shape is own for own in self._shapes)]

    def set_visible(self, is_visible: object) -> None:
        if not is_visible:
            lack("set_visible(False)")

    def set_data(self, *data: Untyped) -> None:
        self.remove()
        self._shapes = _series("plot", *(data if len(data) == 2 else data[0]))

    def set_offsets(self, points: list) -> None:
        self.remove()
        self._shapes = [stage.shape("scatter", "series", points)]

    def set_xdata(self, _: object) -> None:
        lack("set_xdata and set_ydata")

    set_ydata = set_xdata


class Axes(StandIn):
    _title = "matplotlib's Axes"
    _ignored = f"{LOOKS} set set_* get_* invert_* trans* xaxis yaxis spines figure relim autoscale_view"

    has_panels = bool({"subplot", "add_subplot", "add_axes"} & words())

    def plot(self, *args: Untyped, **style: object) -> list[Line]:
        lines, rest = [], [_named_in(style, each) for each in args]
        while rest:
            data = [rest.pop(0)]
            if rest and not isinstance(rest[0], str):
                data.append(rest.pop(0))
            form = rest.pop(0) if rest and isinstance(rest[0], str) else ""
            xs, ys = data if len(data) == 2 else (range(len(as_list(data[0]))), data[0])
            call, colour = "plot" if has_line(style, form) else "scatter", marker_colour(style, form)
            across, up = _columns(xs), _columns(ys)
            for at in range(max(len(across), len(up))):
                lines.append(Line(_series(call, across[at % len(across)], up[at % len(up)], colour)))
        return lines

    def scatter(self, x: object, y: object, *_: object, **style: object) -> Line:
        return Line(_series("scatter", _named_in(style, x), _named_in(style, y), marker_colour(style)))

    def fill(self, x: Untyped, y: Untyped, *_: object, **__: object) -> None:
        _open()
        stage.shape("fill", "polygon", zip(x, y))

    def add_patch(self, patch: object) -> object:
        _open()
        if isinstance(patch, Patch):
            patch._draw()
        return patch

    def clear(self) -> None:
        """All axes draw on one sheet, so one of several cannot be cleared."""
        if not self.has_panels:
            clear_figure()

    def imshow(self, X: object, *_: object, origin: str = "upper", extent: object = None, **__: object) -> Picture:
        return _show_image(X, _axes(origin == "lower", extent))

    def pcolormesh(self, *args: Untyped, **_: object) -> Picture:
        """The image may follow the positions of its columns and rows."""
        ends = [sorted(map(float, getattr(each, "flat", each))) for each in args[:-1]]
        return _show_image(args[-1], _axes(True, [end for each in ends for end in (each[0], each[-1])] or None))

    add_artist, step, matshow, spy, pcolor, cla = add_patch, plot, imshow, imshow, pcolormesh, clear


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
    clear = clf = clear_figure
    show = savefig = show

    def subplots(self, nrows: int = 1, ncols: int = 1, **_: object) -> object:
        AXES.has_panels = AXES.has_panels or nrows * ncols > 1
        if nrows > 1 and ncols > 1:
            return AxesGrid([AxesGrid([AXES] * ncols)] * nrows)
        return AXES if nrows * ncols == 1 else AxesGrid([AXES] * (nrows * ncols))


def subplots(*args: int, **options: object) -> tuple:
    return Figure(), Figure().subplots(*args, **options)


PATCHES = {"Rectangle": rectangle, "Circle": circle, "Ellipse": ellipse, "Polygon": polygon}
PYPLOT = {
    **methods(AXES),
    **PATCHES,
    **dict(gca=gca, axes=gca, subplot=gca, figure=Figure, gcf=Figure, subplots=subplots, clf=clear_figure),
    **dict(pause=pause, show=show, draw=show, savefig=show, waitforbuttonpress=show),
    "imsave": lambda fname, arr, **options: AXES.imshow(arr, **options),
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
    BUILT_IN = ("abs", "min", "max", "round", "pow", "bool", "__version__")
    NUMPY = __import__("numpy")
    offer("pylab", {**{name: getattr(NUMPY, name) for name in NUMPY.__all__ if name not in BUILT_IN}, **PYPLOT}, LOOKS)
