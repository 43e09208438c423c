"""The subjects of highlights and callouts, from the user's own elements to the core's indices."""

from collections.abc import Mapping
from typing import Any

from .._codec import Json
from .._data.graph import Columns
from .._data.lookup import listed
from .._errors import GraphinkError, quote, within

PICKING = {"highlights": "highlight", "annotations": "annotate"}
"""The options that list such things, and the call that adds to each."""


class Picked:
    """Holds the elements themselves, so that it can be described again for a changed graph."""

    def __init__(self, call: str, elements: Mapping[str, tuple[Any, ...]], look: Json) -> None:
        self._call = call
        self._elements = elements
        self._look = look
        self._described: tuple[Columns, Json] | None = None

    @classmethod
    def of(cls, call: str, graph: Columns, elements: Mapping[str, object], look: Json) -> "Picked":
        given = {part: value for part, value in elements.items() if value is not None}
        return cls(call, {part: listed(graph, part, value) for part, value in given.items()}, look)

    @classmethod
    def stored(cls, call: str, graph: Columns, described: Json) -> "Picked":
        """The reverse of `describe`."""
        look = dict(described)
        elements: dict[str, tuple[Any, ...]] = {
            part: tuple(graph.index.element(part, index) for index in look.pop(part))
            for part in ("nodes", "edges", "incoming", "outgoing")
            if part in look
        }
        return cls(call, elements, look)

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
                with within(self._call), within(part):
                    raise GraphinkError(f"the graph has no {kind} {quote(item)}.")
            indices += found
        return indices
