"""tkinter: a canvas and an image that record, and widgets that do nothing."""

from __future__ import annotations

from collections.abc import Callable

from ..frames import frames
from ..hints import Untyped
from ..job import DRAWS
from ..library import INERT, Inert, StandIn, offer
from ..screen import Loose, screen
from ..stage import stage
from . import marks

COMMON = """pack* grid* place* bind* unbind* config* focus* update* title geometry resizable minsize maxsize protocol
destroy quit withdraw deiconify iconbitmap attributes wm_* columnconfigure rowconfigure after_cancel option_add state"""
WIDGETS = """Label Button Entry Text Listbox Menu Scale Scrollbar Radiobutton Checkbutton OptionMenu Spinbox Message
PanedWindow"""
WORDS = """LEFT RIGHT TOP BOTTOM BOTH X Y N S E W NW NE SW SE EW NS NSEW CENTER END ALL HORIZONTAL VERTICAL NORMAL
DISABLED RAISED SUNKEN FLAT RIDGE GROOVE SOLID ROUND LAST FIRST YES NO NONE WORD INSERT ARC"""

waiting: list[tuple[Callable, tuple]] = []
stage.resets.append(waiting.clear)


def mainloop(*_: object) -> None:
    while waiting and not frames.should_close():
        callback, args = waiting.pop(0)
        callback(*args)


class Widget(StandIn):
    _title = "a tkinter widget"
    _ignored = COMMON
    mainloop = mainloop
    winfo_width = winfo_reqwidth = winfo_screenwidth = lambda self: self["width"]
    winfo_height = winfo_reqheight = winfo_screenheight = lambda self: self["height"]

    def __init__(self, master: object = None, cnf: dict | None = None, **options: object) -> None:
        self.master, self._options = master, {"width": 378, "height": 265, **(cnf or {}), **options}

    def __getitem__(self, name: str) -> Untyped:
        return self._options.get(name, "")

    def __setitem__(self, name: str, value: object) -> None:
        self._options[name] = value

    def after(self, ms: int, func: Callable | None = None, *args: object) -> None:
        if func:
            waiting.append((func, args))

    cget = __getitem__


class Canvas(Widget):
    _title = "tkinter.Canvas"
    _ignored = f"{COMMON} delete create_text create_image create_window itemconfig* tag_* xview* yview* postscript"

    def __init__(self, *args: Untyped, **options: object) -> None:
        super().__init__(*args, **options)
        stage.open_window("tkinter", float(self["width"]), float(self["height"]), True)
        stage.surfaces.append(self)

    def create_line(self, *points: object, fill: object = "black", **_: object) -> int:
        ends = marks.pairs(points)
        # Tk leaves out a line's last pixel, so this is the usual way to plot one.
        is_pixel = (
            len(ends) == 2 and all(round(b - a, 6) in (0, 1) for a, b in zip(*ends)) and DRAWS in ("pixels", "paint")
        )
        marks.path("create_line", [ends[0], ends[0]] if is_pixel else ends, fill)
        return stage.marks

    def create_rectangle(self, *points: object, fill: object = "", outline: object = "black", **_: object) -> int:
        marks.patch_between("create_rectangle", "box", marks.pairs(points), fill or outline)
        return stage.marks

    def create_oval(self, *points: object, fill: object = "", outline: object = "black", **_: object) -> int:
        marks.patch_between("create_oval", "oval", marks.pairs(points), fill or outline)
        return stage.marks

    def create_polygon(self, *points: object, **_: object) -> int:
        stage.shape("create_polygon", "polygon", marks.pairs(points))
        return stage.marks

    create_arc = create_oval


class PhotoImage(Widget):
    _title = "tkinter.PhotoImage"
    _ignored = "blank write"
    width, height = Widget.winfo_width, Widget.winfo_height

    def __init__(self, *args: Untyped, **options: object) -> None:
        super().__init__(*args, **options)
        if stage.view is None:
            stage.open_window("tkinter", self["width"], self["height"], True)
        stage.surfaces.append(self)

    def put(self, data: object, to: tuple = (0, 0)) -> None:
        marks.patch("PhotoImage.put", "box", to[:2], to[-2:], data.strip("{}") if isinstance(data, str) else data)

    def get(self, x: int, y: int) -> Loose:
        return Loose(screen.get_rgb(x, y))


class Variable(Inert):
    def __init__(self, master: object = None, value: object = 0, **_: object) -> None:
        self.set(value)

    def set(self, value: object) -> None:
        self._value = value

    def get(self) -> object:
        return self._value


PLAIN = {**dict.fromkeys(WIDGETS.split(), Inert), **dict.fromkeys(["Frame", "LabelFrame"], Widget)}
offer(
    "tkinter",
    {
        **PLAIN,
        **{word: word.lower() for word in WORDS.split()},
        **dict.fromkeys(["StringVar", "IntVar", "DoubleVar", "BooleanVar"], Variable),
        **dict(
            Tk=Widget, Toplevel=Widget, Canvas=Canvas, PhotoImage=PhotoImage, mainloop=mainloop, TclError=RuntimeError
        ),
    },
)
offer("tkinter.ttk", {**PLAIN, **dict.fromkeys("Style Combobox Notebook Treeview Separator".split(), Inert)})
offer("tkinter.messagebox", {}, "showinfo showwarning showerror askyesno askokcancel")
offer("tkinter.font", {"Font": Inert})
offer("tkinter.colorchooser", {"askcolor": INERT})
offer("tkinter.filedialog", {}, "askopenfilename asksaveasfilename")
