"""What `view.filter` is given, as the GraphFilter of src/core/figure/figure.ts."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from .._codec import Json
from .._data.columns import encode
from .._data.element_functions import call_for_each
from .._data.fields import Elements, Source
from .._data.graph import Columns
from .._data.lookup import listed
from .._data.shapes import lasting
from .._data.values import simplify
from .._errors import GraphinkError, quote, within
from .._mappings.predicates import Predicate
from .._mappings.recipe import Recipe
from .._mappings.stored import Stored

_TARGETS = {"where": "nodes", "nodes": "nodes", "edges": "edges"}


@dataclass(frozen=True)
class _Members:
    """Holds the elements themselves, so that it also suits a graph that has lost some of them."""

    items: tuple[Any, ...]

    def flags(self, elements: Elements) -> list[bool]:
        find = elements.graph.index.find
        chosen = {found for item in self.items for found in find(elements.target, item)}
        return [element in chosen for element in range(elements.graph.count(elements.target))]


class Filter(Recipe):
    """A test for some of "where", "nodes" and "edges"."""

    def __init__(self, graph: Columns, options: Json, **tests: object) -> None:
        self.options = options
        with within("filter"):
            for part, test in tests.items():
                setattr(self, part, _normalize(graph, _TARGETS[part], lasting(test)))


def describe_filter(given: Filter | Stored, elements: Elements) -> Json:
    if isinstance(given, Stored):
        stored: Json = given._describe(elements)["filter"]
        return stored
    described = dict(given.options)
    for part, target in _TARGETS.items():
        test = getattr(given, part)
        if test is not None:
            described[part] = _describe_test(test, replace(elements, target=target))
    return described


def _is_mask(test: object) -> bool:
    """Whether this says yes or no of each element, and does not list elements."""
    if not isinstance(test, Iterable):
        return False
    if isinstance(test, Mapping) and not callable(test):
        return True
    values = list(test)
    return bool(values) and all(isinstance(simplify(value), bool) for value in values)


def is_test(given: object) -> bool:
    """Whether this is a predicate or a function. networkx's views can be called too."""
    return isinstance(given, Source) or (callable(given) and not isinstance(given, Iterable))


def passing(test: Any, elements: Elements) -> list[int]:
    """The indices of the elements that pass a predicate or a function."""
    flags = elements.align(test) if isinstance(test, Source) else _apply(test, elements)
    return [index for index, passes in enumerate(flags) if simplify(passes)]


def _normalize(graph: Columns, target: str, test: object) -> object:
    if test is None or is_test(test) or _is_mask(test):
        return test
    items = listed(graph, target, test)
    for item in items:
        if not graph.index.find(target, item):
            raise GraphinkError(
                f"the graph has no {target[:-1]} {quote(item)}. Pass {target} of the graph,"
                ' a function, or a predicate such as gi.attribute("age") > 30.'
            )
    return _Members(items)


def _describe_test(test: Any, elements: Elements) -> Json:
    if isinstance(test, Predicate):
        return test._describe(elements)
    if isinstance(test, _Members):
        return {"op": "is", "field": {"column": encode(test.flags(elements))}}
    if callable(test):
        return {"op": "is", "field": {"column": encode(_apply(test, elements))}}
    return {"op": "is", "field": elements.field(test)}


def _apply(test: Callable[..., object], elements: Elements) -> list[bool]:
    return list(map(bool, call_for_each(test, elements.graph, elements.target)))
