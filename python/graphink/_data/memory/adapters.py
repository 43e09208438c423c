"""Which adapter reads which kind of object."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ..._errors import GraphinkError, quote
from ..graph import Columns, Graph
from ..networkx import is_networkx
from . import adjacency, document, edge_list, libraries, matrix, table
from .parts import Options


class _Adapter(NamedTuple):
    recognizes: Callable[[Any], bool]
    read: Callable[[Any, Options], Columns]
    has_columns: bool = False
    """Whether `source` and `target` can apply."""


_ADAPTERS = (
    _Adapter(lambda data: isinstance(data, Graph), lambda graph, _: graph._columns),
    _Adapter(is_networkx, libraries.read_networkx),
    _Adapter(edge_list.is_edge_view, edge_list.read_edge_view),
    _Adapter(libraries.is_igraph, libraries.read_igraph),
    _Adapter(libraries.is_rustworkx, libraries.read_rustworkx),
    _Adapter(matrix.is_array, matrix.read_array),
    _Adapter(matrix.is_sparse, matrix.read_sparse),
    _Adapter(matrix.is_labelled_matrix, matrix.read_labelled_matrix),
    _Adapter(table.is_frame, table.read_frame, has_columns=True),
    _Adapter(document.is_document, document.read_document, has_columns=True),
    _Adapter(adjacency.is_adjacency, adjacency.read_adjacency),
    _Adapter(edge_list.is_edge_list, edge_list.read_edge_list, has_columns=True),
)
"""The first that fits is used. Most of these objects can be iterated, so edge lists come last."""


def from_memory(data: object, options: Options) -> Columns:
    # Naming its columns says that even a square frame is a table of edges.
    if options.names_ends and table.is_frame(data):
        return table.read_frame(data, options)
    adapter = next((adapter for adapter in _ADAPTERS if adapter.recognizes(data)), None)
    if adapter is None:
        raise GraphinkError(
            f"cannot read a graph from {quote(data)}. Pass a networkx, igraph or rustworkx graph,"
            " a list or a table of edges, an adjacency dict or matrix, or the path of a graph file."
        )
    if not adapter.has_columns:
        options.refuse_ends()
    return adapter.read(data, options)
