"""Highlights, from the user's own nodes and edges to the core's indices."""

from collections.abc import Mapping
from typing import Any

from .._codec import Json
from .._data.graph import Columns
from .._data.lookup import listed
from .._data.options import constants
from .._errors import GraphinkError, quote, within


class Highlight:
    """Holds the elements themselves, so that it can be described again for a changed graph."""

    def __init__(self, elements: Mapping[str, tuple[Any, ...]], look: Json) -> None:
        self._elements = elements
        self._look = look
        self._described: tuple[Columns, Json] | None = None

    @classmethod
    def of(
        cls, graph: Columns, elements: Mapping[str, object], look: Mapping[str, object]
    ) -> "Highlight":
        given = {part: value for part, value in elements.items() if value is not None}
        if not given:
            raise GraphinkError(
                "highlight: give nodes, edges, incoming or outgoing."
                " clear_highlights() removes highlights."
            )
        return cls(
            {part: listed(graph, part, value) for part, value in given.items()},
            constants(**look),
        )

    @classmethod
    def stored(cls, graph: Columns, described: Json) -> "Highlight":
        """The reverse of `describe`."""
        look = dict(described)
        elements: dict[str, tuple[Any, ...]] = {
            part: tuple(graph.index.element(part, index) for index in look.pop(part))
            for part in ("nodes", "edges", "incoming", "outgoing")
            if part in look
        }
        return cls(elements, look)

    def describe(self, graph: Columns) -> Json:
        """Worked out once for each graph, so that a later change does not pay for it again."""
        if self._described is None or self._described[0] is not graph:
            indices = {part: self._indices(graph, part) for part in self._elements}
            self._described = graph, {**self._look, **indices}
        return self._described[1]

    def _indices(self, graph: Columns, part: str) -> list[int]:
        indices = []
        for item in self._elements[part]:
            found = graph.index.find(part, item)
            if not found:
                kind = "edge" if part == "edges" else "node"
                with within("highlight"), within(part):
                    raise GraphinkError(f"the graph has no {kind} {quote(item)}.")
            indices += found
        return indices
