"""Standard input."""

from __future__ import annotations

import io
import sys

from .frames import frames
from .stage import stage

MOST_MADE_UP = 40
WANTS_MORE = {"ungradable": "The program asks for more input than the exercise gives."}


def _made_up_line() -> str:
    """As many ones as the line that asks will unpack, so that a demo gets as far as opening its window."""
    from opcode import opmap

    frame = sys._getframe(2)
    ahead = frame.f_code.co_code[frame.f_lasti :]
    stores = [code for name, code in opmap.items() if name.startswith("STORE_")]
    for code, argument in zip(ahead[::2], ahead[1::2]):
        if code == opmap["UNPACK_SEQUENCE"]:
            return ("," if "," in frame.f_code.co_consts else " ").join("1" * argument)
        if code in stores:
            break
    return "1"


class Input(io.TextIOWrapper):
    """A person looks at the picture while the program waits for them."""

    def readline(self, size: int = -1) -> str:
        if stage.marks:
            frames.look(is_wait=True)
        return super().readline(size)

    def read(self, size: int | None = -1) -> str:
        if stage.marks:
            frames.look(is_wait=True)
        return super().read(size)


class Keyboard:
    def __init__(self) -> None:
        self.begin("")

    def begin(self, text: str) -> None:
        sys.stdin = Input(io.BytesIO(text.encode()), "utf-8")
        # How often the program asked when nothing was left, and whether it had answered by then.
        self.starved = 0
        self.answered = False
        self.printed = 0

    def read(self, prompt: object = "") -> str:
        line = sys.stdin.readline()
        if not (line or self.starved):
            self.answered = stage.marks > 0 or any(map(str.isdigit, stage.console.getvalue()[self.printed :]))
        stage.console.write(str(prompt))
        if line:
            self.printed = stage.console.tell()
            return line.rstrip("\n")
        self.starved += 1
        if stage.loading:
            return _made_up_line() if self.starved < MOST_MADE_UP else stage.halt()
        # "Press Enter to go on", or a menu that has come round again.
        if not frames.should_close():
            return ""
        if not (self.answered or stage.marks):
            stage.abort(WANTS_MORE)
        return stage.halt()


keyboard = Keyboard()
