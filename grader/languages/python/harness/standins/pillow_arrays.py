"""Turns NumPy's arrays into Pillow's images, and back."""

from __future__ import annotations

from .. import grids
from ..arrays.grid import commonest, is_array
from ..arrays.mirror import contents_of
from ..hints import Untyped
from ..library import OFFERED, lack
from .pillow import Image


def from_array(obj: Untyped, mode: str | None = None) -> Image:
    # The imitation's images have drawn their pixels already.
    if not is_array(obj):
        return Image("RGB", (obj.shape[1], obj.shape[0]))
    if obj.ndim == 3 and obj.dtype != "uint8" and not mode:
        raise TypeError(f"Cannot handle this data type: (1, 1, {obj.shape[2]}), {obj.dtype.str}")
    mode = mode or ("RGBA"[: obj.shape[2]] if obj.ndim == 3 else "1" if obj.dtype == bool else "L")
    background = commonest(obj)
    image = Image(mode, (obj.shape[1], obj.shape[0]), tuple(background) if obj.ndim == 3 else int(background))
    grids.load().paste(obj, image._brush.sheet)
    return image


def to_array(image: Image, dtype: object = None, copy: object = None) -> object:
    if image.mode not in ("L", "RGB", "RGBA"):
        lack(f"an array made from an image of Pillow's mode {image.mode}")
    array = contents_of(image._brush.sheet, len(image.mode))
    return (array[..., 0] if image.mode == "L" else array).astype(dtype or "uint8")


vars(OFFERED["PIL.Image"])["fromarray"] = from_array
_image: Untyped = Image
_image.__array__ = to_array
