"""What matplotlib's keywords and format strings make of a series or a patch."""

from __future__ import annotations

import re

from ..colours import INK, TRANSPARENT, WHITE, named, pack
from ..hints import Untyped
from ..job import SOURCES, words
from ..library import lack

# With any of these in the program, the background may not be white.
RESTYLING = {"set_facecolor", "rcParams", "rc", "style"}
LETTERS = dict(b="blue", g="green", r="red", c="cyan", m="magenta", y="yellow", k="black", w="white")
ONLY_MARKERS = re.compile(r"[bgrcmykw]?[.,ov^<>sp*hH+xXDd][bgrcmykw]?")
PARTIAL_STYLES = ("markevery", "clip_path", "clip_box")
SIZES = ("s", "ms", "markersize")
MAPS_WITH_WHITE = re.compile("gr[ae]y|Greys|binary|gist_(gray|yarg|heat)|bone|hot|afmhot|pink|bwr|seismic")
EDGES = ("edgecolor", "edgecolors", "ec", "markeredgecolor", "mec")

IS_WHITE = not RESTYLING & words() and not any(
    "facecolor" in line and ("subplot" in line or "figure" in line)
    for text in SOURCES.values()
    for line in text.split("\n")
)


def as_list(data: Untyped) -> list:
    return list(data) if hasattr(type(data), "__iter__") else [data]


def colour_in(style: dict, form: str = "") -> int:
    """That of a marker or a patch. `form` is a format such as "ro"."""
    if "transform" in style:
        lack("matplotlib's transforms")
    if style.get("alpha") == 0 or style.get("visible") is False:
        return TRANSPARENT
    keys = [key for key in ("facecolor", "fc", "color", "c") if key in style]
    is_letters = len(form) < 5
    given = style[keys[0]] if keys else next((mark for mark in form if mark in LETTERS), None) if is_letters else form
    if isinstance(given, str):
        return named(LETTERS.get(given, given))
    return pack(*[255 * part for part in given]) if type(given) is tuple and len(given) in (3, 4) else INK


def has_line(style: dict, form: str) -> bool:
    """A format that names a marker and no line style, such as "ro", draws only the markers."""
    line_style = style.get("linestyle", style.get("ls"))
    if line_style is not None:
        return line_style not in ("", " ", "none", "None")
    return not ONLY_MARKERS.fullmatch(form)


def _refuse_hidden_points(style: dict) -> None:
    """A series has one colour and is seen whole, so it cannot stand for one whose style may hide some points."""
    for key in PARTIAL_STYLES:
        if style.get(key) not in (None, 1):
            lack(f"matplotlib's {key}")
    if any(0 in as_list(style[key]) for key in SIZES if key in style):
        lack("markers of size 0")
    colours = style.get("c", style.get("color"))
    if isinstance(colours, (str, tuple)) or len(as_list(colours)) < 2:
        return
    has_edge = any(str(style[key]).lower() not in ("none", "face") for key in EDGES if key in style)
    has_white = any(isinstance(each, str) and colour_in({"c": each}) == WHITE for each in as_list(colours))
    if IS_WHITE and not has_edge and (has_white or MAPS_WITH_WHITE.match(str(style.get("cmap")))):
        lack("markers of several colours, of which one is the background's")


def marker_colour(style: dict, form: str = "") -> int:
    """A white marker still shows by its edge."""
    _refuse_hidden_points(style)
    colour = colour_in(style, form)
    return INK if colour == WHITE and any(key in style for key in EDGES) else colour
