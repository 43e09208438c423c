"""The functions of `nxviz.edges`."""

import inspect
from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import Any

from ..._errors import GraphinkError, quote, warn, within
from ..._layouts.base import point_of
from ..._mappings.recipe import elements_of
from ._arguments import Named, Options, Positions, as_networkx, ask, ignore, values_of
from ._current import current
from ._encodings import Encoding, Paint, Palette, color_encoding, colors, paints
from ._figure import Edge, Node, Point

_ENDS: dict[Hashable, int] = {"source_node_color": 0, "target_node_color": 1}


def _points(option: str, pos: Positions, graph: Any) -> dict[Any, Point]:
    with within(option):
        if not isinstance(pos, Mapping):
            raise GraphinkError(f"expected a {{node: (x, y)}} dict, not {quote(pos)}.")
        for node, degree in graph.degree:
            if degree and node not in pos:
                raise GraphinkError(f"the node {quote(node)} has an edge, but no position.")
        return {node: point_of(tuple(pos[node])) for node in graph if node in pos}


def _with_ends(graph: Any, pos: Positions, pos_cloned: Positions | None) -> dict[Any, Node]:
    """The figure's nodes, with those that the edges need, all where `pos` says."""
    clones = {} if pos_cloned is None else _points("pos_cloned", pos_cloned, graph)
    nodes = dict(current.figure.nodes)
    for name, point in _points("pos", pos, graph).items():
        node = nodes.get(name) or Node(dict(graph.nodes[name]), point)
        other = node.position if point == node.clone else node.clone
        nodes[name] = replace(node, position=point, clone=clones.get(name, other))
    return nodes


def _colors_of_ends(graph: Any, end: int, by: Hashable, palette: Palette) -> list[Paint]:
    if by is None or not graph.is_directed():
        raise GraphinkError(
            "color_by: the colour of a source or a target needs a directed graph and node_color_by."
        )
    data = Named(str(by), values_of(elements_of("nodes", graph), "node_color_by", by))
    of_nodes = color_encoding(by, palette).mapping(data).get(graph.nodes, graph)
    return [(Encoding(), of_nodes[edge[end]]) for edge in graph.edges]


class _Edges:
    """Draws edges on the current figure.

    - `pos_cloned`: the positions on the cloned axes of a hive or a matrix.
    - `color_by`: an attribute; or "source_node_color" or "target_node_color", with `node_color_by`.
    - `lw_by`: the attribute that holds the width, in points.
    - `alpha_by`: opacity, from 0 for the lowest value to 1 for the highest. Without it, 0.1.
    - `encodings_kwargs`: `lw_scale`, `alpha_scale`, `alpha_bounds`, or a constant `edgecolor`,
      `alpha` or `lw`.
    - `curves`: False straightens the edges of a hive.
    """

    def __init__(self, style: str, summary: str) -> None:
        self._style = style
        self.__name__ = style
        self.__doc__ = f"{summary}\n\n{inspect.getdoc(type(self))}"

    def __call__(
        self,
        G: Any,
        pos: Positions,
        pos_cloned: Positions | None = None,
        *,
        color_by: Hashable = None,
        node_color_by: Hashable = None,
        lw_by: Hashable = None,
        alpha_by: Hashable = None,
        encodings_kwargs: Options = None,
        palette: Palette = None,
        curves: bool = True,
        ax: object = None,
    ) -> None:
        ignore(ax=ax)
        graph = as_networkx(G)
        edges = elements_of("edges", graph)
        look = ask("edgeLook", encodings_kwargs=encodings_kwargs)
        before = current.figure
        looks = zip(
            before.keys_of(graph),
            graph.edges(data=True),
            _colors_of_ends(graph, _ENDS[color_by], node_color_by, palette)
            if color_by in _ENDS
            else colors(edges, color_by, palette, look["color"]),
            paints(edges, "alpha_by", alpha_by, look["alpha"]),
            paints(edges, "lw_by", lw_by, look["size"]),
            strict=True,
        )
        drawn = {key: Edge(dict(data), *channels) for key, (_, _, data), *channels in looks}
        current.draw(
            replace(
                before,
                nodes=_with_ends(graph, pos, pos_cloned),
                edges={**before.edges, **drawn},
                directed=before.directed or graph.is_directed(),
                edge_style=self._style,
                curves=curves,
            )
        )
        if before.edge_style != self._style and before.edges.keys() - drawn.keys():
            warn(f"a figure has one style of edge, so the earlier ones are now {self._style} too.")


line = _Edges("line", "Straight edges.")
circos = _Edges("circos", "Edges that bend towards the origin.")
arc = _Edges("arc", "Edges as semicircles.")
hive = _Edges("hive", "Edges that curve around the origin, between the nearest axes.")
matrix = _Edges("matrix", "A disc for each edge, in its source's column and its target's row.")
