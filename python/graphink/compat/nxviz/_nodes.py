"""The functions of `nxviz.nodes`."""

import inspect
from collections.abc import Hashable
from dataclasses import replace
from typing import Any

from ..._data.fields import Elements
from ..._errors import warn
from ..._layouts.base import Layout
from ..._mappings.recipe import elements_of
from ..._spelling import camel_case
from ..._view.generator import ImageGenerator
from ..._view.picture import Picture
from ._arguments import Options, as_networkx, ask, field, ignore, values_of
from ._current import current
from ._encodings import Palette, colors, paints
from ._figure import Node, Point


def _layout(kind: str, nodes: Elements, order: dict[str, Hashable], options: Options) -> Layout:
    given = options or {}
    if kind == "geo":
        return Layout(kind, _fields={key: field(nodes, name) for key, name in given.items()})
    spelled = {camel_case(name): value for name, value in given.items()}
    return Layout(kind, spelled, {key: field(nodes, name) for key, name in order.items()})


def _add(drawn: dict[Any, Node], layout: Layout) -> None:
    """A node that is placed again on a hive or a matrix gets a clone. Otherwise it moves."""
    figure = current.figure
    clones = layout._kind in ("hive", "matrix")
    nodes = dict(figure.nodes)
    has_moved = False
    for name, node in drawn.items():
        old = nodes.get(name)
        if old is None or not old.radius:
            nodes[name] = node
        elif node.position in (old.position, old.clone):
            nodes[name] = replace(node, position=old.position, clone=old.clone)
        elif clones and old.clone is None:
            nodes[name] = replace(node, position=old.position, clone=node.position)
        else:
            nodes[name] = node
            has_moved = True
    current.draw(replace(figure, nodes=nodes, layouts=(*figure.layouts, layout)))
    if has_moved:
        warn("these nodes were drawn already, and have moved. new_figure() starts another picture.")


class _Nodes:
    """Draws nodes on the current figure.

    - `group_by`, `sort_by`: the attributes that order the nodes.
    - `color_by`: categories get the Set3 colours or those of `palette`, and numbers get viridis.
    - `size_by`: multiplies the radius by the square root of the value.
    - `alpha_by`: opacity, from 0 for the lowest value to 1 for the highest.
    - `layout_kwargs`: the layout's own options.
    - `encodings_kwargs`: `size_scale`, `alpha_scale`, `alpha_bounds`, or a constant `facecolor`,
      `alpha` or `radius`.
    """

    def __init__(self, kind: str, summary: str) -> None:
        self._kind = kind
        self.__name__ = kind
        self.__doc__ = f"{summary}\n\n{inspect.getdoc(type(self))}"

    def __call__(
        self,
        G: Any,
        group_by: Hashable = None,
        sort_by: Hashable = None,
        *,
        color_by: Hashable = None,
        alpha_by: Hashable = None,
        size_by: Hashable = None,
        layout_kwargs: Options = None,
        encodings_kwargs: Options = None,
        palette: Palette = None,
        ax: object = None,
    ) -> dict[Any, Point]:
        ignore(ax=ax)
        graph = as_networkx(G)
        nodes = elements_of("nodes", graph)
        kwargs = {"layout_kwargs": layout_kwargs, "encodings_kwargs": encodings_kwargs}
        look = ask("nodeLook", layout=self._kind, **kwargs)
        layout = _layout(self._kind, nodes, {"groupBy": group_by, "sortBy": sort_by}, layout_kwargs)
        pos = ImageGenerator(Picture(nodes.graph, {"layout": layout})).positions
        looks = zip(
            graph.nodes(data=True),
            [None] * len(graph) if size_by is None else values_of(nodes, "size_by", size_by),
            colors(nodes, color_by, palette, look["color"]),
            paints(nodes, "alpha_by", alpha_by, look["alpha"]),
            strict=True,
        )
        drawn = {
            name: Node(dict(attributes), pos[name], None, look["size"]["value"], area, color, alpha)
            for (name, attributes), area, color, alpha in looks
        }
        _add(drawn, layout)
        return pos


circos = _Nodes("circos", "Nodes on a circle. `layout_kwargs` takes `radius`.")
arc = _Nodes("arc", "Nodes on a horizontal line.")
parallel = _Nodes("parallel", "A column of nodes for each group.")
hive = _Nodes(
    "hive",
    "An axis for each of up to three groups. `layout_kwargs` takes `inner_radius` and `rotation`;"
    " a second call with another rotation adds the cloned axes.",
)
matrix = _Nodes(
    "matrix", 'Nodes along a matrix\'s side. A second call with `axis` "y" adds the other.'
)
geo = _Nodes("geo", "Nodes on a map. `layout_kwargs` names `longitude` and `latitude`.")
