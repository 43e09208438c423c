"""Highlights, from the user's own nodes and edges to the core's indices."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from .._codec import Json
from .._data.graph import Columns
from .._data.values import constant
from .._errors import GraphinkError, quote, within

Index = Mapping[Any, list[int]]


def index_of(graph: Columns, part: str) -> Index:
    """The indices that each spelling of an element stands for. (u, v) is all parallel edges."""
    if part != "edges":
        return {node: [index] for index, node in enumerate(graph.ids.values)}
    found: dict[Any, list[int]] = {}
    for index, (u, v, *key) in enumerate(graph.keyed_edges()):
        for ends in {(u, v)} if graph.directed else {(u, v), (v, u)}:
            for spelling in {ends, (*ends, *key)}:
                found.setdefault(spelling, []).append(index)
    return found


def is_in(index: Index, item: object) -> bool:
    try:
        return item in index
    except TypeError:
        return False


def listed(graph: Columns, part: str, given: object) -> tuple[Any, ...]:
    """One element or several. A tuple that is itself an element counts as one."""
    if isinstance(given, str) or not isinstance(given, Iterable):
        return (given,)
    index = index_of(graph, part)
    if is_in(index, given):
        return (given,)
    items = tuple(tuple(item) if isinstance(item, list) else item for item in given)
    is_one_edge = part == "edges" and items and not isinstance(items[0], tuple)
    return (items,) if is_one_edge and isinstance(given, Hashable) else items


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
            {name: constant(value) for name, value in look.items() if value is not None},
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
