"""Tells a student's typo from a real name that we lack. In doubt it is ours."""

from __future__ import annotations

from collections.abc import Iterable


def _is_slip(typed: str, known: str) -> bool:
    if typed.lower() == known.lower():
        return len(known) > 2
    if len(known) < 4 or abs(len(typed) - len(known)) > 1:
        return False
    at = next((at for at, (a, b) in enumerate(zip(typed, known)) if a != b), None)
    if at is None:
        return False
    if typed[at : at + 2] == known[at : at + 2][::-1] and typed[at + 2 :] == known[at + 2 :]:
        return True
    # Real names differ from each other at either end, after an underscore and in suffixes: sinh, set_zlim, glColor3b.
    if at == 0 or known[at - 1] == "_" or any(map(str.isdigit, typed[: at + 1] + known[at])):
        return False
    if len(typed) == len(known):
        return len(known) > 6 and at < len(known) - 2 and typed[at + 1 :] == known[at + 1 :]
    return len(known) > 4 and (typed[at + 1 :] == known[at:] or typed[at:] == known[at + 1 :])


def meant(typed: str, known: Iterable[str]) -> str | None:
    return next((name for name in sorted(known) if name != typed and _is_slip(typed, name)), None)
