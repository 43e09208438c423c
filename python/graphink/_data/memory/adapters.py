"""Which adapter reads which kind of object."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, NamedTuple

from ..._errors import GraphinkError, quote
from ..graph import Columns, Graph
from ..networkx import is_networkx
from . import adjacency, document, edge_list, frame, libraries, matrix, readings, table
from .parts import Options


class _Adapter(NamedTuple):
    recognizes: Callable[[Any], bool]
    read: Callable[[Any, Options], Columns]
    has_columns: bool = False
    """Whether `source`, `target` and `format` can apply."""
    format: str | None = None
    """What it always is, which `format` may repeat."""


def _read_document(data: Any, options: Options) -> Columns:
    """Records are a table after all, once the user says how to read them."""
    is_table = isinstance(data, list) and (options.names_ends or options.format)
    return (edge_list.read_edge_list if is_table else document.read_document)(data, options)


_ADAPTERS = (
    _Adapter(lambda data: isinstance(data, Graph), lambda graph, _: graph._columns),
    _Adapter(is_networkx, libraries.read_networkx),
    _Adapter(edge_list.is_edge_view, edge_list.read_edge_view),
    _Adapter(libraries.is_igraph, libraries.read_igraph),
    _Adapter(libraries.is_rustworkx, libraries.read_rustworkx),
    _Adapter(matrix.is_array, matrix.read_array, has_columns=True),
    _Adapter(matrix.is_sparse, matrix.read_sparse, format="matrix"),
    _Adapter(frame.is_pandas, frame.read_pandas, has_columns=True),
    _Adapter(table.is_frame, readings.read_frame, has_columns=True),
    _Adapter(document.is_document, _read_document, has_columns=True),
    _Adapter(adjacency.is_adjacency, adjacency.read_adjacency, format="adjacency"),
    _Adapter(edge_list.is_edge_list, edge_list.read_edge_list, has_columns=True),
)
"""The first that fits is used. Most of these objects can be iterated, so edge lists come last."""


def from_memory(data: object, options: Options) -> Columns:
    adapter = next((adapter for adapter in _ADAPTERS if adapter.recognizes(data)), None)
    if adapter is None:
        raise GraphinkError(
            f"cannot read a graph from {quote(data)}. Pass a networkx, igraph or rustworkx graph,"
            " a list or a table of edges, an adjacency dict or matrix, or the path of a graph file."
        )
    if not adapter.has_columns:
        is_as_stated = options.format is not None and options.format == adapter.format
        (replace(options, format=None) if is_as_stated else options).refuse_columns()
    columns = adapter.read(data, options)
    if isinstance(data, Graph):
        return columns
    kind = f"{type(data).__module__.partition('.')[0]} {type(data).__name__}"
    return replace(columns, reading={**columns.reading, "input": kind.removeprefix("builtins ")})
