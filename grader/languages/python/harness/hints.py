"""Names for annotations, without the import of `typing`, which would slow the start of every run.

`Untyped` is a value that is used on trust, nearly always the student's: if it is the wrong kind, the error is theirs,
as it would be with the real library. A value that is only tested or passed on is an `object`.
"""

__all__ = ["TYPE_CHECKING", "NoReturn", "Untyped"]

# A type checker takes any variable of this name to be true.
TYPE_CHECKING = False

if TYPE_CHECKING:
    from typing import Any as Untyped
    from typing import NoReturn
else:
    NoReturn = Untyped = object
