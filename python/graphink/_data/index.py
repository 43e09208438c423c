"""From the user's own nodes and edges to their indices."""

from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cached_property
from typing import Any


class Index:
    """Finds a graph's elements. Each table is made once, when it is first needed."""

    def __init__(
        self,
        nodes: Sequence[Any],
        ends: tuple[Sequence[int], Sequence[int]],
        keys: Sequence[Any] | None,
        directed: bool,
    ) -> None:
        self._nodes, self._keys, self._directed = nodes, keys, directed
        self._source, self._target = ends

    def node(self, node: object) -> int | None:
        try:
            return self._node_table.get(node)
        except TypeError:
            # What cannot be hashed is no node.
            return None

    def edges(self, edge: object) -> list[int]:
        """(u, v) stands for all parallel edges, and (u, v, key) for one."""
        if not isinstance(edge, tuple) or len(edge) not in (2, 3):
            return []
        u, v = map(self.node, edge[:2])
        parallel = [] if u is None or v is None else self._between(u, v)
        if len(edge) == 2:
            return parallel
        return [index for index, key in self._keyed(parallel) if key == edge[2]]

    def find(self, target: str, element: object) -> list[int]:
        """The indices that one element of the "nodes" or the "edges" stands for."""
        if target == "edges":
            return self.edges(element)
        index = self.node(element)
        return [] if index is None else [index]

    def element(self, target: str, index: int) -> Any:
        """The reverse of `find`."""
        if target != "edges":
            return self._nodes[index]
        u, v = self._source[index], self._target[index]
        parallel = self._between(u, v)
        ends = self._nodes[u], self._nodes[v]
        return ends if len(parallel) == 1 else (*ends, dict(self._keyed(parallel))[index])

    def _keyed(self, parallel: list[int]) -> list[tuple[int, Any]]:
        """Where the graph has no keys, parallel edges are numbered from 0."""
        keys = self._keys
        return [(edge, keys[edge] if keys else number) for number, edge in enumerate(parallel)]

    def _pair(self, u: int, v: int) -> int:
        return u << 32 | v if self._directed or u <= v else v << 32 | u

    def _between(self, u: int, v: int) -> list[int]:
        def pair_of(edge: int) -> int:
            return self._pair(self._source[edge], self._target[edge])

        order, pair = self._edges_by_ends, self._pair(u, v)
        start = bisect_left(order, pair, key=pair_of)
        return order[start : bisect_right(order, pair, start, key=pair_of)].tolist()

    @cached_property
    def _node_table(self) -> dict[Any, int]:
        return dict(zip(self._nodes, range(len(self._nodes)), strict=True))

    @cached_property
    def _edges_by_ends(self) -> "array[int]":
        """Sorted, since that takes 4 bytes an edge, and a dict over 100."""
        pairs = list(map(self._pair, self._source, self._target))
        return array("I", sorted(range(len(pairs)), key=pairs.__getitem__))
