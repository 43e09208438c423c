"""nxviz's way of writing: each call adds to a current figure, which shows when the cell ends.

>>> from graphink.compat.nxviz import annotate, edges, nodes
>>> pos = nodes.circos(G, group_by="club", color_by="club")
>>> edges.circos(G, pos)
>>> annotate.circos_group(G, group_by="club")

A script gets the picture with `current_view()`, and starts the next with `new_figure()`.
"""

from . import annotate, edges, highlights, nodes, plots, utils
from ._current import current_view, new_figure
from ._one_call import arc, circos, geo, hive, matrix, parallel
from .plots import aspect_equal, despine

__all__ = [
    "annotate",
    "arc",
    "aspect_equal",
    "circos",
    "current_view",
    "despine",
    "edges",
    "geo",
    "highlights",
    "hive",
    "matrix",
    "new_figure",
    "nodes",
    "parallel",
    "plots",
    "utils",
]
