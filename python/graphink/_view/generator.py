"""The object that `draw` returns."""

import os
from typing import Any

from .._data.read import read
from .._files import file_format, write_atomically
from .elements import Edges, Nodes
from .picture import Picture
from .widget import PictureWidget


class ImageGenerator(PictureWidget):
    """A picture of a network, and the widget that shows it. `draw` makes one with options.

    Setters change the live picture in place. Everything works in a plain script too.

    >>> view = gi.ImageGenerator(nx.karate_club_graph())
    >>> view.nodes.set_colors("club").set_sizes("degree")
    >>> view.write_file("karate.svg")
    """

    def __init__(self, graph: Any) -> None:
        """Draw `graph`, which is anything that `read` takes, with the default look."""
        super().__init__(graph if isinstance(graph, Picture) else Picture(read(graph)._columns, {}))

    @property
    def nodes(self) -> Nodes:
        """The nodes' channels."""
        return Nodes(self, "nodes")

    @property
    def edges(self) -> Edges:
        """The edges' channels."""
        return Edges(self, "edges")

    @property
    def positions(self) -> dict[Any, tuple[float, float]]:
        """Each node's (x, y), with y up, including any dragging. `layout=` takes this dict."""
        self._picture.settle()
        xy = self._picture.ask("positions")
        points = zip(xy[::2], xy[1::2], strict=True)
        return dict(zip(self._picture.graph.ids.values, points, strict=True))

    def write_file(self, path: str | os.PathLike[str]) -> None:
        """Save the picture, with its legend, as an .svg file.

        If this fails, a file that was already there is left as it was.
        """
        operation = file_format(path)
        self._picture.settle()
        write_atomically(path, self._picture.ask(operation))

    def __repr__(self) -> str:
        return f"<ImageGenerator: {self._picture.graph.summary()}>"
