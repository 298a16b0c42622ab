"""The program's own time, which passes only when it waits, and the callbacks that it has asked for."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count

from .stage import number, stage

FRAME_MS = 16


class Timers:
    def __init__(self) -> None:
        self.now: float = 0
        # How often the program has asked the time.
        self.readings = 0
        self.pending: dict[int, tuple[float, Callable, tuple]] = {}
        self._keys = count(1)

    def read(self) -> float:
        """In milliseconds. Asking takes a moment, so a loop that waits for a time ends."""
        self.readings += 1
        self.now += 1
        return self.now

    def add(self, ms: float, callback: Callable, *args: object) -> int:
        key = next(self._keys)
        self.pending[key] = (self.now + number(ms, "A delay"), callback, args)
        return key

    def cancel(self, key: object) -> None:
        if isinstance(key, int):
            self.pending.pop(key, None)

    def skip_to_next(self) -> None:
        self.now = max(self.now, min([due for due, _, _ in self.pending.values()], default=0))

    def fire_due(self) -> None:
        for _, key in sorted((due, key) for key, (due, _, _) in self.pending.items() if due <= self.now):
            # One callback may cancel another.
            if key in self.pending:
                _, callback, args = self.pending.pop(key)
                callback(*args)

    def outlook(self) -> list:
        """It stays the same from frame to frame only if no frame brings anything closer."""
        return [self.readings, *[(round(due - self.now), args) for due, _, args in self.pending.values()]]


timers = Timers()
stage.starts.append(lambda: timers.pending.clear())
stage.resets.append(timers.__init__)
