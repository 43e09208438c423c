"""Layouts say where the nodes go. Pass one to `draw(layout=…)` or `view.nodes.set_positions`."""

from ._files.positions import read_positions
from ._layouts.base import Layout
from ._layouts.by_data import arc, circos, geo, given, hive, matrix, parallel
from ._layouts.by_links import concentric, force, forceatlas2, layered

__all__ = [
    "Layout",
    "arc",
    "circos",
    "concentric",
    "force",
    "forceatlas2",
    "geo",
    "given",
    "hive",
    "layered",
    "matrix",
    "parallel",
    "read_positions",
]
