"""Users' functions of one node or one edge."""

import inspect
from collections.abc import Callable, Iterable
from typing import Any

from .._errors import GraphinkError
from .graph import Columns


def count_required(function: Callable[..., object]) -> int | None:
    """How many arguments it needs, if it says."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return None
    if any(item.kind is item.VAR_POSITIONAL for item in parameters):
        return None
    return sum(item.default is item.empty and item.kind < item.KEYWORD_ONLY for item in parameters)


def call_for_each(function: Callable[..., object], graph: Columns, target: str) -> list[Any]:
    """Calls function(node) or function(u, v), with the attributes too if it takes one more."""
    rows: Iterable[tuple[Any, ...]] = zip(graph.ids.values) if target == "nodes" else graph.edges()
    names = "node" if target == "nodes" else "u, v"
    count, usual = count_required(function), len(names.split())
    if count in (None, usual):
        return [function(*row) for row in rows]
    if count != usual + 1:
        raise GraphinkError(f"a function of the {target} must take ({names}) or ({names}, data).")
    columns = [(item.key, item.values) for item in graph.attributes[target].values()]
    return [
        function(*row, {key: values[at] for key, values in columns if values[at] is not None})
        for at, row in enumerate(rows)
    ]
