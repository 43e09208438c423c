"""What every adapter is given, and the steps that they share."""

import sys
from array import array
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

from ..._codec import Shared
from ..._engine import engine
from ..._errors import GraphinkError, quote, warn
from ..attributes import Attribute, Ids, select
from ..graph import Columns
from ..values import simplify

_SURELY_FITS = 200_000
"""Up to this many nodes and edges, reading starts while the engine may still be loading."""


@dataclass(frozen=True)
class Options:
    """Those of `read`'s options that change how an object is understood."""

    directed: bool | None = None
    source: Hashable = None
    target: Hashable = None
    format: str | None = None
    node_id: Hashable = None

    @property
    def names_ends(self) -> bool:
        return self.source is not None or self.target is not None

    def refuse_columns(self) -> None:
        if self.names_ends:
            option = "target" if self.source is None else "source"
            raise GraphinkError(f"{option}: this applies only to edges in named columns.")
        if self.format is not None:
            raise GraphinkError("format: this applies only to a file, a table or an array.")


def is_instance(data: object, module: str, *classes: str) -> bool:
    """An object cannot come from a library that the user has not imported."""
    library = sys.modules.get(module)
    return any(isinstance(data, getattr(library, name, ())) for name in classes)


def check_size(nodes: int, edges: int, *, so_far: bool = False) -> None:
    if nodes + edges > _SURELY_FITS:
        engine.call("checkSize", nodes=nodes, edges=edges, soFar=so_far)


def assemble(
    ids: Sequence[Any],
    ends: "tuple[array[int], array[int]]",
    *,
    directed: bool = False,
    nodes: Mapping[str, Attribute] | None = None,
    edges: Mapping[str, Attribute] | None = None,
) -> Columns:
    return Columns(
        ids=Ids("id", ids),
        node_count=len(ids),
        directed=directed,
        source=Shared(ends[0]),
        target=Shared(ends[1]),
        attributes={"nodes": nodes or {}, "edges": edges or {}},
    )


def with_reading(graph: Columns, reading: Mapping[str, str]) -> Columns:
    """What the graph says already is more exact, and stays."""
    return replace(graph, reading={**reading, **graph.reading})


def from_ends(
    ends: Iterable[Any], edges: Mapping[str, Attribute], first: Iterable[Any] = ()
) -> Columns:
    """`ends` alternates sources and targets. Nodes come by first appearance, after `first`."""
    index_of: dict[Any, int] = defaultdict(count().__next__)
    for node in first:
        index_of[node]
    try:
        indices = array("I", map(index_of.__getitem__, ends))
    except TypeError as error:
        raise GraphinkError(
            f"an edge's end cannot be a node ({error}). Use text, numbers or tuples."
        ) from None
    check_size(len(index_of), len(indices) // 2)
    return _without_blanks(assemble(list(index_of), (indices[::2], indices[1::2]), edges=edges))


def _without_blanks(graph: Columns) -> Columns:
    """A row with one end blank is a common way to list a node that has no edges."""
    ids = graph.ids.values
    kept = [index for index, node in enumerate(ids) if simplify(node) is not None]
    if len(kept) == len(ids):
        return graph
    moved = dict(zip(kept, count(), strict=False))
    source, target = graph.source.value, graph.target.value
    whole = [u in moved and v in moved for u, v in zip(source, target, strict=True)]
    rows = [row for row, is_whole in enumerate(whole) if is_whole]
    if len(rows) < len(whole):
        warn(
            f"a source or a target is missing from {len(whole) - len(rows):,} of the"
            f" {len(whole):,} edges, first at position {whole.index(False):,}. Such edges are left"
            " out, and any end that they do have is kept as a node."
        )
    return replace(
        graph,
        ids=Ids("id", [ids[index] for index in kept]),
        node_count=len(kept),
        source=Shared(array("I", (moved[source[row]] for row in rows))),
        target=Shared(array("I", (moved[target[row]] for row in rows))),
        attributes={"nodes": {}, "edges": select(graph.attributes["edges"], rows)},
    )


def row_of(ids: Sequence[Any]) -> dict[Any, int]:
    """The position of each id, which must be there once."""
    try:
        rows = dict(zip(ids, count(), strict=False))
    except TypeError as error:
        raise GraphinkError(
            f"an id cannot be a node ({error}). Use text, numbers or tuples."
        ) from None
    blank = next((row for row, node in enumerate(ids) if simplify(node) is None), None)
    if blank is not None:
        raise GraphinkError(f"the node at position {blank:,} has no id.")
    if len(rows) < len(ids):
        raise GraphinkError(f"{quote(Counter(ids).most_common(1)[0][0])} is listed more than once.")
    return rows


def as_record(payload: object) -> Mapping[Any, Any]:
    """What an edge carries, as attributes. A bare number is its weight."""
    if isinstance(payload, Mapping):
        return payload
    if payload is None:
        return {}
    return {"weight" if type(simplify(payload)) in (int, float) else "value": payload}


def as_node_record(payload: object) -> Mapping[Any, Any]:
    if isinstance(payload, Mapping):
        return payload
    return {} if payload is None else {"value": payload}
