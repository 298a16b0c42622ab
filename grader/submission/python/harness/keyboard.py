"""Standard input."""

from __future__ import annotations

import io
import sys

from .frames import frames
from .stage import stage

MOST_MADE_UP = 40


class Keyboard(io.StringIO):
    def __init__(self, text: str = "") -> None:
        super().__init__(text)
        # How often the program asked when nothing was left, and whether it had answered by then.
        self.starved = 0
        self.answered = False
        self.printed = 0

    @property
    def buffer(self) -> io.BytesIO:
        if "_bytes" not in vars(self):
            self._bytes = io.BytesIO(self.read().encode())
        return self._bytes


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


def read_input(prompt: object = "") -> str:
    keys = sys.stdin
    printed = stage.console.getvalue()[keys.printed :] if not keys.starved else ""
    stage.console.write(str(prompt))
    line = keys.readline()
    if line:
        keys.printed = stage.console.tell()
        return line.rstrip("\n")
    keys.starved += 1
    keys.answered = keys.answered or stage.marks > 0 or any(map(str.isdigit, printed))
    if stage.loading:
        return _made_up_line() if keys.starved < MOST_MADE_UP else stage.halt()
    # "Press Enter to go on", or a menu that has come round again.
    return stage.halt() if frames.should_close() else ""
