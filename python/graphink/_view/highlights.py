"""Highlights, from the user's own nodes and edges to the core's indices."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .._codec import Json
from .._data.graph import Columns
from .._data.lookup import index_of, is_in, listed
from .._data.options import constants
from .._errors import GraphinkError, quote, within


@dataclass(frozen=True)
class Highlight:
    """Holds the elements themselves, so that it can be described again for a changed graph."""

    elements: Mapping[str, tuple[Any, ...]]
    look: Json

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
        elements: dict[str, tuple[Any, ...]] = {}
        for part in ("nodes", "edges", "incoming", "outgoing"):
            if part in look:
                keys = graph.keyed_edges() if part == "edges" else graph.ids.values
                elements[part] = tuple(keys[index] for index in look.pop(part))
        return cls(elements, look)

    def describe(self, graph: Columns) -> Json:
        described = dict(self.look)
        for part, items in self.elements.items():
            index = index_of(graph, part)
            with within("highlight"), within(part):
                for item in items:
                    if not is_in(index, item):
                        kind = "edge" if part == "edges" else "node"
                        raise GraphinkError(f"the graph has no {kind} {quote(item)}.")
            described[part] = [found for item in items for found in index[item]]
        return described
