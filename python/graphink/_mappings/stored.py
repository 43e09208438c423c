"""A descriptor that was read from a file."""

from .._codec import Json, Shared
from .._data.fields import Elements, Reference, Source
from .._data.graph import Columns
from .._errors import GraphinkError
from .base import GenericMapping

_BY_INDEX = frozenset({"column", "index"})
"""The parts of descriptors that refer to nodes or edges by their place in the graph."""


class Stored(GenericMapping):
    """A mapping or a layout from a .graphink file. It can be used again, but not taken apart."""

    def __init__(self, descriptor: Json, graph: Columns, channel: str | None = None) -> None:
        self._descriptor = Shared(descriptor)
        self._graph = graph
        self._channel = channel

    def __repr__(self) -> str:
        return f"<stored {self._descriptor.value['kind']}>"

    def _describe(self, elements: Elements) -> Json:
        descriptor: Json = self._descriptor.value
        if _goes_by_index(descriptor) and not _are_alike(self._graph, elements.graph):
            raise GraphinkError(
                f"{self!r} holds values for the graph in its file, and suits no other."
                " Set a new one first."
            )
        return descriptor


class StoredField(Source):
    """Data from a .graphink file: the name of an attribute or a measure, or the values."""

    def __init__(self, field: str | Json, graph: Columns) -> None:
        self._stored = Stored({"kind": "data", "field": field}, graph)

    def _resolve(self, elements: Elements) -> Reference:
        return Reference(self._stored._describe(elements)["field"])


def _goes_by_index(part: object) -> bool:
    if isinstance(part, dict):
        return not _BY_INDEX.isdisjoint(part) or any(map(_goes_by_index, part.values()))
    return isinstance(part, list) and any(map(_goes_by_index, part))


def _are_alike(one: Columns, other: Columns) -> bool:
    return one is other or (
        list(one.ids.values) == list(other.ids.values)
        and (one.source.value, one.target.value) == (other.source.value, other.target.value)
    )
