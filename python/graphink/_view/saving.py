"""What a live output holds for the saved notebook."""

import json

from .._codec import Json, to_json
from .picture import Picture

_LARGEST_OUTPUT = 250_000
"""The bytes of Figure that may cross a second time, in the output as well as over the comm."""


def count_details(picture: Picture) -> int:
    return sum(picture.graph.count(target) for target, _ in picture.tooltip_columns())


def stored_figure(picture: Picture) -> Json:
    """The Figure for a saved notebook, if it is small enough to cross a second time."""
    graph = picture.graph
    least = 4 * (graph.count("nodes") + 2 * graph.count("edges") + count_details(picture))
    if least > _LARGEST_OUTPUT:
        return {}
    if len(picture.tooltip_columns()) < len(graph.column_keys()):
        # The engine leaves out all mention of the attributes that are hidden.
        text = picture.ask_whole("figureText")
    else:
        text = to_json(picture.figure(picture.tooltip_columns()))
    return {"figure": json.loads(text)} if len(text) <= _LARGEST_OUTPUT else {}
