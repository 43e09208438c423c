"""Graphs that stay in the user's data engine, from which only a summary or a part is fetched."""

from typing import Any

from .._data.options import flag
from .graph import GroupGraph


def aggregate(
    edges: Any,
    *,
    nodes: Any,
    by: str,
    directed: bool = True,
    source: str | None = None,
    target: str | None = None,
    weight: str | None = None,
) -> GroupGraph:
    """The graph of a network's groups, computed where the network lives.

    Each node of the result is a group, whose `count` is its number of members. Each edge's `count`
    is the number of edges from one group to another; a loop counts those within a group. The
    result's `group` and `neighborhood` methods fetch parts of the network itself.

    Args:
        edges: A pandas, Polars, Arrow, DuckDB, Dask or Spark table with a row for each edge.
        nodes: A table of the same library with a row for each node.
        by: The column of `nodes` that holds each node's group.
        directed: If False, the edges between two groups are counted together.
        source: The column of `edges` where they start, if it has none of the usual names.
        target: The same, for where they end.
        weight: A column of `edges` to sum into the attribute `weight`.

    >>> calls = pd.DataFrame({"source": [1, 2, 3], "target": [2, 3, 1]})
    >>> people = pd.DataFrame({"id": [1, 2, 3], "city": ["Oslo", "Oslo", "Rome"]})
    >>> gi.aggregate(calls, nodes=people, by="city")
    <Graph: 2 nodes, 3 directed edges>
    """
    # Importing Narwhals is left to those who have tables.
    from .summary import summarize
    from .tables import open_tables

    directed = flag("directed", directed)
    tables = open_tables(edges, nodes, by=by, source=source, target=target, weight=weight)
    return summarize(tables, directed)
