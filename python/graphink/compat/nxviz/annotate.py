"""Add the names of groups, the nodes' labels and legends to the current figure."""

from collections.abc import Hashable
from dataclasses import replace
from typing import Any

from ..._codec import Json
from ..._data.values import constant
from ..._engine import engine
from ..._errors import GraphinkError, quote, warn
from ..._mappings.recipe import given
from ._arguments import Options, elements_of, ignore, values_of
from ._current import current
from ._encodings import Palette

__all__ = [
    "arc_group",
    "arc_labels",
    "circos_group",
    "circos_labels",
    "edge_colormapping",
    "hive_group",
    "hive_labels",
    "matrix_group",
    "matrix_labels",
    "node_colormapping",
    "parallel_group",
    "parallel_labels",
]

_SIDES = {"ha": ("left", "center", "right"), "va": ("top", "center", "bottom")}


def _notes(kind: str, graph: Any, group_by: Hashable, **options: object) -> list[Json]:
    nodes = elements_of(graph, "nodes")
    column = nodes.column(values_of(nodes, "group_by", group_by))
    settings = {name: constant(value) for name, value in given(**options).items()}
    notes: list[Json] = engine.call("groupNotes", layout=kind, groupBy=column, **settings)
    return notes


def _drawn_with(kind: str, option: str) -> object:
    """An option of the figure's first layout of this kind, which its labels follow."""
    layouts = (layout for layout in current.figure.layouts if layout._kind == kind)
    return next((layout._options.get(option) for layout in layouts), None)


def _add(notes: list[Json]) -> None:
    figure = current.figure
    current.draw(replace(figure, notes=(*figure.notes, *notes)))


def _add_below(notes: list[Json], y: float, rotation: float, **sides: str) -> None:
    for name, side in sides.items():
        if side not in _SIDES[name]:
            raise GraphinkError(f"{name}: expected one of {_SIDES[name]}, not {quote(side)}.")
    _add([{**note, **sides, "at": [note["at"][0], y], "rotation": rotation} for note in notes])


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
    _add(_notes("circos", G, group_by, **options))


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
    _add(_notes("hive", G, group_by, offset=offset, **axes))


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
    _add_below(_notes("arc", G, group_by, midpoint=midpoint), y_offset, rotation, ha=ha, va=va)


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
    _add_below(_notes("parallel", G, group_by), y_offset, rotation, ha=ha, va=va)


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
    notes = _notes("matrix", G, group_by)
    notes[::2] = [{**n, "at": [n["at"][0], offset], "rotation": xrotation} for n in notes[::2]]
    notes[1::2] = [{**n, "at": [offset, n["at"][1]], "rotation": yrotation} for n in notes[1::2]]
    _add(notes)


def circos_labels(G: Any, *_order: Hashable, **_placing: object) -> None:
    """Label the nodes. graphink places the labels, so nxviz's other arguments are not needed."""
    current.draw(replace(current.figure, labelled=True))


arc_labels = hive_labels = matrix_labels = parallel_labels = circos_labels


def _explain(target: str, graph: Any, color_by: Hashable) -> None:
    values_of(elements_of(graph, target), "color_by", color_by)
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
