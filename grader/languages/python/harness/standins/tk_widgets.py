"""tkinter's widgets, which keep their options and timers, and draw nothing."""

from __future__ import annotations

from collections.abc import Callable

from ..frames import frames
from ..hints import Untyped
from ..library import Inert, StandIn
from ..timers import timers

COMMON = """pack* grid* place* bind* unbind* focus* title geometry resizable minsize maxsize protocol withdraw deiconify
iconbitmap attributes wm_* columnconfigure rowconfigure option_add state"""


def mainloop(*_: object) -> None:
    frames.run_timers()


class Widget(StandIn):
    _title = "a tkinter widget"
    _ignored = COMMON
    mainloop = mainloop
    winfo_width = winfo_reqwidth = winfo_screenwidth = lambda self: self["width"]
    winfo_height = winfo_reqheight = winfo_screenheight = lambda self: self["height"]

    def __init__(self, master: object = None, cnf: dict | None = None, *_: object, **options: object) -> None:
        self.master, self._options = master, {"width": 378, "height": 265, **(cnf or {}), **options}

    def __getitem__(self, name: str) -> Untyped:
        return self._options.get(name, "")

    def __setitem__(self, name: str, value: object) -> None:
        self.configure({name: value})

    def configure(self, cnf: dict | None = None, **options: object) -> None:
        self._options.update(cnf or {}, **options)

    def config(self, cnf: dict | None = None, **options: object) -> None:
        self.configure(cnf, **options)

    def after(self, ms: int, func: Callable | None = None, *args: object) -> object:
        return timers.add(ms, func, *args) if func else frames.sleep(ms / 1000)

    def after_idle(self, func: Callable, *args: object) -> object:
        return timers.add(0, func, *args)

    def after_cancel(self, id: object) -> None:
        timers.cancel(id)

    def update(self) -> None:
        timers.fire_due()
        frames.show()

    def update_idletasks(self) -> None:
        frames.show()

    def destroy(self) -> None:
        """The picture stays, as closing a window is not clearing it."""
        if self.master is None:
            self.quit()

    def quit(self) -> None:
        timers.pending.clear()

    cget = __getitem__


class Variable(Inert):
    def __init__(self, master: object = None, value: object = 0, *_: object, **__: object) -> None:
        self.set(value)

    def set(self, value: object) -> None:
        self._value = value

    def get(self) -> object:
        return self._value
