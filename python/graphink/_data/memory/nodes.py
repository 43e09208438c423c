"""The `nodes=` option: joining listed nodes and their attributes to a graph."""

from array import array
from collections.abc import Hashable, Mapping
from dataclasses import replace
from itertools import count
from typing import Any

from ..._codec import Shared
from ..._errors import GraphinkError, quote, warn
from ..attributes import Attribute, Ids, Raw, select
from ..graph import Columns
from .listing import Listing, find_nodes
from .parts import check_size, row_of


def join_nodes(graph: Columns, nodes: Any, node_id: Hashable) -> Columns:
    """`nodes` is whatever `nodes=` takes, with a file already read as a list of nodes."""
    listing, reading = find_nodes(nodes, graph, node_id)
    return replace(with_nodes(graph, listing), reading={**graph.reading, **reading})


def with_nodes(graph: Columns, listing: Listing) -> Columns:
    """The listed nodes come first, in their order, and any others follow."""
    ids, attributes = listing
    rows = row_of(ids)
    own = graph.ids.values
    if graph.anonymous and not all(node in rows for node in own):
        return _named(graph, listing)
    if rows.keys().isdisjoint(own):
        # One side may have read as numbers what the other read as text.
        by_text = {str(node): row for node, row in rows.items()}
        rows = {node: by_text[str(node)] for node in own if str(node) in by_text}
    unlisted = [node for node in own if node not in rows]
    if unlisted:
        warn(
            f"nodes: {len(unlisted):,} of the graph's {len(own):,} nodes, such as"
            f" {quote(unlisted[0])}, are not listed. They are kept, without those attributes."
        )
    total = len(ids) + len(unlisted)
    check_size(total, graph.count("edges"))
    spare = count(len(ids))
    moved = [rows[node] if node in rows else next(spare) for node in own]
    origin = [-1] * total
    for index, row in enumerate(moved):
        origin[row] = index
    if unlisted:
        attributes = select(attributes, [*range(len(ids)), *[-1] * len(unlisted)])
    return replace(
        graph,
        ids=Ids("id", [*ids, *unlisted]),
        node_count=total,
        source=Shared(array("I", map(moved.__getitem__, graph.source.value))),
        target=Shared(array("I", map(moved.__getitem__, graph.target.value))),
        attributes={
            **graph.attributes,
            "nodes": _merge(select(graph.attributes["nodes"], origin), attributes),
        },
        anonymous=False,
    )


def _merge(own: Mapping[str, Attribute], added: Mapping[str, Attribute]) -> dict[str, Attribute]:
    """Where both have a value, the added one wins."""
    merged = {**own, **added}
    for name in own.keys() & added.keys():
        pairs = zip(own[name].values, added[name].values, strict=True)
        merged[name] = Raw(added[name].key, [old if new is None else new for old, new in pairs])
    return merged


def _named(matrix: Columns, listing: Listing) -> Columns:
    ids, attributes = listing
    if len(ids) != matrix.node_count:
        raise GraphinkError(
            f"expected one for each of the matrix's {matrix.node_count:,} rows, not {len(ids):,}."
        )
    both = {**matrix.attributes, "nodes": {**matrix.attributes["nodes"], **attributes}}
    return replace(matrix, ids=Ids("id", ids), attributes=both, anonymous=False)
