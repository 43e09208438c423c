"""The groups of a graph that is already in memory, which need no data frame library."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from .._data.fields import Elements
from .._data.graph import Columns, Graph
from .._data.subgraph import induced
from .._data.values import simplify
from .._errors import GraphinkError, quote, warn, within
from .graph import GroupGraph, Totals, group_order


@dataclass(frozen=True, eq=False)
class Loaded:
    """A graph, and the group of each of its nodes."""

    graph: Columns
    groups: Sequence[Any]

    def fetch_group(self, value: Any, directed: bool) -> Graph:
        members = [node for node, group in enumerate(self.groups) if group == value]
        return Graph(induced(self.graph, members))

    def fetch_around(self, node: Any, directed: bool) -> Graph:
        centre = self.graph.index.node(node)
        if centre is None:
            raise GraphinkError(f"there is no node {quote(node)}.")
        edges = zip(self.graph.source.value, self.graph.target.value, strict=True)
        near = {end for edge in edges if centre in edge for end in edge}
        return Graph(induced(self.graph, sorted({centre, *near})))


def summarize_graph(graph: Columns, by: str, weight: str | None) -> GroupGraph:
    groups = _values(graph, "nodes", "by", by)
    sizes = Counter(groups)
    keys = sorted(sizes, key=group_order)
    index_of = {key: index for index, key in enumerate(keys)}
    group_of = [index_of[group] for group in groups].__getitem__
    ends = zip(map(group_of, graph.source.value), map(group_of, graph.target.value), strict=True)
    pairs = [(a, b) if graph.directed or a <= b else (b, a) for a, b in ends]
    totals: Totals = {"count": Counter(pairs)}
    if weight is not None:
        totals = {**totals, "weight": _sums(pairs, graph, weight)}
    members = [(key, sizes[key]) for key in keys]
    return GroupGraph(Loaded(graph, groups), by, members, totals, graph.directed)


def _values(graph: Columns, target: str, option: str, name: object) -> list[Any]:
    """An attribute's values, or else a measure's, such as those of "community"."""
    if not isinstance(name, str):
        raise GraphinkError(f"{option}: expected the name of an attribute, not {quote(name)}.")
    if name in graph.attributes[target]:
        return list(map(simplify, graph.attributes[target][name].values))
    with within(option):
        return list(Elements(graph, target).align(name))


def _sums(pairs: list[tuple[int, int]], graph: Columns, name: str) -> dict[tuple[int, int], float]:
    weights = _values(graph, "edges", "weight", name)
    sums = dict.fromkeys(pairs, 0.0)
    for pair, amount in zip(pairs, weights, strict=True):
        if not isinstance(amount, int | float | None):
            raise GraphinkError(f"weight: {quote(name)} holds {quote(amount)}, not numbers.")
        sums[pair] += amount or 0
    if unweighed := weights.count(None):
        warn(f"weight: {quote(name)} is missing for {unweighed:,} of {len(pairs):,} edges.")
    return sums
