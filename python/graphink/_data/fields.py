"""Data that the user passes to a channel or a layout, lined up with the graph."""

from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, field
from typing import Any, Protocol

from .._codec import Json
from .._errors import GraphinkError, quote
from .columns import encode
from .graph import Columns


class Array(Protocol):
    """A NumPy array, a Series or the like."""

    def tolist(self) -> Any: ...


class Observable(Protocol):
    """Something that says when it has changed, such as a mapper."""

    def observe(self, callback: Callable[[Any], object], /) -> None: ...
    def unobserve(self, callback: Callable[[Any], object], /) -> None: ...


PerElement = Mapping[Any, Any] | Sequence[Any] | Array
Data = str | PerElement
"""The name of an attribute or a measure, a dict keyed by element, or values in graph order."""


def is_per_element(value: object) -> bool:
    """Text and tuples are single values."""
    if isinstance(value, str | bytes | tuple):
        return False
    return isinstance(value, Mapping | Sequence) or getattr(value, "ndim", 0) > 0


@dataclass(frozen=True)
class Elements:
    """The nodes, or the edges, of one graph."""

    graph: Columns
    target: str
    dependencies: list[Observable] = field(default_factory=list)

    def depends_on(self, source: Observable) -> None:
        """Has what is being described now described again whenever `source` changes."""
        self.dependencies.append(source)

    def field(self, data: object) -> str | Json:
        """The core's Field."""
        if isinstance(data, str):
            return data
        field = {"column": self.column(data)}
        name = getattr(data, "name", None)
        return {**field, "name": name} if isinstance(name, str) else field

    def column(self, data: object) -> Json:
        return encode(self.align(data))

    def align(self, data: Any) -> Sequence[Any]:
        """One value for each element, in graph order."""
        if not is_per_element(data):
            raise GraphinkError(
                f"cannot use {quote(data)} as data. Pass the name of an attribute or a measure,"
                f" a dict keyed by {self.target[:-1]}, or a list or array in graph order."
            )
        if isinstance(data, Mapping):
            return self._look_up(data)
        # For NumPy's dates, tolist() gives bare integers.
        timed = getattr(getattr(data, "dtype", None), "kind", None) in ("M", "m")
        values: list[Any] = data.tolist() if hasattr(data, "tolist") and not timed else list(data)
        count = self.graph.count(self.target)
        if len(values) != count:
            raise GraphinkError(
                f"expected one value for each of the {count:,} {self.target}, not {len(values):,}."
            )
        return values

    def _look_up(self, data: Mapping[Any, Any]) -> list[Any]:
        """Other keys are allowed, so that a dict made for a graph also serves its subgraphs."""
        keys = self.graph.ids.values if self.target == "nodes" else self._edge_keys(data.keys())
        if data and keys and not any(key in data for key in keys):
            raise GraphinkError(
                f"no key of this dict is one of the graph's {self.target}: it has"
                f" {quote(next(iter(data)))} where the graph has {quote(keys[0])}."
            )
        if hasattr(data, "__missing__") and not hasattr(data, "default_factory"):
            # A Counter means zero by an absent key. A defaultdict would be changed by the asking.
            return [data[key] for key in keys]
        return list(map(data.get, keys))

    def _edge_keys(self, known: Set[Any]) -> list[Any]:
        """For each edge, the spelling of it that `known` uses."""

        def spell(u: object, v: object, key: object) -> object:
            spellings: Iterable[object] = ((u, v, key), (u, v))
            if not self.graph.directed:
                spellings = ((u, v, key), (v, u, key), (u, v), (v, u))
            return next(filter(known.__contains__, spellings), (u, v))

        keys = self.graph.edge_keys or [None] * self.graph.count("edges")
        return [spell(u, v, key) for (u, v), key in zip(self.graph.edges(), keys, strict=True)]
