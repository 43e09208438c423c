"""Reopening a .graphink file."""

import os

from .._codec import Json
from .._data.files import to_columns
from .._data.graph import Columns
from .._engine import engine
from .._errors import within
from .._files.disk import as_path, read_bytes
from .generator import ImageGenerator
from .picture import Picture
from .slots import CHANNELS
from .stored import stored_value

_LARGEST_FIGURE = 540_000_000
"""The engine writes and reads no more: see src/core/io/decoding/size.ts."""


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
    others = ("layout", "options", "filter")
    descriptors: Json = {slot: figure[slot] for slot in others if slot in figure}
    for target in CHANNELS:
        descriptors.update({f"{target}.{name}": part for name, part in figure[target].items()})
    return {slot: stored_value(slot, part, graph) for slot, part in descriptors.items()}
