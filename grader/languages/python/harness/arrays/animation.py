"""Decides when a loop that shows a grid has shown all that it will. frames.py does so for marks on the stage."""

from __future__ import annotations

from .journal import journals

# A loop has ended once this many frames have only drawn the same again, or this many have drawn nothing.
REPEATED_FRAMES, EMPTY_FRAMES = 6, 60


class Animation:
    def __init__(self) -> None:
        self.seen: set[tuple] = set()
        self.repeated = self.empty = self.waits = 0

    def waits_since_end(self) -> int:
        """Called for each wait between frames. It is 0 while the picture may still change."""
        marks = {mark for journal in journals.values() for mark in journal.marks_since_asked()}
        if not marks <= self.seen:
            self.seen |= marks
            self.repeated = self.empty = self.waits = 0
        # A curve that is sampled at tiny steps stays on one pixel for a while.
        elif len(marks) > 8:
            self.repeated += 1
        else:
            self.empty += 1
        self.waits += self.repeated >= REPEATED_FRAMES or self.empty >= EMPTY_FRAMES
        return self.waits
