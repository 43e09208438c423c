"""Graphs that stay in the user's data engine, from which only a summary or a part is fetched."""

import re
from pathlib import Path
from typing import Any

from .._data.files import is_file
from .._data.frame_files import is_frame_file
from .._data.memory.table import is_frame
from .._data.options import flag
from .._data.read import read
from .._errors import GraphinkError
from .graph import GroupGraph
from .loaded import summarize_graph

_TABLE_SUFFIXES = {".csv", ".tsv", ".tab", ".txt", ".xlsx"}
_PAST_LIMIT = re.compile("graphink draws up to|which is the limit")


def aggregate(
    edges: Any,
    *,
    nodes: Any = None,
    by: str,
    directed: bool | None = None,
    source: str | None = None,
    target: str | None = None,
    weight: str | None = None,
) -> GroupGraph:
    """The graph of a network's groups, computed where the network lives.

    Each node of the result is a group, whose `count` is its number of members. Each edge's `count`
    is the number of edges from one group to another; a loop counts those within a group. The
    result's `group` and `neighborhood` methods fetch parts of the network itself.

    Args:
        edges: A pandas, Polars, Arrow, DuckDB, Dask or Spark table with a row for each edge,
            a file, or any graph that `gi.read` takes.
        nodes: A table of the same library, or a file, with a row for each node. A graph that has
            the attribute `by` needs none.
        by: The column of `nodes`, or the attribute, that holds each node's group.
        directed: If False, the edges between two groups are counted together. By default a graph
            keeps its own direction, and a table's edges are directed.
        source: The column of `edges` where they start, if it has none of the usual names.
        target: The same, for where they end.
        weight: A column of `edges` to sum into the attribute `weight`.

    >>> calls = pd.DataFrame({"source": [1, 2, 3], "target": [2, 3, 1]})
    >>> people = pd.DataFrame({"id": [1, 2, 3], "city": ["Oslo", "Oslo", "Rome"]})
    >>> gi.aggregate(calls, nodes=people, by="city")
    <Graph: 2 nodes, 3 directed edges>
    """
    if directed is not None:
        directed = flag("directed", directed)
    is_table = is_frame(edges) or is_frame_file(edges)
    if not is_table:
        if directed is None and _is_table_file(edges):
            directed = True
        try:
            graph = read(edges, nodes=nodes, directed=directed, source=source, target=target)
        except GraphinkError as error:
            if not (_is_table_file(edges) and _PAST_LIMIT.search(str(error))):
                raise
            raise GraphinkError(
                "this table is too large to load. Pass duckdb.read_csv(path) or"
                " polars.scan_csv(path), which are summed up without loading them."
            ) from error
        return summarize_graph(graph._columns, by, weight)
    if nodes is None:
        raise GraphinkError("nodes: a table of edges needs a table that gives each node's group.")

    # Importing Narwhals is left to those who have tables.
    from .sources import open_files
    from .summary import summarize
    from .tables import open_tables

    edges, nodes = open_files(edges, nodes)
    tables = open_tables(edges, nodes, by=by, source=source, target=target, weight=weight)
    return summarize(tables, directed is not False)


def _is_table_file(file: Any) -> bool:
    """Such a file gives the same totals as the data frame that is loaded from it."""
    if not is_file(file):
        return False
    name = file if isinstance(file, str | Path) else getattr(file, "name", "")
    return Path(str(name).lower().removesuffix(".gz")).suffix in _TABLE_SUFFIXES
