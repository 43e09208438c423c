"""The functions of `nxviz.annotate`."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Any

from ..._data.options import constants
from ..._engine import engine
from ..._errors import quote, warn
from ..._mappings.recipe import elements_of
from ._arguments import Options, ignore, values_of
from ._current import current
from ._encodings import Palette


def _name_groups(kind: str, graph: Any, group_by: Hashable, **options: object) -> None:
    nodes = elements_of("nodes", graph)
    column = nodes.column(values_of(nodes, "group_by", group_by))
    notes = engine.call("groupNotes", layout=kind, groupBy=column, **constants(**options))
    current.draw(replace(current.figure, notes=(*current.figure.notes, *notes)))


def _drawn_with(kind: str, option: str) -> object:
    """An option of the figure's first layout of this kind, which its labels follow."""
    layouts = (layout for layout in current.figure.layouts if layout._kind == kind)
    return next((layout._options.get(option) for layout in layouts), None)


def circos_group(
    G: Any,
    group_by: Hashable,
    radius: float | None = None,
    radius_offset: float = 1,
    midpoint: bool = True,
    fontdict: Options = None,
    ax: object = None,
) -> None:
    """Name each group, `radius_offset` outside the nodes or else `radius` from the centre.

    Without `midpoint`, a name stands at its group's first node.
    """
    ignore(fontdict=fontdict, ax=ax)
    options = {"radius": radius, "radiusOffset": radius_offset, "midpoint": midpoint}
    _name_groups("circos", G, group_by, **options)


def hive_group(
    G: Any,
    group_by: Hashable,
    offset: float | None = None,
    fontdict: Options = None,
    ax: object = None,
) -> None:
    """Name each axis beyond its end, turned by `offset`: π/12, halfway to its clone, by default."""
    ignore(fontdict=fontdict, ax=ax)
    axes = {option: _drawn_with("hive", option) for option in ("innerRadius", "rotation")}
    _name_groups("hive", G, group_by, offset=offset, **axes)


def arc_group(
    G: Any,
    group_by: Hashable,
    midpoint: bool = True,
    y_offset: float = -1,
    rotation: float = 45,
    ha: str = "right",
    va: str = "top",
    fontdict: Options = None,
    ax: object = None,
) -> None:
    """Name each group under its middle or, without `midpoint`, under its first node."""
    ignore(fontdict=fontdict, ax=ax)
    placing = {"yOffset": y_offset, "slant": rotation, "ha": ha, "va": va}
    _name_groups("arc", G, group_by, midpoint=midpoint, **placing)


def parallel_group(
    G: Any,
    group_by: Hashable,
    y_offset: float = -0.3,
    rotation: float = 45,
    ha: str = "right",
    va: str = "top",
    fontdict: Options = None,
    ax: object = None,
) -> None:
    """Name each group under its column."""
    ignore(fontdict=fontdict, ax=ax)
    placing = {"yOffset": y_offset, "slant": rotation, "ha": ha, "va": va}
    _name_groups("parallel", G, group_by, **placing)


def matrix_group(
    G: Any,
    group_by: Hashable,
    offset: float = -3,
    xrotation: float = 0,
    yrotation: float = 90,
    fontdict: Options = None,
    ax: object = None,
) -> None:
    """Name each group on both sides of the matrix, at `offset` from the nodes."""
    ignore(fontdict=fontdict, ax=ax)
    _name_groups("matrix", G, group_by, offset=offset, xrotation=xrotation, yrotation=yrotation)


def circos_labels(G: Any, *order: Hashable, **placing: object) -> None:
    """Label the nodes. graphink places the labels, so nxviz's other arguments are not needed."""
    current.draw(replace(current.figure, labelled=True))


arc_labels = hive_labels = matrix_labels = parallel_labels = circos_labels


def _explain(target: str, graph: Any, color_by: Hashable) -> None:
    values_of(elements_of(target, graph), "color_by", color_by)
    figure = current.figure
    drawn = getattr(figure, target).values()
    if drawn and all(element.color[0].name != str(color_by) for element in drawn):
        warn(f"no {target} are coloured by {quote(color_by)}, so there is no legend for it.")
    else:
        current.draw(replace(figure, legends=figure.legends | {target}))


def node_colormapping(
    G: Any,
    color_by: Hashable,
    legend_kwargs: Options = None,
    ax: object = None,
    palette: Palette = None,
) -> None:
    """Show the legend of the nodes' colours. It has the palette that they were drawn with."""
    ignore(legend_kwargs=legend_kwargs, ax=ax)
    _explain("nodes", G, color_by)


def edge_colormapping(
    G: Any,
    color_by: Hashable,
    legend_kwargs: Options = None,
    ax: object = None,
    palette: Palette = None,
) -> None:
    """Show the legend of the edges' colours. It has the palette that they were drawn with."""
    ignore(legend_kwargs=legend_kwargs, ax=ax)
    _explain("edges", G, color_by)
