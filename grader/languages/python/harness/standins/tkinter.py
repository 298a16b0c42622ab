"""tkinter's modules."""

from __future__ import annotations

from ..library import INERT, Inert, offer
from .tk_canvas import Canvas
from .tk_photo import PhotoImage
from .tk_widgets import Variable, Widget, mainloop

WIDGETS = """Label Button Entry Text Listbox Menu Scale Scrollbar Radiobutton Checkbutton OptionMenu Spinbox Message
PanedWindow"""
WORDS = """LEFT RIGHT TOP BOTTOM BOTH X Y N S E W NW NE SW SE EW NS NSEW CENTER END ALL HORIZONTAL VERTICAL NORMAL
DISABLED HIDDEN RAISED SUNKEN FLAT RIDGE GROOVE SOLID ROUND LAST FIRST YES NO NONE WORD INSERT ARC"""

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
