"""Rewrites `image[y, x] = ink` as `WATCH(image, SITE)[y, x] = ink`, as neither a list nor an array can be watched."""

from __future__ import annotations

import _ast as ast

from ..hints import Untyped
from ..tree import place_at, walk
from .real_numpy import np

WATCH = "__rastergrade_watch__"


class Site:
    """One place in the program where a grid may be indexed."""

    def __init__(self, root: ast.expr, indexes: list[ast.expr], depth: int) -> None:
        self.name: str = getattr(root, "id", "") or getattr(root, "attr", "")
        # How many pairs of brackets there are.
        self.depth = depth
        self.counts_from_end = [*map(_counts_from_end, indexes[:2]), False]
        names = [" ".join(getattr(part, "id", "") or getattr(part, "attr", "") for part in walk(at)) for at in indexes]
        axes = ["".join(axis for axis in "xy" if axis in name.lower().replace("max", "")) for name in names[:2]]
        # "x" or "y", where the first two indexes are named for one axis each.
        self.first_axis = axes[0] if sorted(axes) == ["x", "y"] else ""
        # Habit: a grid cut to fit the figure, whose origin moves with it.
        self.is_cropped = "min" in "".join(names).lower()
        # What is assigned is a colour of several parts, or a variable that is named for a colour.
        self.stores_parts = len(indexes) > 2
        self.stores_colour = False

    def assigns(self, value: ast.expr | None) -> None:
        name = getattr(value, "id", "").lower()
        self.stores_parts = self.stores_parts or isinstance(value, (ast.Tuple, ast.List))
        self.stores_colour = len(self.counts_from_end) > 2 and (name.startswith("col") or "colo" in name or name == "c")


SITES: list[Site] = []
# Those of the sites that assign.
STORES: list[Site] = []


def first_axis(name: str | None = None) -> str:
    """The axis that the program puts first whenever it names them, in assigning to this grid or to any."""
    firsts = {site.first_axis for site in STORES if site.first_axis and name in (None, site.name)}
    return firsts.pop() if len(firsts) == 1 else "y" if firsts else ""


def _counts_from_end(index: ast.expr | None) -> bool:
    """`-1`, `-y - 1` and `1:-1` are meant to be negative. Any other negative index has run off the edge."""
    if isinstance(index, ast.Slice):
        return _counts_from_end(index.lower) or _counts_from_end(index.upper)
    if isinstance(index, ast.BinOp):
        return isinstance(index.op, ast.Sub) and _counts_from_end(index.left)
    return isinstance(index, ast.UnaryOp) and isinstance(index.op, (ast.USub, ast.Invert))


def _indexes(subscript: ast.Subscript) -> list[ast.expr]:
    # Python 3.8 wraps them in nodes of their own.
    def bare(node: Untyped) -> Untyped:
        return node.value if type(node).__name__ == "Index" else node

    index = bare(subscript.slice)
    parts = index.elts if isinstance(index, ast.Tuple) else index.dims if "dims" in index._fields else [index]
    return list(map(bare, parts))


def _chain(outer: ast.Subscript) -> list[ast.Subscript]:
    """The subscripts of `a[i][j]`, the innermost first."""
    return [*(_chain(outer.value) if isinstance(outer.value, ast.Subscript) else []), outer]


def _watch(chain: list[ast.Subscript], site: Site) -> None:
    place = place_at(chain[0])
    arguments = [chain[0].value, ast.Constant(len(SITES), **place)]
    chain[0].value = ast.Call(ast.Name(WATCH, ast.Load(), **place), arguments, [], **place)
    SITES.append(site)


def watch_cells(tree: ast.Module) -> None:
    subscripts = [node for node in walk(tree) if isinstance(node, ast.Subscript)]
    inner = {id(node.value) for node in subscripts}
    chains = [_chain(node) for node in subscripts if id(node) not in inner]
    sites = [Site(chain[0].value, [at for node in chain for at in _indexes(node)], len(chain)) for chain in chains]
    values = {id(node.targets[0]): node.value for node in walk(tree) if isinstance(node, ast.Assign)}
    for chain, site in zip(chains, sites):
        if isinstance(chain[-1].ctx, ast.Store) and (np or site.depth > 1):
            site.assigns(values.get(id(chain[-1])))
            STORES.append(site)
            _watch(chain, site)
    # Habit: looking at a pixel before setting it.
    assigned = {site.name for site in STORES}
    for chain, site in zip(chains, sites):
        if isinstance(chain[-1].ctx, ast.Load) and site.first_axis and site.name in assigned:
            _watch(chain, site)
