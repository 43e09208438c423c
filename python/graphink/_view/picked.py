"""The subjects of highlights and callouts, from the user's own elements to the core's indices."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from .._codec import Json
from .._data.fields import Elements, Source
from .._data.graph import Columns
from .._data.lookup import listed
from .._errors import GraphinkError, quote, within
from .._mappings.predicates import Predicate
from .._mappings.stored import Stored
from .filtering import is_test, passing

PICKING = {"highlights": "highlight", "annotations": "annotate"}
"""The options that list such things, and the call that adds to each."""


def _normalize(graph: Columns, part: str, given: Any) -> object:
    if part == "path":
        if not isinstance(given, tuple | list) or len(given) != 2:
            raise GraphinkError(f"path: expected its two ends, as (a, b), not {quote(given)}.")
        return tuple(given)
    # A node may itself be a function or a class.
    if is_test(given) and (isinstance(given, Source) or not graph.index.find(part, given)):
        return given
    return listed(graph, part, given)


class _StoredPredicate(Predicate):
    """A predicate from a file."""

    def __init__(self, descriptor: Json, graph: Columns) -> None:
        self._stored = Stored({"kind": "filter", "where": descriptor}, graph)

    def _describe(self, elements: Elements) -> Json:
        where: Json = self._stored._describe(elements)["where"]
        return where


class Picked:
    """Holds the elements or their test, so that it can be described again for a changed graph."""

    def __init__(self, call: str, elements: Mapping[str, Any], look: Json) -> None:
        self._call = call
        self._elements = elements
        self._look = look
        self._described: tuple[Columns, Json] | None = None

    @classmethod
    def of(cls, call: str, graph: Columns, elements: Mapping[str, object], look: Json) -> "Picked":
        given = {part: value for part, value in elements.items() if value is not None}
        with within(call):
            parts = {part: _normalize(graph, part, value) for part, value in given.items()}
        return cls(call, parts, look)

    @classmethod
    def stored(cls, call: str, graph: Columns, described: Json) -> "Picked":
        """The reverse of `describe`."""
        look = dict(described)
        elements: dict[str, Any] = {}
        for part in ("nodes", "edges", "incoming", "outgoing", "path"):
            given = look.pop(part, None)
            if isinstance(given, dict):
                elements[part] = _StoredPredicate(given, graph)
            elif given is not None:
                elements[part] = tuple(graph.index.element(part, index) for index in given)
        return cls(call, elements, look)

    def describe(self, elements: Elements) -> Json:
        """Worked out once for each graph, so that a later change does not pay for it again."""
        graph = elements.graph
        if self._described is None or self._described[0] is not graph:
            indices = {part: self._indices(elements, part) for part in self._elements}
            self._described = graph, {**self._look, **indices}
        return self._described[1]

    def _indices(self, elements: Elements, part: str) -> list[int]:
        given = self._elements[part]
        if is_test(given):
            with within(self._call), within(part):
                target = "edges" if part == "edges" else "nodes"
                return passing(given, replace(elements, target=target))
        indices = []
        for item in given:
            found = elements.graph.index.find(part, item)
            if not found:
                kind = "edge" if part == "edges" else "node"
                with within(self._call), within(part):
                    raise GraphinkError(f"the graph has no {kind} {quote(item)}.")
            indices += found
        return indices
