"""What mappings, suppliers and predicates share: they only hold what the user said."""

import copy
import inspect
from collections.abc import Iterator, Mapping, ValuesView
from typing import Any

from .._codec import Json
from .._data.attributes import detach
from .._data.fields import Elements
from .._data.networkx import is_networkx
from .._data.read import read
from .._data.shapes import is_networkx_view, is_per_element
from .._errors import GraphinkError, quote


class Recipe:
    """Shows its public attributes as its repr, and is copied by `snapshot`."""

    def __repr__(self) -> str:
        public = {name: value for name, value in vars(self).items() if not name.startswith("_")}
        return show_call(type(self).__name__, **public)


def show_call(function: str, /, **arguments: object) -> str:
    """A call with those arguments that are not None."""
    shown = (f"{name}={show(value)}" for name, value in given(**arguments).items())
    return f"{function}({', '.join(shown)})"


def show(value: object) -> str:
    """An argument as a repr shows it: nested mappings in full, and data in brief."""
    if isinstance(value, Recipe | str):
        return repr(value)
    if inspect.isroutine(value):
        return value.__name__
    if is_per_element(value) and not isinstance(value, Mapping | list | tuple):
        return f"<{type(value).__name__}>"
    return quote(value)


def snapshot(value: Any) -> Any:
    """A copy that later changes to `value` cannot reach. Functions and mappers stay shared."""
    if isinstance(value, Recipe):
        twin = copy.copy(value)
        vars(twin).update({name: snapshot(item) for name, item in vars(value).items()})
        return twin
    if isinstance(value, list | ValuesView):
        return detach(list(value))
    if isinstance(value, dict):
        entries = copy.copy(value)
        for key, item in zip(value, detach(list(value.values())), strict=True):
            entries[key] = item
        return entries
    if isinstance(value, Mapping):
        return snapshot(dict(value))
    is_copied = is_per_element(value) and not isinstance(value, Iterator)
    return copy.copy(value) if is_copied and not is_networkx_view(value) else value


def descriptor(kind: str, **options: object) -> Json:
    return {"kind": kind, **given(**options)}


def given(**options: object) -> Json:
    return {name: value for name, value in options.items() if value is not None}


def arguments(scope: Mapping[str, Any]) -> dict[str, Any]:
    """A function's own arguments, from `locals()` in its first statement."""
    return {name: value for name, value in scope.items() if name != "self" and name[0] != "_"}


def target_of(graph_element: object) -> str:
    """Which of "nodes" and "edges" the user means by `G.nodes`, `view.edges` or the word."""
    name = graph_element if isinstance(graph_element, str) else type(graph_element).__name__
    for target in ("nodes", "edges"):
        if target[:-1] in name.lower():
            return target
    raise GraphinkError(
        f"graph_element: expected graph.nodes or graph.edges, not {quote(graph_element)}."
    )


def elements_of(graph_element: object, graph: object) -> Elements:
    original = graph if is_networkx(graph) else None
    return Elements(read(graph)._columns, target_of(graph_element), original)
