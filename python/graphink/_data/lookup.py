"""Finding the nodes and edges that the user names."""

import difflib
from collections.abc import Container, Hashable, Iterable
from typing import Any

from .._codec import Json
from .._errors import GraphinkError, quote
from .graph import Columns


def is_in(index: Container[Any], item: object) -> bool:
    """What cannot be hashed is no element."""
    try:
        return item in index
    except TypeError:
        return False


def listed(graph: Columns, part: str, given: object) -> tuple[Any, ...]:
    """One element or several. A tuple that is itself an element counts as one."""
    if isinstance(given, str) or not isinstance(given, Iterable):
        return (given,)
    if graph.index.find(part, given):
        return (given,)
    items = tuple(tuple(item) if isinstance(item, list) else item for item in given)
    is_one_edge = part == "edges" and items and not isinstance(items[0], tuple)
    return (items,) if is_one_edge and isinstance(given, Hashable) else items


def locate(graph: Columns, node: object, role: str) -> Json:
    """The node's index, since only the kernel can compare the user's own objects."""
    if (index := graph.index.node(node)) is not None:
        return {"index": index}
    nodes = graph.ids.values
    by_text = dict(zip(map(str, nodes), nodes, strict=True))
    near = difflib.get_close_matches(str(node), by_text, n=1)
    hint = f"Did you mean {quote(by_text[near[0]])}?" if near else f"It has {quote(list(nodes))}."
    raise GraphinkError(f"the {role} {quote(node)} is not a node of the graph. {hint}")
