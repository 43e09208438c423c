"""Small multiples."""

from .._data.fields import Data
from .._data.shapes import lasting
from .._errors import GraphinkError, quote
from .generator import ImageGenerator
from .slots import USUAL_HEIGHT


def facet(
    view: ImageGenerator,
    *,
    nodes: Data | None = None,
    edges: Data | None = None,
    columns: int | None = None,
    height: float | None = None,
) -> ImageGenerator:
    """Draw `view` once for each value of a node or an edge attribute, as a new view.

    The panels share their positions, their scales and one legend. What is not in a panel shows
    faintly, for context. Panels come in reading order, with missing values last.

    Args:
        view: What `draw` returned. It is not changed.
        nodes: The name of an attribute or a measure, a dict keyed by node, or values in graph
            order. A panel has the nodes with one value, and the edges among them.
        edges: The same for edges. A panel has the edges with one value, and their ends.
        columns: How many panels make a row. By default, as many as makes them largest.
        height: Of all the panels together, in CSS pixels. By default it suits their number,
            unless `view` was given a height of its own.

    Raises:
        GraphinkError: Unless one of `nodes` and `edges` is given, or past 36 panels.

    >>> gi.facet(gi.draw(G, node_size="degree"), nodes="club").write_file("clubs.pdf")
    """
    if not isinstance(view, ImageGenerator):
        raise GraphinkError(f"view: expected a view that `draw` made, not {quote(view)}.")
    picture = view._picture.copy()
    picture.camera = None
    options = dict(picture.settings["options"].kept)
    options["facet"] = {"nodes": lasting(nodes), "edges": lasting(edges), "columns": columns}
    picture.change({"options": options})
    if height is None and options.get("height") in (None, USUAL_HEIGHT):
        height = picture.ask("facetHeight")
    if height is not None:
        picture.change({"options": {**picture.settings["options"].kept, "height": height}})
    return type(view)(picture)
