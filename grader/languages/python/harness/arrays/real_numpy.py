"""Loads the real NumPy from the folder that language.ts names, which makes nothing else there importable."""

from __future__ import annotations

import os
import sys

from ..hints import Untyped
from ..stage import stage

# Each is in some releases and not in others, so its absence says nothing of the student.
NOT_IN_EVERY_RELEASE = """int float bool object complex long float_ complex_ Inf Infinity NaN NAN PINF NINF infty round_
product cumproduct alltrue sometrue asfarray mat row_stack in1d trapz int0 uint0 bool8 concat pow acos asin atan atan2
astype permute_dims matrix_transpose vecdot unstack unique_values trapezoid bitwise_left_shift bitwise_right_shift"""


def _import(folder: str) -> Untyped:
    from _frozen_importlib_external import PathFinder
    from importlib.util import module_from_spec

    spec: Untyped = PathFinder.find_spec("numpy", [os.path.dirname(folder)])
    module = sys.modules["numpy"] = module_from_spec(spec)
    spec.loader.exec_module(module)
    # NumPy 2 would load these on first use, which is in every fork.
    for part in ("numpy.random", "numpy.ma"):
        __import__(part)
    return module


def _excuse_other_releases(module: Untyped) -> None:
    look_up = module.__getattr__

    def look_up_or_refuse(name: str) -> object:
        try:
            return look_up(name)
        except AttributeError:
            if name in NOT_IN_EVERY_RELEASE.split():
                stage.doubt = f"The program uses numpy.{name}, which NumPy {module.__version__} lacks and others have."
            raise

    module.__getattr__ = look_up_or_refuse


def _load() -> Untyped:
    folder = os.environ.get("RASTERGRADE_NUMPY_FOLDER")
    if not folder:
        return None
    module = _import(folder)
    _excuse_other_releases(module)
    # A generator that is given no seed takes one from here.
    module.random.bit_generator.randbits = sys.modules["random"].getrandbits
    return module


# None where the program does not use NumPy, or gets the imitation.
np = _load()


def seed() -> None:
    if np:
        np.random.seed(0)
