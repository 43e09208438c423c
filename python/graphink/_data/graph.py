"""A graph as columns."""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from typing import Any

from .._codec import Json, Shared
from .._engine import engine
from .attributes import Attribute
from .index import Index

ColumnKey = tuple[str, str]
"""An attribute's target ("nodes" or "edges") and name."""


@dataclass(frozen=True, eq=False)
class Columns:
    """The kernel's side of src/core/data/graph.ts."""

    ids: Attribute
    node_count: int
    directed: bool
    source: Shared
    target: Shared
    attributes: Mapping[str, Mapping[str, Attribute]]
    """By target, then by name."""
    edge_keys: Sequence[Any] | None = None
    """Set for a networkx multigraph."""
    styling: Json | None = None
    anonymous: bool = False
    """Set for a bare matrix, whose nodes are only the numbers of its rows."""
    reading: Mapping[str, str] = field(default_factory=dict)
    """How the input was understood: the Reading of src/core/io/formats/reading.ts."""
    read_with: Json = field(default_factory=dict)
    """The options of the latest call of `read`, as the core spells them."""

    @cached_property
    def index(self) -> Index:
        ends = self.source.value, self.target.value
        return Index(self.ids.values, ends, self.edge_keys, self.directed)

    def count(self, target: str) -> int:
        return self.node_count if target == "nodes" else len(self.source.value)

    def summary(self) -> str:
        nodes, edges = self.count("nodes"), self.count("edges")
        kind = "directed edge" if self.directed else "edge"
        return f"{nodes:,} node{'s' * (nodes != 1)}, {edges:,} {kind}{'s' * (edges != 1)}"

    def edges(self) -> Iterator[tuple[Any, Any]]:
        """Each edge's ends, as the user's own node objects."""
        node = self.ids.values.__getitem__
        return zip(map(node, self.source.value), map(node, self.target.value), strict=True)

    def keyed_edges(self) -> list[tuple[Any, ...]]:
        """Each edge as networkx spells it: (u, v), or (u, v, key) in a multigraph."""
        edges = list(self.edges())
        keys = self.edge_keys
        if keys is None:
            ends = zip(self.source.value, self.target.value, strict=True)
            counters: dict[object, Iterator[int]] = defaultdict(count)
            keys = [next(counters[pair if self.directed else frozenset(pair)]) for pair in ends]
            if not any(keys):
                return list(edges)
        return [(*edge, key) for edge, key in zip(edges, keys, strict=True)]

    def column_keys(self) -> list[ColumnKey]:
        return [(target, name) for target, names in self.attributes.items() for name in names]

    def describe(self, loaded: Container[ColumnKey] = ()) -> Json:
        """The core's Graph. It names every attribute, and has the values of those in `loaded`."""
        graph: Json = {
            "nodeCount": self.node_count,
            "directed": self.directed,
            "source": self.source,
            "target": self.target,
            "ids": self.ids.column,
        }
        for target, attributes in self.attributes.items():
            graph[target] = [
                {"name": name, "column": item.column}
                if (target, name) in loaded
                else {"name": name}
                for name, item in attributes.items()
            ]
        optional = {"styling": self.styling, "readWith": self.read_with}
        return graph | {name: part for name, part in optional.items() if part}

    def excerpt(self, wanted: Container[ColumnKey]) -> Json:
        """Just the attributes in `wanted`, by target."""
        return {
            target: [
                {"name": name, "column": item.column}
                for name, item in attributes.items()
                if (target, name) in wanted
            ]
            for target, attributes in self.attributes.items()
        }


class Graph:
    """A network that has been read and can be drawn many times. `gi.read` makes one.

    It never changes, whatever happens to the graph or the file that it came from.
    """

    __module__ = "graphink"

    def __init__(self, columns: Columns) -> None:
        self._columns = columns

    @property
    def node_count(self) -> int:
        """The number of nodes."""
        return self._columns.count("nodes")

    @property
    def edge_count(self) -> int:
        """The number of edges, counting each parallel one."""
        return self._columns.count("edges")

    @property
    def directed(self) -> bool:
        """Whether edges run from their source to their target."""
        return self._columns.directed

    @property
    def reading(self) -> str:
        """How the input was understood, and the option that changes each part of that.

        >>> print(gi.read(pd.DataFrame({"from": ["a"], "to": ["b"], "weight": [2]})).reading)
        """
        return str(self._describe_reading()["text"])

    def _describe_reading(self) -> Any:
        columns = self._columns
        edges = [{"name": name} for name in columns.attributes["edges"]]
        return engine.call(
            "describeReading",
            reading=dict(columns.reading),
            graph={"directed": columns.directed, "edges": edges},
            directed=columns.read_with.get("directed"),
        )

    def to_networkx(self) -> Any:
        """A new networkx graph: a multigraph if this came from one, or has parallel edges."""
        from .networkx import to_networkx

        return to_networkx(self._columns)

    def __repr__(self) -> str:
        how = (
            self._describe_reading()["summary"] if self._columns.reading.keys() - {"input"} else ""
        )
        return f"<Graph: {self._columns.summary()}{how and f'; read as {how}'}>"
