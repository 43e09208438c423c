"""The plots that take one call."""

import inspect
from collections.abc import Hashable
from typing import Any

from ..._view.generator import ImageGenerator
from . import _edges as edges
from . import _nodes as nodes
from ._arguments import Options, as_networkx, ask
from ._current import current_view, new_figure
from ._encodings import Palette


class _Plot:
    """Starts a new figure and returns its view, which `annotate` can add to.

    Arguments that start with `node_` are those of `nodes`, and with `edge_` those of `edges`.
    """

    def __init__(self, place: nodes._Nodes, join: edges._Edges) -> None:
        self._place = place
        self._join = join
        self.__name__ = place.__name__
        summary = f"`nodes.{place.__name__}` with `edges.{join.__name__}`, as a new figure's view."
        self.__doc__ = f"{summary}\n\n{inspect.getdoc(type(self))}"

    def __call__(
        self,
        G: Any,
        group_by: Hashable = None,
        sort_by: Hashable = None,
        *,
        node_color_by: Hashable = None,
        node_alpha_by: Hashable = None,
        node_size_by: Hashable = None,
        node_enc_kwargs: Options = None,
        node_layout_kwargs: Options = None,
        cloned_node_layout_kwargs: Options = None,
        node_palette: Palette = None,
        edge_color_by: Hashable = None,
        edge_lw_by: Hashable = None,
        edge_alpha_by: Hashable = None,
        edge_enc_kwargs: Options = None,
        edge_line_kwargs: Options = None,
        edge_palette: Palette = None,
    ) -> ImageGenerator:
        graph = as_networkx(G)

        def place(layout_kwargs: Options) -> dict[Any, Any]:
            return self._place(
                graph,
                group_by,
                sort_by,
                color_by=node_color_by,
                alpha_by=node_alpha_by,
                size_by=node_size_by,
                layout_kwargs=layout_kwargs,
                encodings_kwargs=node_enc_kwargs,
                palette=node_palette,
            )

        kwargs = {"layout_kwargs": node_layout_kwargs, "edge_line_kwargs": edge_line_kwargs}
        turned = ask("cloneOptions", layout=self.__name__, **kwargs)
        cloned = cloned_node_layout_kwargs or turned
        new_figure()
        pos = place(node_layout_kwargs)
        self._join(
            graph,
            pos,
            place(cloned) if cloned else None,
            color_by=edge_color_by,
            node_color_by=node_color_by,
            lw_by=edge_lw_by,
            alpha_by=edge_alpha_by,
            encodings_kwargs=edge_enc_kwargs,
            palette=edge_palette,
            **(edge_line_kwargs or {}),
        )
        return current_view()


arc = _Plot(nodes.arc, edges.arc)
circos = _Plot(nodes.circos, edges.circos)
geo = _Plot(nodes.geo, edges.line)
hive = _Plot(nodes.hive, edges.hive)
matrix = _Plot(nodes.matrix, edges.matrix)
parallel = _Plot(nodes.parallel, edges.line)
