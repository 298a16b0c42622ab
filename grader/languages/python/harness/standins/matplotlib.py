"""matplotlib's figures, axes and pyplot. What is given to plot or scatter is a series, and the rest is decoration."""

from __future__ import annotations

from collections.abc import Callable

from .. import grids
from ..colours import WHITE
from ..frames import frames
from ..hints import Untyped
from ..job import DRAWS, words
from ..library import INERT, Inert, Lacking, StandIn, accept, lack, methods, offer
from ..stage import CLEARING_SHARE, stage
from . import matplotlib_artists as artists
from .matplotlib_artists import Artist, Series, drawn, open_window
from .matplotlib_images import Picture
from .matplotlib_style import IS_WHITE, as_list, format_style, patch_colour

# Settings of axes, as in `ax.set_title(t)` and `ax.set(title=t)`. Limits are the window's edges, which cut nothing off.
SETTINGS = """title xlabel ylabel xlim ylim xbound ybound xticks yticks xticklabels yticklabels aspect box_aspect
adjustable anchor facecolor axisbelow axis_off axis_on frame_on xmargin ymargin autoscale_on position label"""
# A ruled line is scenery among pixels, and may be a part of any other figure.
RULED = "axhline axvline" + (" hlines vlines arrow axline" if DRAWS not in ("lines", "triangles") else "")
DECORATION = f"{RULED} grid legend axis text annotate margins tick_params minorticks_on minorticks_off table autoscale"
AXES_LOOKS = f"""{DECORATION} locator_params ticklabel_format label_outer relim autoscale_view invert_xaxis invert_yaxis
xaxis yaxis spines title transAxes get_x* get_y* get_legend* get_title"""
FIGURE_LOOKS = "suptitle tight_layout subplots_adjust colorbar"
PYPLOT_LOOKS = f"""{DECORATION} {FIGURE_LOOKS} title xlabel ylabel xlim ylim xticks yticks figtext figlegend box connect
locator_params ticklabel_format get_cmap rc rcParams style cm MultipleLocator MaxNLocator get_current_fig_manager gray
set_cmap switch_backend"""
FIGURE_OPTIONS = """figsize dpi facecolor edgecolor frameon layout tight_layout constrained_layout sharex sharey
gridspec_kw width_ratios height_ratios"""
# A loop that goes on pausing this many times after its image is finished only keeps the window open.
IDLE_PAUSES = 2000


def _named_in(style: dict, given: object) -> Untyped:
    """With `data=`, a string may name one of its columns."""
    table = style.get("data", {})
    return table[given] if isinstance(given, str) and given in table else given


def _columns(data: Untyped) -> list[list]:
    """Each column of a table is a series of its own."""
    rows = as_list(data)
    is_table = rows and hasattr(type(rows[0]), "__len__") and getattr(rows[0], "ndim", 1) > 0
    return [list(column) for column in zip(*rows)] if is_table else [rows]


def _clear(is_cleared: Callable[[Axes], bool]) -> None:
    """The whole sheet is cleared, unless it holds marks that can still be seen on other axes."""
    open_window()
    if all(is_cleared(axes) or axes.figure not in pyplot.figures.values() for axes in drawn):
        drawn.clear()
        stage.clear(stage.window, WHITE if IS_WHITE else None)
    for axes in list(filter(is_cleared, drawn)):
        for artist in drawn.pop(axes):
            artist.remove()


def _refuse_covered_marks() -> None:
    if any(axes._is_covered for axes in drawn):
        lack("new matplotlib axes on top of those that it drew on")


stage.ends.append(_refuse_covered_marks)


class Axes(StandIn):
    _title = "matplotlib's Axes"
    _ignored = f"{AXES_LOOKS} set_{' set_'.join(SETTINGS.split())}"

    def __init__(self, figure: Figure) -> None:
        self.figure = figure
        # Newer axes lie on top of these.
        self._is_covered = False

    def plot(self, *args: Untyped, **style: object) -> list[Artist]:
        lines, rest = [], [_named_in(style, each) for each in args]
        while rest:
            data = [rest.pop(0)]
            if rest and not isinstance(rest[0], str):
                data.append(rest.pop(0))
            form = format_style(rest.pop(0)) if rest and isinstance(rest[0], str) else {}
            xs, ys = data if len(data) == 2 else (range(len(as_list(data[0]))), data[0])
            across, up, is_lone_point = _columns(xs), _columns(ys), not hasattr(type(ys), "__iter__")
            for at in range(max(len(across), len(up))):
                series = Series("plot", across[at % len(across)], up[at % len(up)], {**form, **style}, is_lone_point)
                lines.append(series._add_to(self))
        return lines

    def step(self, *args: Untyped, **style: object) -> list[Artist]:
        return self.plot(*args, drawstyle="steps", **style)

    def scatter(
        self, x: object, y: object, s: object = None, c: object = None, marker: object = None, **style: object
    ) -> Artist:
        style.update(s=_named_in(style, s), c=_named_in(style, c), marker=marker)
        return Series("scatter", _named_in(style, x), _named_in(style, y), style)._add_to(self)

    def fill(self, *args: Untyped, **style: object) -> list[Artist]:
        """Each polygon is its xs, its ys, and perhaps a format."""
        polygons, rest = [], [_named_in(style, each) for each in args]
        while rest:
            corners = zip(rest.pop(0), rest.pop(0))
            form = format_style(rest.pop(0) if rest and isinstance(rest[0], str) else "")
            polygons.append(artists.polygon(corners, True, "fill", **{**form, **style})._add_to(self))
        return polygons

    def add_patch(self, patch: object) -> object:
        if isinstance(patch, Lacking):
            patch()
        return patch._add_to(self) if isinstance(patch, Artist) else patch

    def axhspan(self, *_: float, **style: object) -> Inert:
        if patch_colour("axhspan", style) == WHITE:
            lack("a white axhspan or axvspan")
        return INERT

    def clear(self) -> None:
        _clear(lambda axes: axes is self)

    def imshow(
        self, X: object, cmap: object = None, *, origin: str = "upper", extent: object = None, **style: object
    ) -> Picture:
        return Picture(self, X, origin == "lower", extent, style)

    def pcolormesh(self, *args: Untyped, **style: object) -> Picture:
        """The image may follow the positions of its columns and rows."""
        ends = [sorted(map(float, getattr(each, "flat", each))) for each in args[:-1]]
        return Picture(self, args[-1], True, [end for each in ends for end in (each[0], each[-1])] or None, style)

    def set(self, **settings: object) -> None:
        accept("Axes.set", settings, SETTINGS)

    def set_xscale(self, value: str) -> None:
        if value != "linear":
            lack(f"matplotlib's {value} scale")

    def get_xlim(self) -> Lacking:
        return Lacking("the limits of matplotlib's axes")

    add_artist, matshow, spy, pcolor, cla = add_patch, imshow, imshow, pcolormesh, clear
    axvspan, set_yscale, get_ylim = axhspan, set_xscale, get_xlim


class AxesGrid(list):
    flat = property(lambda self: [axes for row in self for axes in (row if isinstance(row, list) else [row])])
    flatten = ravel = lambda self: self.flat

    def __getitem__(self, at: Untyped) -> Untyped:
        return self[at[0]][at[1]] if isinstance(at, tuple) else super().__getitem__(at)


def _change(owner: object, **changes: object) -> None:
    """Each call finds the figures as the set-up left them."""
    before = {name: getattr(owner, name) for name in changes}
    stage.undo_later(lambda: vars(owner).update(before))
    vars(owner).update(changes)


class Figure(StandIn):
    _title = "matplotlib's Figure"
    _ignored = f"""{FIGURE_LOOKS} text legend canvas patch supxlabel supylabel add_gridspec align_labels autofmt_xdate
    set_size_inches set_figwidth set_figheight set_dpi set_facecolor set_tight_layout set_layout_engine"""

    def __init__(self, figsize: object = None, dpi: object = None, **options: object) -> None:
        accept("figure", options, FIGURE_OPTIONS)
        self._panels: dict[str, Axes] = {}
        self._current: Axes | None = None

    def _subplot(self, *place: object, **options: object) -> Axes:
        """The axes that are in this place, if there are any."""
        accept("subplot", options, f"{SETTINGS} sharex sharey frameon")
        key = "".join(map(str, place)) or "111"
        axes = self._panels.get(key) or Axes(self)
        _change(self, _panels={**self._panels, key: axes}, _current=axes)
        return axes

    def add_subplot(self, *place: Untyped, **options: object) -> Axes:
        """New axes, even where there are some already. A large rectangle is in the place of the whole figure's."""
        if place and isinstance(place[0], Axes):
            _change(self, _current=place[0])
            return place[0]
        is_large = place and isinstance(place[0], (list, tuple)) and place[0][2] * place[0][3] > CLEARING_SHARE
        key = "111" if is_large else "".join(map(str, place)) or "111"
        if key in self._panels:
            _change(self._panels[key], _is_covered=True)
        _change(self, _panels={other: axes for other, axes in self._panels.items() if other != key})
        return self._subplot(key, **options)

    def gca(self) -> Axes:
        return self._current or self._subplot()

    def subplots(
        self, nrows: int = 1, ncols: int = 1, squeeze: bool = True, subplot_kw: Untyped = None, **options: object
    ) -> object:
        accept("subplots", options, FIGURE_OPTIONS)
        panels = [self.add_subplot(nrows, ncols, at + 1, **(subplot_kw or {})) for at in range(nrows * ncols)]
        if not squeeze or (nrows > 1 and ncols > 1):
            return AxesGrid([AxesGrid(panels[at : at + ncols]) for at in range(0, len(panels), ncols)])
        return panels[0] if len(panels) == 1 else AxesGrid(panels)

    def clear(self) -> None:
        _clear(lambda axes: axes.figure is self)

    def savefig(self, *_: object, **__: object) -> None:
        """Its options are about the file."""
        stage.show()

    add_axes, clf, show = add_subplot, clear, savefig


class Pyplot:
    """The open figures, by their numbers or names. The last is the current one."""

    def __init__(self) -> None:
        self.figures: dict[object, Figure] = {}
        self.is_interactive = False

    def figure(
        self, num: Untyped = None, figsize: object = None, dpi: object = None, clear: bool = False, **options: object
    ) -> Figure:
        keys = {figure: key for key, figure in self.figures.items()}
        num = (
            1 + max([0, *[key for key in self.figures if isinstance(key, int)]]) if num is None else keys.get(num, num)
        )
        figure = self.figures.get(num) or Figure(**options)
        _change(self, figures={**{key: other for other, key in keys.items() if key != num}, num: figure})
        if clear:
            figure.clear()
        return figure

    def gcf(self) -> Figure:
        return list(self.figures.values())[-1] if self.figures else self.figure()

    def sca(self, axes: Axes) -> None:
        _change(self.figure(axes.figure), _current=axes)

    def subplots(self, nrows: int = 1, ncols: int = 1, *, num: object = None, **options: Untyped) -> tuple:
        figure = self.figure(num)
        return figure, figure.subplots(nrows, ncols, **options)

    def close(self, which: object = None) -> None:
        """The set-up's own demonstration leaves its figures open for the function."""
        closed = self.gcf() if which is None else which
        left = {key: each for key, each in self.figures.items() if closed not in ("all", key, each)}
        if not stage.loading:
            _change(self, figures=left)

    def show(self, block: object = None) -> None:
        stage.show()
        if block or (block is None and not self.is_interactive):
            self.close("all")

    def ion(self) -> Inert:
        _change(self, is_interactive=True)
        return INERT

    def ioff(self) -> Inert:
        _change(self, is_interactive=False)
        return INERT


pyplot = Pyplot()
stage.resets.append(pyplot.__init__)


def pause(interval: object) -> None:
    stage.show()
    frames.sleep()
    if grids.pictures and grids.pictures.showings and grids.pictures.animation.waits_since_end() > IDLE_PAUSES:
        stage.halt()


def set_properties(targets: Untyped, **style: object) -> None:
    for target in targets if isinstance(targets, (list, tuple)) else [targets]:
        target.set(**style)


def _of_current(current: Callable[[], object], name: str) -> Callable:
    return lambda *args, **options: getattr(current(), name)(*args, **options)


def gca() -> Axes:
    return pyplot.gcf().gca()


OF_AXES = "plot step scatter fill axhspan axvspan cla imshow matshow spy pcolor pcolormesh".split()
OF_FIGURE = dict(subplot="_subplot", axes="add_subplot", clf="clf", savefig="savefig", draw="show")
PATCHES = dict(Rectangle=artists.rectangle, Circle=artists.circle, Ellipse=artists.ellipse, Polygon=artists.polygon)
PYPLOT = {
    **PATCHES,
    **{name: method for name, method in methods(pyplot).items() if callable(method)},
    **{name: _of_current(gca, name) for name in OF_AXES},
    **{name: _of_current(gca, f"set_{name}") for name in ("xscale", "yscale")},
    **{name: _of_current(pyplot.gcf, method) for name, method in OF_FIGURE.items()},
    **dict(gca=gca, pause=pause, setp=set_properties, waitforbuttonpress=lambda timeout=-1: stage.show()),
    "imsave": lambda fname, arr, **options: gca().imshow(arr, **options),
}
offer("matplotlib", {}, "use rc rcParams")
offer("matplotlib.pyplot", PYPLOT, PYPLOT_LOOKS)
offer("matplotlib.patches", {**PATCHES, "Arc": artists.ellipse, "Patch": Inert})
offer("matplotlib.figure", {"Figure": Figure})
offer("matplotlib.ticker", {}, "MultipleLocator MaxNLocator AutoMinorLocator FixedLocator FuncFormatter")
offer("matplotlib.colors", {}, "ListedColormap BoundaryNorm Normalize LinearSegmentedColormap")
offer("matplotlib.style", {}, "use")
offer("matplotlib.widgets", {}, "Button Slider TextBox RadioButtons")
offer("matplotlib.animation", {})
if "pylab" in words():
    BUILT_IN = ("abs", "min", "max", "round", "pow", "bool", "__version__")
    NUMPY = __import__("numpy")
    NUMBERS = {name: getattr(NUMPY, name) for name in NUMPY.__all__ if name not in BUILT_IN}
    offer("pylab", {**NUMBERS, **PYPLOT}, PYPLOT_LOOKS)
# Only its looks. What it would draw has no stand-in.
offer("seaborn", {}, "set set_theme set_style set_context set_palette despine")
