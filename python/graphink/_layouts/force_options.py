"""The options of `layouts.force` that are not plain data about the nodes."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from .._codec import Json
from .._data.columns import encode
from .._data.fields import Elements, Reference, Source
from .._data.lookup import is_in
from .._data.shapes import lasting
from .._errors import GraphinkError, quote
from .base import coordinates


@dataclass(frozen=True, eq=False, repr=False)
class _Option(Source):
    data: object

    @classmethod
    def of(cls, data: object) -> Source | None:
        # A layout is described again for each graph, which would find an iterator spent.
        return None if data is None else cls(lasting(data))

    def __repr__(self) -> str:
        return quote(self.data)


class Weights(_Option):
    def _resolve(self, elements: Elements) -> Reference:
        return Reference(replace(elements, target="edges").field(self.data))


class Positions(_Option):
    def _resolve(self, elements: Elements) -> Reference:
        data = self.data
        return Reference(data if isinstance(data, str) else coordinates(data, elements))


class Pins(Positions):
    def _resolve(self, elements: Elements) -> Reference:
        if isinstance(self.data, Iterable) and not isinstance(self.data, str | Mapping):
            return Reference(_flags(list(self.data), elements))
        if isinstance(self.data, str | Mapping | Source) or callable(self.data):
            return super()._resolve(elements)
        raise GraphinkError(
            f"`pinned` takes a {{node: (x, y)}} dict or a list of nodes, not {quote(self.data)}."
        )


def _flags(chosen: list[object], nodes: Elements) -> Json:
    known = set(nodes.keys())
    for node in chosen:
        if not is_in(known, node):
            raise GraphinkError(f"`pinned` names {quote(node)}, which is not a node of the graph.")
    held = set(chosen)
    return {"column": encode([node in held for node in nodes.keys()])}  # noqa: SIM118
