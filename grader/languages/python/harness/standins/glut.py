"""OpenGL.GLUT. The main loop shows one frame, and more while an animation adds to the picture."""

from __future__ import annotations

from collections.abc import Callable

from ..frames import frames
from ..library import offer
from ..stage import stage
from . import opengl

IGNORED = """glutInit glutInitDisplayMode glutInitWindowPosition glutKeyboardFunc glutKeyboardUpFunc glutSpecialFunc
glutMouseFunc glutMotionFunc glutPassiveMotionFunc glutBitmapCharacter glutBitmapString glutStrokeCharacter
glutSetOption glutSetWindowTitle glutSetWindow glutGetWindow glutDestroyWindow glutFullScreen glutCreateMenu
glutAddMenuEntry glutAddSubMenu glutAttachMenu glutSetCursor glutCloseFunc glutSwapBuffers"""
CONSTANTS = dict(GLUT_RGB=0, GLUT_RGBA=0, GLUT_SINGLE=0, GLUT_DOUBLE=2, GLUT_WINDOW_WIDTH=102, GLUT_WINDOW_HEIGHT=103)


class Toolkit:
    def __init__(self) -> None:
        self.size = (300, 300)
        self.callbacks: dict[str, Callable | None] = {}
        self.timers: list[tuple[Callable, object]] = []
        self.is_stale = True

    def set_size(self, width: int, height: int) -> None:
        self.size = (width, height)

    def create_window(self, _: object = "") -> int:
        stage.open_window("OpenGL", *self.size, False)
        return 1

    def keeper(self, name: str) -> Callable:
        return lambda callback: self.callbacks.update({name: callback})

    def redisplay(self) -> None:
        self.is_stale = True

    def fire(self, name: str, *args: object) -> None:
        callback = self.callbacks.get(name)
        if callback:
            callback(*args)

    def main_loop(self) -> None:
        opengl.ensure_window()
        self.fire("reshape", *self.size)
        self.is_stale = True
        while True:
            if self.is_stale:
                self.is_stale = False
                self.fire("display")
            if not (self.timers or self.callbacks.get("idle")) or frames.should_close():
                stage.halt()
            timers, self.timers = self.timers, []
            for callback, value in timers:
                callback(value)
            self.fire("idle")


toolkit = Toolkit()
stage.resets.append(toolkit.__init__)
offer(
    "OpenGL.GLUT",
    {
        **CONSTANTS,
        **{f"glut{name}Func": toolkit.keeper(name.lower()) for name in ("Display", "Idle", "Reshape")},
        "glutInitWindowSize": toolkit.set_size,
        "glutCreateWindow": toolkit.create_window,
        "glutPostRedisplay": toolkit.redisplay,
        "glutTimerFunc": lambda _, callback, value: toolkit.timers.append((callback, value)),
        "glutGet": lambda what: toolkit.size[what == 103] if what in (102, 103) else 0,
        "glutMainLoop": toolkit.main_loop,
        "glutLeaveMainLoop": stage.halt,
        # The real module leaks these, and programs rely on it.
        "sys": __import__("sys"),
        "os": __import__("os"),
    },
    IGNORED,
    ("glut", "GLUT_"),
)
