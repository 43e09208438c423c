"""What the calls have drawn so far, and the picture that it makes."""

import importlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..._codec import Json
from ..._layouts.base import Layout
from ._arguments import Named
from ._encodings import Encoding, Paint, combine

Point = tuple[Any, Any]
EdgeKey = tuple[Any, Any, Any]
"""Source, target, and the key among parallel edges."""


@dataclass(frozen=True)
class Node:
    """By default, one that only holds the ends of edges and cannot be seen."""

    attributes: Mapping[Any, Any]
    position: Point
    clone: Point | None = None
    radius: float = 0
    area: object = None
    color: Paint = (Encoding(), "blue")
    alpha: Paint = (Encoding(), 0)


@dataclass(frozen=True)
class Edge:
    attributes: Mapping[Any, Any]
    color: Paint
    alpha: Paint
    size: Paint


@dataclass(frozen=True)
class Figure:
    """Each call makes a new one, so that a call which fails leaves no trace."""

    nodes: Mapping[Any, Node] = field(default_factory=dict)
    edges: Mapping[EdgeKey, Edge] = field(default_factory=dict)
    directed: bool = False
    layouts: tuple[Layout, ...] = ()
    edge_style: str = "line"
    curves: bool = True
    notes: tuple[Json, ...] = ()
    legends: frozenset[str] = frozenset()
    """Which of "nodes" and "edges" have their colours explained."""
    labelled: bool = False

    def keys_of(self, graph: Any) -> Iterator[EdgeKey]:
        """The edges of `graph`, each spelled as it is here if it has been drawn already."""
        edges = graph.edges(keys=True) if graph.is_multigraph() else graph.edges
        for u, v, key, *_ in ((*edge, 0) for edge in edges):
            is_reversed = not graph.is_directed() and (v, u, key) in self.edges
            yield (v, u, key) if is_reversed else (u, v, key)

    def graph(self) -> Any:
        """All that has been drawn, as one networkx graph."""
        networkx = importlib.import_module("networkx")
        graph = networkx.MultiDiGraph() if self.directed else networkx.MultiGraph()
        graph.add_nodes_from((name, node.attributes) for name, node in self.nodes.items())
        graph.add_edges_from((*key, edge.attributes) for key, edge in self.edges.items())
        if any(key != 0 for *_, key in self.edges):
            return graph
        return networkx.DiGraph(graph) if self.directed else networkx.Graph(graph)

    def slots(self, graph: Any) -> dict[str, object]:
        """The settings of a Picture of `self.graph()`."""
        nodes = self.nodes.values()
        edges = [self.edges[key] for key in self.keys_of(graph)]
        return {
            "nodes.color": combine([node.color for node in nodes], "nodes" in self.legends),
            "nodes.alpha": combine([node.alpha for node in nodes]),
            "nodes.label": self.labelled and "id",
            "edges.color": combine([edge.color for edge in edges], "edges" in self.legends),
            "edges.alpha": combine([edge.alpha for edge in edges]),
            "edges.size": combine([edge.size for edge in edges]),
            "layout": self._layout(),
        }

    def _layout(self) -> Layout:
        nodes = self.nodes.values()
        fields: dict[str, object] = {
            **_axes([node.position for node in nodes]),
            "radii": Named("size_scale", [node.radius for node in nodes]),
            "areas": Named("size_by", [node.area for node in nodes]),
        }
        if any(node.clone for node in nodes):
            clones = _axes([node.clone or (None, None) for node in nodes])
            fields.update(cloneX=clones["x"], cloneY=clones["y"])
        kind = self.layouts[-1]._kind if self.layouts else None
        options = {
            "edgeStyle": self.edge_style,
            "curves": self.curves,
            "labels": None if kind == "geo" else kind,
        }
        return Layout("drawn", options, fields, _plain={"notes": list(self.notes)})


def _axes(points: list[Point]) -> dict[str, Named]:
    return {"x": Named("pos", [x for x, _ in points]), "y": Named("pos", [y for _, y in points])}
