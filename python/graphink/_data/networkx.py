"""To and from networkx, which is optional."""

import importlib
import sys
from array import array
from collections.abc import Iterable, Iterator, Mapping
from itertools import repeat
from operator import itemgetter
from typing import Any

from .._codec import Json, Shared
from .attributes import Attribute, Ids, detach, snapshot
from .graph import Columns

_POSITION_KEYS = {"x": "graphink_x", "y": "graphink_y", "yDown": "graphink_y_down"}
"""The entries of `G.graph` that say how a file's positions are to be read. They are plain values,
which networkx's writers accept."""


def is_networkx(data: object) -> bool:
    networkx = sys.modules.get("networkx")
    return networkx is not None and isinstance(data, networkx.Graph)


def from_networkx(graph: Any) -> Columns:
    """Nodes come in the order of `graph.nodes`, and edges in that of `graph.edges`."""
    nodes = list(graph)
    walk = _EdgeWalk(graph, nodes)
    edge_attributes = snapshot(walk.parallel() if graph.is_multigraph() else walk.simple())
    node_attributes = snapshot(map(itemgetter(1), graph.nodes(data=True)))
    return Columns(
        ids=Ids("id", nodes),
        node_count=len(nodes),
        directed=graph.is_directed(),
        source=Shared(walk.source),
        target=Shared(walk.target),
        attributes={"nodes": node_attributes, "edges": edge_attributes},
        edge_keys=walk.keys if graph.is_multigraph() else None,
        styling=_styling(graph.graph, node_attributes),
    )


def _styling(entries: Mapping[Any, Any], attributes: Mapping[str, Attribute]) -> Json | None:
    """What `to_networkx` noted, as long as the nodes still have those attributes."""
    x, y, y_down = map(entries.get, _POSITION_KEYS.values())
    if not all(isinstance(name, str) and name in attributes for name in (x, y)):
        return None
    return {"position": {"x": x, "y": y, "yDown": bool(y_down)}}


class _EdgeWalk:
    """Yields each edge's attributes, and notes its ends on the way.

    On a big graph the time goes to cache misses, so one loop that visits each object once beats
    several passes of `map` and `compress`, even though those run in C.
    """

    def __init__(self, graph: Any, nodes: list[Any]) -> None:
        self.source = array("I")
        self.target = array("I")
        self.keys: list[Any] = []
        self._graph = graph
        self._nodes = nodes

    def simple(self) -> Iterator[Any]:
        add_source, add_target = self.source.append, self.target.append
        for node, lowest, links in self._rows():
            for neighbour, record in links:
                if neighbour >= lowest:
                    add_source(node)
                    add_target(int(neighbour))
                    yield record

    def parallel(self) -> Iterator[Any]:
        add_source, add_target, add_key = self.source.append, self.target.append, self.keys.append
        for node, lowest, links in self._rows():
            for neighbour, bundle in links:
                if neighbour >= lowest:
                    for key, record in bundle.items():
                        add_source(node)
                        add_target(int(neighbour))
                        add_key(key)
                        yield record

    def _rows(self) -> Iterator[tuple[int, int, Iterable[tuple[Any, Any]]]]:
        """Each node's index, the lowest neighbour to report, and its links by neighbour's index.

        An undirected edge is listed at both ends, and networkx reports it from the earlier one.
        """
        nodes, directed = self._nodes, self._graph.is_directed()
        indices = range(len(nodes))
        rows = map(dict(self._graph.adjacency()).__getitem__, nodes)
        links: Iterable[Iterable[tuple[Any, Any]]]
        if set(map(type, nodes)) == {int} and nodes == list(indices):
            # The nodes are their own indices, though an edge may spell one as 1.0.
            links = (row.items() for row in rows)
        else:
            index_of = dict(zip(nodes, indices, strict=True)).__getitem__
            links = (zip(map(index_of, row), row.values(), strict=True) for row in rows)
        return zip(indices, repeat(0) if directed else indices, links, strict=False)


def to_networkx(columns: Columns) -> Any:
    networkx = importlib.import_module("networkx")
    ends = zip(columns.source.value, columns.target.value, strict=True)
    distinct = set(ends) if columns.directed else set(map(frozenset, ends))
    if columns.edge_keys is not None or len(distinct) < columns.count("edges"):
        graph = networkx.MultiDiGraph() if columns.directed else networkx.MultiGraph()
    else:
        graph = networkx.DiGraph() if columns.directed else networkx.Graph()

    position = (columns.styling or {}).get("position", {})
    graph.graph.update(
        {key: position[part] for part, key in _POSITION_KEYS.items() if part in position}
    )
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
