"""OpenCV's drawing calls. Its images are numpy arrays, which record their own pixels."""

from __future__ import annotations

from ..frames import frames
from ..library import offer
from ..stage import stage
from . import marks

ESCAPE = 27
IGNORED = """imshow imwrite namedWindow resizeWindow destroyAllWindows destroyWindow putText setMouseCallback flip
resize cvtColor"""


def wait_key(_: int = 0) -> int:
    return ESCAPE if frames.should_close() else -1


def line(img: object, pt1: tuple, pt2: tuple, color: object, *_: object, **__: object) -> object:
    marks.path("cv2.line", [pt1, pt2], color)
    return img


def rectangle(img: object, pt1: tuple, pt2: tuple, color: object, *_: object, **__: object) -> object:
    marks.patch("cv2.rectangle", "box", pt1, pt2, color)
    return img


def circle(img: object, center: tuple, radius: int, color: object, *_: object, **__: object) -> object:
    marks.disc("cv2.circle", center, radius, color)
    return img


def ellipse(img: object, center: tuple, axes: tuple, *_: object, **__: object) -> object:
    (x, y), (a, b) = center, axes
    stage.shape("cv2.ellipse", "oval", [(x - a, y - b), (x + a, y + b)])
    return img


offer(
    "cv2",
    {"waitKey": wait_key, "line": line, "rectangle": rectangle, "circle": circle, "ellipse": ellipse},
    IGNORED,
)
