"""glfw, whose window closes once the picture is complete."""

from __future__ import annotations

from ..frames import frames
from ..library import offer
from ..stage import stage

IGNORED = """terminate make_context_current window_hint swap_interval swap_buffers poll_events wait_events
destroy_window set_window_pos set_window_title set_window_should_close set_key_callback set_mouse_button_callback
set_error_callback set_cursor_pos_callback set_window_size_callback set_framebuffer_size_callback set_scroll_callback
get_primary_monitor"""


def create_window(width: int, height: int, *_: object, **__: object) -> tuple[int, int]:
    stage.open_window("OpenGL", width, height, False)
    return (width, height)


offer(
    "glfw",
    {
        "init": lambda: True,
        "create_window": create_window,
        "window_should_close": lambda _: frames.should_close(),
        "get_framebuffer_size": tuple,
        "get_window_size": tuple,
        "get_key": lambda *_: 0,
        "get_time": lambda: 0.0,
        **dict(RELEASE=0, PRESS=1, FALSE=0, TRUE=1),
    },
    IGNORED,
)
