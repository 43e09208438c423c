"""Data that the user passes to a channel or a layout, lined up with the graph."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Protocol

from .._codec import Json, Shared
from .._engine import engine
from .._errors import GraphinkError, quote, warn
from . import shapes
from .columns import decode, encode, encode_categories
from .element_functions import call_for_each, count_required
from .graph import Columns
from .networkx import is_networkx, to_networkx
from .shapes import is_per_element


class Array(Protocol):
    """A NumPy array, a Series or the like."""

    def __len__(self) -> int: ...
    def __iter__(self) -> Iterator[Any]: ...


class Observable(Protocol):
    """Something that says when it has changed, such as a mapper."""

    def observe(self, callback: Callable[[Any], object], /) -> None: ...
    def unobserve(self, callback: Callable[[Any], object], /) -> None: ...


class Source:
    """An object of graphink's own that stands for data, such as `attribute("age")`."""

    @property
    def _caption(self) -> str | None:
        """What legends call it."""
        return None

    def _resolve(self, elements: "Elements") -> Any:
        """A `Reference`, or any other form of data."""
        raise NotImplementedError


@dataclass(frozen=True)
class Reference:
    """A Field of the core's that names an attribute or a measure."""

    field: str | Json


PerElement = Mapping[Any, Any] | Sequence[Any] | Array | Iterator[Any]
Data = str | Source | PerElement | Callable[..., Any]
"""The name of an attribute or a measure, a dict keyed by element, values in graph order, a list of
node sets, a function of the graph that returns one of these, or a function of (node, data) or of
(u, v, data)."""


def is_data(value: object) -> bool:
    return isinstance(value, str | Source) or is_per_element(value) or callable(value)


def name_of(data: object) -> str | None:
    """What a legend can call this data."""
    if isinstance(data, Source):
        return data._caption
    names = (getattr(data, "__name__", None), getattr(data, "name", None))
    if shapes.is_networkx_view(data) and type(data).__name__.endswith("DegreeView"):
        return "degree"
    named = (name for name in (data, *names) if isinstance(name, str))
    return next((name for name in named if name not in ("", "<lambda>")), None)


@dataclass(frozen=True)
class Elements:
    """The nodes, or the edges, of one graph."""

    graph: Columns
    target: str
    original: Any = None
    """The user's own object, from which `graph` was read."""
    memory: Shared = field(default_factory=lambda: Shared({}))
    """Where the engine keeps this graph's measures."""
    titles: Mapping[object, str | bool] = field(default_factory=dict)
    """The legend titles that the user gave to mappings, by their identity. False hides one."""
    dependencies: list[Observable] = field(default_factory=list)

    def depends_on(self, source: Observable) -> None:
        """Has what is being described now described again whenever `source` changes."""
        self.dependencies.append(source)

    def nodes(self) -> "Elements":
        return replace(self, target="nodes")

    def networkx(self) -> Any:
        """The graph that users' functions are shown."""
        if is_networkx(self.original) and self.original.is_directed() == self.graph.directed:
            return self.original
        return to_networkx(self.graph)

    def keys(self) -> Sequence[Any]:
        """The elements as networkx spells them, in graph order."""
        if self.target == "nodes":
            return self.graph.ids.values
        return self.graph.keyed_edges()

    def ask(self, operation: str, **arguments: object) -> Any:
        """Runs one of the engine's operations on these elements."""
        given = {"target": self.target, "memory": self.memory, **arguments}
        return engine.call_with_columns(
            operation, lambda loaded: {"graph": self.graph.describe(loaded), **given}
        )

    def evaluate(self, mapping: Json, channel: str | None = None) -> list[Any]:
        """A descriptor's results in graph order. Without a channel, they tell what they are."""
        results = self.ask("evaluate", mapping=mapping, channel=channel)
        warn(*results["warnings"])
        return list(results["values"])

    def field(self, data: object) -> str | Json:
        """The core's Field."""
        resolved = self._resolve(data)
        if isinstance(resolved, Reference):
            return resolved.field
        described = {"column": self.column(resolved)}
        name = name_of(resolved) or name_of(data)
        return {**described, "name": name} if name else described

    def column(self, data: object) -> Json:
        resolved = self._resolve(data)
        values = self.align(resolved)
        categories = shapes.categories_of(resolved)
        return encode(values) if categories is None else encode_categories(values, *categories)

    def align(self, data: Any) -> Sequence[Any]:
        """One value for each element, in graph order: the user's own, wherever there are such."""
        data = self._resolve(data)
        if isinstance(data, Reference):
            return self._read(data)
        if not is_per_element(data):
            raise GraphinkError(
                f"cannot use {quote(data)} as data. Pass the name of an attribute or a measure,"
                f" a dict keyed by {self.target[:-1]}, or a list or array in graph order."
            )
        if shapes.is_networkx_view(data):
            data = shapes.from_networkx_view(data)
        elif shapes.is_list_of_sets(data) and self._is_partition(data):
            data = shapes.from_partition(data)
        if isinstance(data, Mapping):
            return self._look_up(data)
        values = shapes.to_list(data)
        index = shapes.index_of(data)
        if index is not None and self._are_elements(index):
            return self._look_up(dict(zip(index, values, strict=True)))
        count = self.graph.count(self.target)
        if len(values) != count:
            raise GraphinkError(
                f"expected one value for each of the {count:,} {self.target}, not {len(values):,}."
            )
        return values

    def _resolve(self, data: Any) -> Any:
        if isinstance(data, Source):
            return self._resolve(data._resolve(self))
        # networkx's views can be called too.
        if callable(data) and not is_per_element(data):
            if (count_required(data) or 1) > 1:
                return call_for_each(data, self.graph, self.target)
            data = data(self.networkx())
        if isinstance(data, str):
            return Reference(data)
        return shapes.lasting(data)

    def _read(self, reference: Reference) -> Sequence[Any]:
        found = self.ask("field", field=reference.field)
        stored = self.graph.attributes[self.target].get(found.get("attribute"))
        return stored.values if stored else decode(found["column"])

    def _is_partition(self, groups: Collection[Any]) -> bool:
        """Otherwise it is a set for each element, such as its tags."""
        if len(groups) != self.graph.count(self.target):
            return True
        members = set().union(*groups)
        return not members.isdisjoint(self._spellings(members))

    def _are_elements(self, labels: list[Any]) -> bool:
        """Whether a Series' index holds the elements, and not just the numbers of its rows."""
        known = set(labels)
        keys = set(self._spellings(known))
        if keys <= known or known <= keys:
            return True
        return not keys.isdisjoint(known) and set(map(type, labels)) != {int}

    def _look_up(self, data: Mapping[Any, Any]) -> list[Any]:
        """Other keys are allowed, so that a dict made for a graph also serves its subgraphs."""
        keys = self._spellings(data.keys())
        if data and keys and not any(key in data for key in keys):
            raise GraphinkError(
                f"no key of this dict is one of the graph's {self.target}: it has"
                f" {quote(next(iter(data)))} where the graph has {quote(keys[0])}."
            )
        if hasattr(data, "__missing__") and not hasattr(data, "default_factory"):
            # A Counter means zero by an absent key. A defaultdict would be changed by the asking.
            return [data[key] for key in keys]
        return list(map(data.get, keys))

    def _spellings(self, known: Collection[Any]) -> Sequence[Any]:
        """For each element, the spelling of it that `known` uses."""
        if self.target == "nodes":
            return self.graph.ids.values

        def spell(u: object, v: object, key: object = None) -> object:
            spellings: Iterable[object] = ((u, v, key), (u, v))
            if not self.graph.directed:
                spellings = ((u, v, key), (v, u, key), (u, v), (v, u))
            return next(filter(known.__contains__, spellings), (u, v))

        return [spell(*edge) for edge in self.keys()]
