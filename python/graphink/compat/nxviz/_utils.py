"""The functions of `nxviz.utils`."""

import importlib
from collections.abc import Hashable
from typing import Any

from ..._errors import GraphinkError, quote
from ._arguments import as_networkx


def node_table(G: Any, group_by: Hashable = None, sort_by: Hashable = None) -> Any:
    """A DataFrame of the nodes' attributes, indexed by node and sorted by the two attributes."""
    pandas = importlib.import_module("pandas")
    nodes = as_networkx(G).nodes
    index = pandas.Index(list(nodes), tupleize_cols=False)
    table = pandas.DataFrame(list(nodes.values()), index=index)
    order = {"group_by": group_by, "sort_by": sort_by}
    for option, name in order.items():
        if name is not None and name not in table:
            raise GraphinkError(
                f"{option}: no node has {quote(name)}. The attributes are {quote(list(table))}."
            )
    keys = [name for name in order.values() if name is not None]
    return table.sort_values(keys, kind="stable") if keys else table


def edge_table(G: Any) -> Any:
    """A DataFrame of the edges' attributes, `source` and `target`.

    An undirected edge has a row for each direction.
    """
    graph = as_networkx(G)
    rows = [
        {**attributes, "source": source, "target": target}
        for u, v, attributes in graph.edges(data=True)
        for source, target in ([(u, v)] if graph.is_directed() else [(u, v), (v, u)])
    ]
    columns = None if rows else ["source", "target"]
    return importlib.import_module("pandas").DataFrame(rows, columns=columns)
