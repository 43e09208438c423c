"""To and from networkx, which is optional.

Reading runs no Python statement per edge: it chains C iterators over the adjacency dicts.
"""

import contextlib
import importlib
import sys
from array import array
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, compress, repeat
from operator import le, methodcaller
from typing import Any

from .._codec import Shared
from .attributes import Attribute, Raw, detach, snapshot
from .graph import Columns


def is_networkx(data: object) -> bool:
    networkx = sys.modules.get("networkx")
    return networkx is not None and isinstance(data, networkx.Graph)


def from_networkx(graph: Any) -> Columns:
    """Nodes come in the order of `graph.nodes`, and edges in that of `graph.edges`."""
    nodes = list(graph)
    rows = list(map(dict(graph.adjacency()).__getitem__, nodes))
    source = list(_repeat_each(range(len(nodes)), map(len, rows)))
    target = _neighbours(nodes, rows)
    records: Iterable[Any] = _all_values(rows)

    if not graph.is_directed():
        # Each edge is listed at both ends, and networkx reports it from the earlier one.
        first = list(map(le, source, target))
        source = list(compress(source, first))
        target = list(compress(target, first))
        records = compress(records, first)

    keys = None
    if graph.is_multigraph():
        bundles = list(records)
        keys = list(chain.from_iterable(bundles))
        if len(keys) > len(bundles):
            sizes = list(map(len, bundles))
            source = list(_repeat_each(source, sizes))
            target = list(_repeat_each(target, sizes))
        records = _all_values(bundles)

    return Columns(
        ids=Raw("id", nodes),
        node_count=len(nodes),
        directed=graph.is_directed(),
        source=Shared(array("I", source)),
        target=Shared(array("I", target)),
        attributes={
            "nodes": snapshot([record for _, record in graph.nodes(data=True)]),
            "edges": snapshot(list(records)),
        },
        edge_keys=keys,
    )


def _neighbours(nodes: list[Any], rows: Sequence[Iterable[Any]]) -> Sequence[int]:
    """The index of every neighbour of every node."""
    if set(map(type, nodes)) == {int} and nodes == list(range(len(nodes))):
        # The nodes are their own indices, unless an edge spells one as 1.0.
        with contextlib.suppress(TypeError):
            return array("I", list(chain.from_iterable(rows)))
    index = dict(zip(nodes, range(len(nodes)), strict=True))
    return list(map(index.__getitem__, chain.from_iterable(rows)))


def _repeat_each(items: Iterable[int], counts: Iterable[int]) -> Iterator[int]:
    return chain.from_iterable(map(repeat, items, counts))


def _all_values(mappings: Sequence[Any]) -> Iterator[Any]:
    # The rows of a subgraph view are not dicts.
    plain = set(map(type, mappings)) == {dict}
    return chain.from_iterable(map(dict.values if plain else methodcaller("values"), mappings))


def to_networkx(columns: Columns) -> Any:
    networkx = importlib.import_module("networkx")
    ends = zip(columns.source.value, columns.target.value, strict=True)
    distinct = set(ends) if columns.directed else set(map(frozenset, ends))
    if columns.edge_keys is not None or len(distinct) < columns.count("edges"):
        graph = networkx.MultiDiGraph() if columns.directed else networkx.MultiGraph()
    else:
        graph = networkx.DiGraph() if columns.directed else networkx.Graph()

    nodes = _records(columns.attributes["nodes"], columns.count("nodes"))
    graph.add_nodes_from(zip(columns.ids.values, nodes, strict=True))
    edges = _records(columns.attributes["edges"], columns.count("edges"))
    if not graph.is_multigraph():
        graph.add_edges_from(
            (*pair, data) for pair, data in zip(columns.edges(), edges, strict=True)
        )
        return graph
    for (u, v), key, data in zip(
        columns.edges(), columns.edge_keys or repeat(None), edges, strict=False
    ):
        # Opposite edges can share a key, and meet once their direction is dropped.
        free = None if graph.has_edge(u, v, key) else key
        graph.edges[u, v, graph.add_edge(u, v, free)].update(data)
    return graph


def _records(attributes: Mapping[str, Attribute], count: int) -> list[dict[Any, Any]]:
    records: list[dict[Any, Any]] = [{} for _ in range(count)]
    for attribute in attributes.values():
        for record, value in zip(records, detach(attribute.values), strict=True):
            if value is not None:
                record[attribute.key] = value
    return records
