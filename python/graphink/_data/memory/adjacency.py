"""A dict from each node to its neighbours."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sized
from itertools import chain
from operator import itemgetter
from typing import Any

from ..._errors import GraphinkError, quote
from ..attributes import snapshot
from ..graph import Columns
from ..values import simplify
from .parts import Options, as_record, check_size, from_ends

_Link = tuple[Any, Any, Any]
"""Two nodes, and whatever the dict holds about their edge."""


def is_adjacency(data: object) -> bool:
    return isinstance(data, Mapping)


def read_adjacency(data: Mapping[Any, Any], options: Options) -> Columns:
    entries = sum(len(row) for row in data.values() if isinstance(row, Sized))
    check_size(len(data), entries if options.directed else entries // 2, so_far=True)
    tuple_nodes = any(isinstance(node, tuple) for node in data)
    links = [link for node, row in data.items() for link in _links(node, row, tuple_nodes)]
    if all(_is_bundle(payload) for _, _, payload in links):
        links = [(u, v, record) for u, v, bundle in links for record in bundle.values()]
    if not options.directed:
        links = list(_without_mirrors(links))
    ends = chain.from_iterable(map(itemgetter(0, 1), links))
    return from_ends(ends, snapshot(as_record(link[2]) for link in links), first=data)


def _links(node: object, row: Any, tuple_nodes: bool) -> Iterator[_Link]:
    if isinstance(row, Mapping):
        yield from ((node, neighbour, payload) for neighbour, payload in row.items())
    elif isinstance(row, Iterable) and not isinstance(row, str | bytes):
        yield from ((node, *_neighbour(item, tuple_nodes)) for item in row)
    elif row is not None:
        raise GraphinkError(
            f"the neighbours of {quote(node)} must be a list, a set or a dict, not {quote(row)}."
        )


def _neighbour(item: Any, tuple_nodes: bool) -> tuple[Any, Any]:
    """A pair is (neighbour, weight), unless the nodes themselves are tuples and this can be one."""
    is_pair = isinstance(item, tuple | list) and len(item) == 2
    if is_pair and (
        not tuple_nodes or (isinstance(item[0], tuple) and not isinstance(item[1], tuple))
    ):
        neighbour, payload = item
    else:
        neighbour, payload = item, None
    if not isinstance(neighbour, Hashable):
        raise GraphinkError(f"{quote(neighbour)} cannot be a node. Use text, numbers or tuples.")
    return neighbour, payload


def _is_bundle(payload: object) -> bool:
    """A multigraph's parallel edges, as {key: {attributes}}."""
    if not isinstance(payload, Mapping) or not payload:
        return False
    return all(isinstance(record, Mapping) for record in payload.values())


def _without_mirrors(links: Iterable[_Link]) -> Iterator[_Link]:
    """An edge listed at both of its ends is one edge, unless the two entries disagree."""
    waiting: dict[tuple[Any, Any], list[Any]] = defaultdict(list)
    for u, v, payload in links:
        others = waiting.get((v, u), [])
        twin = next((at for at, other in enumerate(others) if _agree(payload, other)), None)
        if twin is not None:
            del others[twin]
            continue
        if u != v:
            waiting[u, v].append(payload)
        yield u, v, payload


def _agree(one: Any, other: Any) -> bool:
    if one is other:
        return True
    if isinstance(one, Mapping) and isinstance(other, Mapping):
        return one.keys() == other.keys() and all(_agree(one[key], other[key]) for key in one)
    return bool(simplify(one) == simplify(other))
