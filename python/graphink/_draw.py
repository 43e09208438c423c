"""The one call that most users need."""

from collections.abc import Sequence
from typing import Any

from ._channels import KEYWORDS
from ._data.read import read
from ._engine import engine
from ._keywords import advising
from ._layouts.base import LayoutLike
from ._view.generator import ImageGenerator
from ._view.picture import Picture
from ._view.slots import USUAL_HEIGHT, Channel, Legend, Theme


@advising
def draw(
    graph: Any,
    *,
    layout: LayoutLike = "auto",
    node_color: Channel = None,
    node_size: Channel = None,
    node_alpha: Channel = None,
    node_shape: Channel = None,
    node_pattern: Channel = None,
    node_contour_color: Channel = None,
    node_contour_size: Channel = None,
    node_label: Channel = None,
    node_label_color: Channel = None,
    node_label_size: Channel = None,
    node_label_alpha: Channel = None,
    node_label_font: Channel = None,
    node_label_style: Channel = None,
    edge_color: Channel = None,
    edge_size: Channel = None,
    edge_alpha: Channel = None,
    edge_dash: Channel = None,
    edge_curve: Channel = None,
    edge_label: Channel = None,
    edge_label_color: Channel = None,
    edge_label_size: Channel = None,
    edge_label_alpha: Channel = None,
    edge_label_font: Channel = None,
    edge_label_style: Channel = None,
    tooltip: Sequence[str] | bool | None = None,
    title: str | None = None,
    description: str | None = None,
    arrow_size: float | None = None,
    legend: Legend = True,
    height: float = USUAL_HEIGHT,
    theme: Theme = "auto",
    nodes: Any = None,
    directed: bool | None = None,
    source: str | int | None = None,
    target: str | int | None = None,
    format: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    header: bool | None = None,
    decimal: str | None = None,
    day_first: bool | None = None,
    sheet: str | int | None = None,
    node_id: str | int | None = None,
) -> ImageGenerator:
    """Draw a network. The result shows itself in a notebook, and can be restyled and saved.

    Each `node_…` and `edge_…` channel takes a constant, the name of an attribute or a measure
    (such as "degree" or "community"), a dict keyed by node or edge, a list or array in graph
    order, or a mapping such as `sequential`.

    Args:
        graph: Anything that `read` takes, such as a networkx graph or a file. It is never changed.
        layout: One of `graphink.layouts`, its name, or a {node: (x, y)} dict with y up. "auto"
            uses the graph's own positions if it has any, and otherwise "force".
        node_color, edge_color: A colour, in CSS's or matplotlib's spelling.
        node_size, edge_size: A node's diameter or an edge's width, in CSS pixels.
        node_alpha, edge_alpha: An opacity, from 0 to 1.
        node_shape: A marker by its name in Bokeh, matplotlib or Cytoscape: "square", "^", "hex"…
        node_pattern: One of Bokeh's hatch patterns: "dot", "/", "horizontal_wave"…
        node_contour_color: The outline's colour, or "node" for a darker shade of the node's own.
        node_contour_size: The outline's width.
        edge_dash: "solid", "dashed", "dotted", "dashdot", or lengths in line widths, as in "4 2".
        edge_curve: How far an edge's middle bends to its left, as a share of its length, from -1
            to 1. True is a gentle bend.
        node_label, edge_label: The labels' text, or False for none.
        node_label_color, edge_label_color: Their colour.
        node_label_size, edge_label_size: Their font size.
        node_label_alpha, edge_label_alpha: Their opacity.
        node_label_font, edge_label_font: Their font, by its CSS name.
        node_label_style, edge_label_style: Their style: "normal", "italic" or "bold".
        tooltip: The attributes that tooltips show: all by default, none if False. The values of
            the others stay in the kernel, unless the picture uses them.
        title: A heading for the picture.
        description: A caption under the picture.
        arrow_size: How large arrows are, in proportion: 2 by default, and 0 for none.
        legend: Whether to explain the mapped channels, or where: "right", "left", "top", "bottom".
        height: The picture's height, in CSS pixels.
        theme: "light", "dark", or "auto", which follows the notebook and is light in files.
        nodes: As for `read`, like all the options that follow it.

    Raises:
        GraphinkError: If the graph cannot be read, or an option is wrong.

    >>> gi.draw(nx.les_miserables_graph(), node_color="community", node_size="degree")
    """
    given = locals()
    # The engine loads while the graph is read.
    engine.start()
    columns = read(
        graph,
        nodes=nodes,
        directed=directed,
        source=source,
        target=target,
        format=format,
        encoding=encoding,
        delimiter=delimiter,
        header=header,
        decimal=decimal,
        day_first=day_first,
        sheet=sheet,
        node_id=node_id,
    )._columns
    options = {
        "title": title,
        "description": description,
        "arrowSize": arrow_size,
        "legend": legend,
        "height": height,
        "theme": theme,
    }
    values = {
        **{f"{on}.{name}": given[keyword] for keyword, (on, name, _) in KEYWORDS.items()},
        "layout": layout,
        "options": {"tooltip": tooltip, **options},
    }
    return ImageGenerator(Picture(columns, values, graph if nodes is None else None))
