"""Runs Python's own turtle module with no display, on a canvas that only keeps its items."""

import sys
from unittest.mock import MagicMock

WIDTH, HEIGHT = 40, 30


class Canvas:
    def __init__(self):
        self.items, self.options, self.count = {}, {"width": WIDTH, "height": HEIGHT}, 0
        self.canvwidth, self.canvheight = WIDTH, HEIGHT

    def __getattr__(self, name):
        return lambda *_, **options: self.create(name, options) if name.startswith("create_") else None

    def create(self, kind, options):
        self.count += 1
        self.items[self.count] = {"kind": kind, "coords": [], **options}
        return self.count

    def coords(self, item, *numbers):
        self.items[item]["coords"] = numbers or self.items[item]["coords"]
        return self.items[item]["coords"]

    def itemconfigure(self, item, **options):
        self.items[item].update(options)

    def delete(self, item):
        self.items = {key: each for key, each in self.items.items() if item not in (key, "all")}

    def config(self, **options):
        self.options.update(options)

    def cget(self, name):
        return self.options[name]

    __getitem__ = cget

    def dots(self):
        """A dot is a thick line of no length. Each is given as the window's pixel, with y going up."""
        colours = {}
        for item in self.items.values():
            if item["kind"] == "create_line" and item["fill"] and item["width"] > 1 and len({*item["coords"][::2]}) == 1:
                x, y = item["coords"][:2]
                colours[f"{int(x + WIDTH / 2 + 1e-6)},{int(HEIGHT / 2 - y + 1e-6)}"] = item["fill"]
        return [place for place, colour in colours.items() if colour != self.options["bg"]]


def install():
    sys.modules.update({"tkinter": MagicMock(Frame=object, Tk=object, Canvas=Canvas), "tkinter.simpledialog": MagicMock()})
    sys.modules.pop("turtle", None)
    import turtle

    canvas = Canvas()
    screen = turtle.TurtleScreen(canvas)
    turtle.Turtle._screen = screen
    turtle.Screen = lambda: screen
    turtle.setup = lambda *_: None
    return canvas
