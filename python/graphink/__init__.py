"""Draw networks in notebooks: say which data drives which channel, and graphink does the rest.

>>> import graphink as gi, networkx as nx
>>> view = gi.draw(nx.karate_club_graph(), node_color="club", node_size="degree")
"""

from . import _engine, colormaps, layouts, mappers, mappings
from ._aggregate import aggregate
from ._data.cooccurrence import cooccurrence
from ._data.graph import Graph
from ._data.read import read
from ._draw import draw
from ._errors import GraphinkError
from ._view.facet import facet
from ._view.generator import ImageGenerator
from ._view.link import link
from ._view.load import load
from ._view.pages import write_pdf
from .mappings import (
    attribute,
    ego_mapping,
    filter_ego_network,
    filtering,
    fixed,
    from_node,
    linear,
    measure,
    percentile,
    qualitative,
    sequential,
    top,
)

__all__ = [
    "Graph",
    "GraphinkError",
    "ImageGenerator",
    "aggregate",
    "attribute",
    "colormaps",
    "cooccurrence",
    "draw",
    "ego_mapping",
    "facet",
    "filter_ego_network",
    "filtering",
    "fixed",
    "from_node",
    "layouts",
    "linear",
    "link",
    "load",
    "mappers",
    "mappings",
    "measure",
    "percentile",
    "qualitative",
    "read",
    "sequential",
    "top",
    "write_pdf",
]

_engine.start_in_kernel()
