"""Runs programs on a real library. Takes its name, reads a JSON list of programs, and prints each one's lit pixels."""

import json
import os
import sys


def unlike_ground(colour_at, width, height):
    """The programs leave most of the picture blank, so the commonest colour is the background."""
    colours = {f"{x},{y}": tuple(colour_at(x, y)) for x in range(width) for y in range(height)}
    values = list(colours.values())
    ground = max(set(values), key=values.count)
    return [place for place, colour in colours.items() if colour != ground]


def pygame(program):
    os.environ.update(SDL_VIDEODRIVER="dummy", SDL_AUDIODRIVER="dummy", PYGAME_HIDE_SUPPORT_PROMPT="1")
    names = {}
    exec(program, names)
    window = names["win"]
    lit = unlike_ground(lambda x, y: window.get_at((x, y))[:3], *window.get_size())
    names["pygame"].display.quit()
    return lit


def pillow(program):
    from PIL import Image

    shown = []
    Image.Image.show = lambda image: shown.append(image.convert("RGBA"))
    exec(program, {})
    return unlike_ground(lambda x, y: shown[-1].getpixel((x, y)), *shown[-1].size)


def opengl(program):
    import mesa

    window = mesa.Window()
    exec(program, {})
    return unlike_ground(window.colour_at, *window.size)


def turtle(program):
    import tk_for_turtle

    canvas = tk_for_turtle.install()
    exec(program, {})
    return canvas.dots()


run = globals()[sys.argv[1]]
print(json.dumps([sorted(run(program)) for program in json.load(sys.stdin)]))
