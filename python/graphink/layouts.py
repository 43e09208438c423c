"""Layouts say where the nodes go. Pass one to `draw(layout=…)` or `view.nodes.set_positions`."""

from ._data.fields import Data
from ._layout import Layout
from ._layouts_by_data import arc, circos, geo, hive, matrix, parallel
from .mappings import GenericMapping

__all__ = ["Layout", "arc", "circos", "force", "geo", "given", "hive", "matrix", "parallel"]


def force(*, seed: int | None = None) -> Layout:
    """Pull linked nodes together and push the others apart. This is the default layout.

    Args:
        seed: Picks another arrangement. The same seed always gives the same picture.

    >>> gi.draw(G, layout=gi.layouts.force(seed=7))
    """
    return Layout("force", {"seed": seed})


def given(x: Data | GenericMapping | None = None, y: Data | GenericMapping | None = None) -> Layout:
    """Put the nodes where the data says, with y up. With no arguments, use the graph's positions.

    Args:
        x: An attribute's or a measure's name, a dict keyed by node, or values in graph order.
            Without `y`, it holds (x, y) pairs. With `y`, it can be the `of(…)` of a LinearMapper
            or a LogMapper, whose screen bounds then stay in view.
        y: The same, for the vertical axis.

    >>> gi.draw(G, layout=gi.layouts.given("longitude", "latitude"))
    """
    return Layout("given", _fields={"x": x, "y": y})
