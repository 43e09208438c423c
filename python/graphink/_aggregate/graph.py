"""The graph of the groups, which leads back to the rows that it sums up."""

from array import array
from collections.abc import Mapping, Sequence
from typing import Any, Protocol

from .._codec import Shared
from .._data.attributes import Attribute, Raw
from .._data.graph import Columns, Graph
from .._data.values import simplify
from .._errors import GraphinkError, quote, within

_STYLING = {"nodes": {"size": "count"}, "edges": {"size": "count"}, "quantities": True}

Totals = Mapping[str, Mapping[tuple[int, int], float]]
"""By measure, then by the indices of two groups."""


class Network(Protocol):
    """What was summed up: two tables, or a graph in memory."""

    def fetch_group(self, value: Any, directed: bool) -> Graph: ...
    def fetch_around(self, node: Any, directed: bool) -> Graph: ...


class GroupGraph(Graph):
    """A `Graph` with a node for each group. `gi.aggregate` makes one.

    Its methods query the original tables, as they are at the time of the call.
    """

    def __init__(
        self,
        network: Network,
        by: str,
        groups: Sequence[tuple[Any, int]],
        totals: Totals,
        directed: bool,
        unmatched: int = 0,
    ) -> None:
        keys = [simplify(value) for value, _ in groups]
        names = [_name_for_missing(keys) if key is None else key for key in keys]
        sizes = [int(size) for _, size in groups]
        super().__init__(_columns(names, {by: keys, "count": sizes}, totals, directed))
        self._source: Network | None = network
        self._groups = {
            name: None if key is None else value
            for name, key, (value, _) in zip(names, keys, groups, strict=True)
        }
        """Each group's value in the node table, by its name in this graph."""
        self._unmatched = unmatched

    def __getstate__(self) -> dict[str, Any]:
        """The tables may be in a database, or too large to copy."""
        return {**vars(self), "_source": None}

    @property
    def _network(self) -> Network:
        if self._source is None:
            raise GraphinkError(
                "this graph was pickled, and its tables stayed behind."
                " Call gi.aggregate in this process to look inside its groups."
            )
        return self._source

    @property
    def unmatched_edges(self) -> int:
        """The number of edges left out because the node table lacks one of their ends."""
        return self._unmatched

    def group(self, name: Any) -> Graph:
        """Fetch one group's members and the edges among them, with all their columns.

        Args:
            name: A node of this graph.

        Raises:
            GraphinkError: If there is no such group, or it is too large to draw.
        """
        key = simplify(name)
        if key not in self._groups:
            raise GraphinkError(
                f"there is no group {quote(name)}. The groups are {quote(list(self._groups))}."
            )
        with within(f"group {quote(name)}"):
            return self._network.fetch_group(self._groups[key], self.directed)

    def neighborhood(self, node: Any) -> Graph:
        """Fetch one node, its neighbours in either direction, and the edges among them all.

        Args:
            node: An id from the node table.

        Raises:
            GraphinkError: If there is no such node, or the result is too large to draw.
        """
        return self._network.fetch_around(node, self.directed)


def group_order(key: Any) -> tuple[bool, str, Any]:
    """Engines return groups in any order, and a pandas column may mix types."""
    return key is None, type(key).__name__, key


def _name_for_missing(taken: Sequence[Any]) -> str:
    name = "(missing)"
    while name in taken:
        name = f"({name})"
    return name


def _columns(
    names: Sequence[Any], nodes: Mapping[str, Sequence[Any]], totals: Totals, directed: bool
) -> Columns:
    pairs = sorted(totals["count"])
    edges: dict[str, Attribute] = {
        name: Raw(name, [totals[name][pair] for pair in pairs])
        for name in ("count", "weight")
        if name in totals
    }
    return Columns(
        ids=Raw("id", names),
        node_count=len(names),
        directed=directed,
        source=Shared(array("I", [source for source, _ in pairs])),
        target=Shared(array("I", [target for _, target in pairs])),
        attributes={"nodes": {name: Raw(name, nodes[name]) for name in nodes}, "edges": edges},
        styling=_STYLING,
    )
