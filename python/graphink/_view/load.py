"""Reopening a .graphink file."""

import os

from .._codec import Json
from .._data.files import to_columns
from .._data.graph import Columns
from .._engine import engine
from .._errors import within
from .._files.disk import as_path, read_bytes
from .._mappings.stored import Stored, StoredField
from .generator import ImageGenerator
from .highlights import Highlight
from .picture import Picture
from .slots import CHANNELS

_LARGEST_FIGURE = 540_000_000
"""The engine writes and reads no more: see src/core/decoding/size.ts."""


def load(path: str | os.PathLike[str]) -> ImageGenerator:
    """Reopen a .graphink file, as a view that looks as it did and can be restyled and saved.

    Raises:
        GraphinkError: If the file cannot be read, or is not a valid figure.

    >>> gi.draw(G).write_file("karate.graphink")
    >>> gi.load("karate.graphink").nodes.set_sizes("degree")
    """
    contents = read_bytes(as_path(path), _LARGEST_FIGURE)
    with within(f'cannot load "{os.fspath(path)}"'):
        figure = engine.call("readFigure", contents=contents)
        graph = to_columns(figure["graph"])
        picture = Picture(graph, _values(figure, graph))
        picture.restore(figure)
    return ImageGenerator(picture)


def _values(figure: Json, graph: Columns) -> dict[str, object]:
    """What each slot would have been given."""
    channels = {
        f"{target}.{channel}": Stored(descriptor, graph, channel)
        for target in CHANNELS
        for channel, descriptor in figure[target].items()
    }
    layout = {name: value for name, value in figure["layout"].items() if name != "sizes"}
    options = dict(figure["options"])
    if facet := options.get("facet"):
        options["facet"] = {
            name: value if name == "columns" else StoredField(value, graph)
            for name, value in facet.items()
        }
    shown = figure.get("filter")
    highlights = tuple(Highlight.stored(graph, item) for item in options.get("highlights", ()))
    return {
        **channels,
        "layout": Stored(layout, graph),
        "filter": shown and Stored({"kind": "filter", "filter": shown}, graph),
        "options": {**options, "highlights": highlights},
    }
