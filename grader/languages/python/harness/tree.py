"""Walks a syntax tree. Importing `ast` for this would add a third to the start-up time."""

from __future__ import annotations

import _ast as ast
from collections.abc import Iterator


def walk(node: ast.AST) -> Iterator[ast.AST]:
    waiting = [node]
    for current in waiting:
        yield current
        for field in current._fields:
            value = getattr(current, field, None)
            waiting += [item for item in (value if isinstance(value, list) else [value]) if isinstance(item, ast.AST)]


def place_at(node: ast.AST) -> dict:
    """The keywords that put a new node where this one is."""
    return {name: getattr(node, name) for name in node._attributes}
