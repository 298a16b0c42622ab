"""Says what an exception means: the student's failure, a program that we cannot call, or a limit of ours."""

from __future__ import annotations

import _ast as ast
import sys

from .compiler import names_bound, syntax_fault
from .importer import STAND_INS
from .job import SOURCES
from .library import OFFERED
from .spelling import meant
from .stage import BadValueError, Halt

COMMON_MODULES = "math time random collections itertools functools dataclasses typing fractions decimal".split()

# The top-level statements that did not finish, and why.
skipped: list[tuple[ast.stmt, BaseException]] = []


def place_of(error: BaseException | None = None) -> dict | None:
    """The innermost line of the student's in a traceback, or in the stack."""
    place = None
    link = error.__traceback__ if error else None
    while link:
        if link.tb_frame.f_code.co_filename in SOURCES:
            place = link
        link = link.tb_next
    if error:
        return place and {"file": place.tb_frame.f_code.co_filename, "line": place.tb_lineno}
    frame = sys._getframe()
    while frame and frame.f_code.co_filename not in SOURCES:
        frame = frame.f_back
    return frame and {"file": frame.f_code.co_filename, "line": frame.f_lineno}


def describe(error: BaseException) -> str:
    try:
        text = str(error)[:500]
    except Exception:
        text = ""
    return f"{type(error).__name__}: {text}" if text else type(error).__name__


def _missing_module(error: ModuleNotFoundError) -> dict:
    name = error.name or ""
    mend = meant(name, [*STAND_INS, *OFFERED, *COMMON_MODULES])
    if mend:
        return {"ungradable": f"There is no module named {name}. Did you mean {mend}?", "place": place_of(error)}
    return {"unsupported": f"the module {name}"}


def why_undefined(name: str) -> dict | None:
    """Blames the top-level statement that should have set a name."""
    for node, error in skipped:
        bound = names_bound(node)
        if name not in bound and "*" not in bound:
            continue
        if isinstance(error, ModuleNotFoundError):
            return _missing_module(error)
        if isinstance(error, Halt) and error.args and "unsupported" in error.args[0]:
            return error.args[0]
        why = "did not finish" if isinstance(error, (Halt, SystemExit)) else f"failed with {describe(error)}"
        return {"ungradable": f"The program needs {name}, but the statement that sets it {why}.", "place": place_of(error)}
    return None


def _undefined(error: NameError) -> dict | None:
    name = (str(error).split("'") + [""])[1]
    # These have too many names for a stand-in to list.
    starred = [lib for lib in ("numpy", "pylab") if any(f"from {lib} import *" in text for text in SOURCES.values())]
    lacking = starred and len(name) > 2 and not meant(name, vars(OFFERED[starred[0]]))
    return why_undefined(name) or ({"unsupported": f"{starred[0]}.{name}"} if lacking else None)


def _is_ours(error: BaseException) -> str | None:
    """The stand-in that broke on its own. One that rejects a value does so with a `raise` of another kind."""
    link = error.__traceback__
    while link.tb_next:
        link = link.tb_next
    inside = ".standins." in link.tb_frame.f_globals.get("__name__", "")
    if inside and isinstance(error, (NameError, NotImplementedError)):
        return str(error) if isinstance(error, NotImplementedError) else link.tb_frame.f_code.co_name
    return None


def reply_to(error: BaseException) -> dict:
    if isinstance(error, ModuleNotFoundError):
        return _missing_module(error)
    if isinstance(error, SyntaxError) and error.filename in SOURCES:
        return syntax_fault(error)
    if _is_ours(error):
        return {"unsupported": _is_ours(error)}
    excuse = _undefined(error) if type(error) is NameError else None
    if excuse:
        return excuse
    kind, message = "exception", describe(error)
    if isinstance(error, BadValueError):
        kind, message = "bad-value", str(error)
    elif isinstance(error, RecursionError):
        kind, message = "recursion", "RecursionError: the function keeps calling itself and never returns."
    elif isinstance(error, MemoryError):
        kind, message = "memory", "MemoryError: the program used too much memory."
    return {"failure": {"kind": kind, "message": message, "place": place_of(error)}}
