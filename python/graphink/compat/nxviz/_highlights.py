"""The functions of `nxviz.highlights`."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Any

from ..._errors import GraphinkError, quote
from . import _edges as edges
from ._arguments import as_networkx, ask
from ._current import current, current_view


def _require(node: Hashable) -> None:
    if node not in current.figure.nodes:
        raise GraphinkError(
            f"the current figure has no node {quote(node)}. Draw the nodes first, in the same cell."
        )


def circos_node(
    G: Any,
    node: Hashable,
    group_by: Hashable = None,
    sort_by: Hashable = None,
    *,
    color: Any = "red",
    radius: float | None = None,
    alpha: float = 1,
) -> None:
    """Highlight a node, and its clone. `radius` is in the layout's units."""
    _require(node)
    current_view().highlight([node], color=color, alpha=alpha)
    if radius is not None:
        figure = current.figure
        resized = replace(figure.nodes[node], radius=radius, area=None)
        current.draw(replace(figure, nodes={**figure.nodes, node: resized}))


arc_node = hive_node = matrix_node = parallel_node = circos_node


def _draw_if_missing(graph: Any, u: Hashable, v: Hashable, join: edges._Edges) -> None:
    _require(u)
    _require(v)
    between = [(u, v, key) for key in graph[u][v]] if graph.is_multigraph() else [(u, v)]
    part = graph.edge_subgraph(between)
    figure = current.figure
    if not all(key in figure.edges for key in figure.keys_of(part)):
        join(part, {name: figure.nodes[name].position for name in part}, curves=figure.curves)


class _EdgeHighlight:
    """Highlight the edges from `source` to `target`. `lw` is a width in points."""

    def __init__(self, join: edges._Edges) -> None:
        self._join = join

    def __call__(
        self,
        G: Any,
        source: Hashable,
        target: Hashable,
        group_by: Hashable = None,
        sort_by: Hashable = None,
        *,
        color: Any = "red",
        lw: float | None = None,
        alpha: float = 1,
    ) -> None:
        graph = as_networkx(G)
        if not graph.has_edge(source, target):
            raise GraphinkError(f"there is no edge from {quote(source)} to {quote(target)}.")
        _draw_if_missing(graph, source, target, self._join)
        size = None if lw is None else ask("edgeLook", encodings_kwargs={"lw": lw})["size"]["value"]
        current_view().highlight(edges=[(source, target)], color=color, size=size, alpha=alpha)


arc_edge = _EdgeHighlight(edges.arc)
circos_edge = _EdgeHighlight(edges.circos)
hive_edge = _EdgeHighlight(edges.hive)
matrix_edge = _EdgeHighlight(edges.matrix)
parallel_edge = _EdgeHighlight(edges.line)


def matrix_row(
    G: Any,
    node: Hashable,
    group_by: Hashable = None,
    sort_by: Hashable = None,
    axis: str = "x",
    color: Any = "red",
) -> None:
    """Highlight a node and its column of outgoing edges or, with `axis` "y", its incoming row."""
    if axis not in ("x", "y"):
        raise GraphinkError(f'axis: expected "x" or "y", not {quote(axis)}.')
    circos_node(G, node, color=color)
    if axis == "x":
        current_view().highlight(outgoing=[node], color=color)
    else:
        current_view().highlight(incoming=[node], color=color)
