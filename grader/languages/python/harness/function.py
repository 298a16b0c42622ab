"""Calls the student's function."""

from __future__ import annotations

import gc
from collections.abc import Callable

from . import arguments
from .faults import why_undefined
from .frames import frames
from .hints import Untyped
from .job import DRAWS, ENTRY, ROLES
from .library import INERT
from .loader import Loader
from .points import Harvest, returns_columns
from .stage import stage
from .timers import timers

PARAMETERS: list[dict] = ENTRY.get("parameters", [])


def _construct(owner: Untyped) -> object:
    """An instance of a class that the demo never made. Its sizes are guessed from its parameters' names."""
    code = getattr(owner.__init__, "__code__", None)
    wanted = code.co_varnames[1 : code.co_argcount - len(owner.__init__.__defaults__ or ())] if code else ()
    surfaces = ("screen", "surface", "win", "window", "canvas", "image", "img", "ax")
    sizes = ("width", "height", "w", "h", "size", "rows", "cols")
    instance = owner.__new__(owner)
    stage.improvising = True
    values = [arguments.surface(None) if name in surfaces else 640 if name in sizes else INERT for name in wanted]
    stage.improvising = False
    try:
        instance.__init__(*values)
    except Exception as error:
        stage.note(
            f"{owner.__name__}() could not be set up ({type(error).__name__}), so its method was called without."
        )
    return instance


class Function:
    def __init__(self, loader: Loader) -> None:
        self.names = loader.names
        self.samples, self.named_samples = loader.sample or ((), {})
        self.instance: object = None
        self.target: Callable | None = None
        self.is_columns = returns_columns(loader.definition())
        self.colours = arguments.FillColours(self.names) if DRAWS == "paint" else None

    def find(self) -> Callable:
        name = ENTRY.get("owner") or ENTRY["name"]
        if not callable(self.names.get(name)):
            stage.abort(why_undefined(name) or {"ungradable": f"{name} is not defined once the file has been run."})
        found = self.names[name]
        if not ENTRY.get("owner"):
            return found
        raw = next(vars(kind)[ENTRY["name"]] for kind in found.__mro__ if ENTRY["name"] in vars(kind))
        code = getattr(raw, "__code__", None)
        if isinstance(raw, classmethod):
            self.samples = self.samples[1:]
        lacks_self = code and code.co_varnames[:1] != ("self",) and code.co_argcount == len(PARAMETERS)
        if isinstance(raw, (staticmethod, classmethod)) or lacks_self:
            return getattr(found, ENTRY["name"])
        made = self.samples[:1] or [item for item in gc.get_objects() if type(item) is found]
        self.instance = made[0] if made else _construct(found)
        self.samples = self.samples[1:]
        return getattr(self.instance, ENTRY["name"])

    def sample(self, at: int) -> object:
        if at < len(self.samples):
            return self.samples[at]
        code = getattr(self.target, "__code__", None)
        names = code.co_varnames[hasattr(self.target, "__self__") :] if code else ()
        return self.named_samples.get(names[at]) if at < len(names) else None

    def argument(self, at: int, args: list[float]) -> object:
        value = PARAMETERS[at]["value"]
        kind = value["kind"]
        if kind == "input":
            given = args[value["index"]]
            is_colour = ROLES[value["index"]] == "colour"
            return self.colours.convert(given, self.sample(at)) if self.colours and is_colour else given
        sample = self.sample(at)
        if kind == "point":
            return arguments.point(
                args[value["x"]], args[value["y"]], sample, self.names.get(PARAMETERS[at].get("type", ""))
            )
        if kind == "literal":
            try:
                return eval(value["text"], self.names)
            except NameError:
                return sample
        if kind == "list":
            return []
        return arguments.pen(sample) if kind == "colour" else arguments.surface(sample)

    def call(self, args: list[float]) -> None:
        self.target = self.target or self.find()
        stage.improvising = True
        values = [self.argument(at, args) for at in range(len(PARAMETERS))]
        stage.improvising = False
        arguments.prepare_images(values, PARAMETERS, self.names, self.instance)
        # The form of a fill's colours depends on its image.
        for at, parameter in enumerate(PARAMETERS) if self.colours else ():
            if parameter["value"]["kind"] == "input":
                values[at] = self.argument(at, args)
        lists = {f"#{at}": value for at, value in enumerate(values) if PARAMETERS[at]["value"]["kind"] == "list"}
        harvest = Harvest(lists, getattr(self.instance, "__dict__", {}), self.names)
        try:
            harvest.take_result(self.target(*values), self.is_columns)
            # The function may leave the rest to timers, and the main loop to its caller.
            if timers.pending:
                frames.run_timers()
        finally:
            harvest.take_lists()
