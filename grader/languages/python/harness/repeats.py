"""Shortens a long record: a curve sampled at tiny steps repeats each pixel, and its axes, hundreds of times."""

from __future__ import annotations

from .stage import EVENTS, stage
from .wire import Numbers

MANY = 5000


def drop_repeats() -> None:
    """Drops each mark that would change nothing."""
    flat, shapes = stage.pixels, stage.shapes
    if len(flat) <= 3 * MANY and len(shapes) <= MANY:
        return
    pixels = list(zip(flat[::3], flat[1::3], flat[2::3]))
    if not shapes and len(set(flat[2::3])) == 1:
        stage.pixels = Numbers([value for pixel in dict.fromkeys(pixels) for value in pixel])
        return

    stage.pixels, stage.shapes = Numbers(), []
    colours: dict[tuple, object] = {}
    done = 0
    for shape in [*shapes, None]:
        end = shape["after"] or 0 if shape else len(pixels)
        for x, y, colour in pixels[done:end]:
            if colours.get((x, y)) != colour:
                colours[x, y] = colour
                stage.pixels += (x, y, colour)
        done = end
        if shape is None:
            return
        place, look = (shape["call"], *shape["points"]), (shape.get("colour"), shape.get("filled"))
        is_event = shape["kind"] in EVENTS
        if is_event or shape["filled"] or colours.get(place) != look:
            if shape["kind"] != "show" and (is_event or shape["filled"]):
                colours.clear()
            colours[place] = look
            stage.shapes.append({**shape, "after": len(stage.pixels) // 3})
