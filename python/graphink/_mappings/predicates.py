"""Tests of nodes or edges, as the Predicate of src/core/mappings."""

from collections.abc import Callable, Iterable
from typing import Any, NoReturn

from .._codec import Json
from .._data.columns import encode
from .._data.fields import Data, Elements, Source, is_data, name_of
from .._data.values import comparand, simplify
from .._errors import GraphinkError, quote
from .recipe import Recipe, given, show

BRACKETS = '(gi.attribute("age") > 30) & ~(gi.measure("degree") < 3)'


class Predicate(Recipe, Source):
    """A test of each node or edge. Combine them with `&`, `|` and `~`.

    >>> (gi.attribute("age") > 30) & ~gi.attribute("club").isin(["a", "b"])
    """

    def __and__(self, other: "Predicate") -> "Predicate":
        return _Junction("and", self, other)

    def __or__(self, other: "Predicate") -> "Predicate":
        return _Junction("or", self, other)

    def __invert__(self) -> "Predicate":
        return _Negation(self)

    def __bool__(self) -> NoReturn:
        raise GraphinkError(
            f"{self!r} is true for some elements and false for others. In place of `and`, `or`"
            f" and `not`, use &, | and ~ with brackets: {BRACKETS}. In place of 1 < x < 5 and"
            " `in`, use .between(1, 5) and .isin([…])."
        )

    @property
    def _caption(self) -> str:
        """The heading of the legend, when the predicate itself drives a channel."""
        return repr(self)

    def _describe(self, elements: Elements) -> Json:
        raise NotImplementedError

    def _resolve(self, elements: Elements) -> list[bool]:
        no, yes = ({"kind": "fixed", "value": value} for value in (0, 1))
        mapping = {"kind": "filter", "base": no, "matched": yes, "where": self._describe(elements)}
        return list(map(bool, elements.evaluate(mapping)))


class Comparison(Predicate):
    def __init__(self, data: Data, op: str, value: object) -> None:
        self._data, self._op, self._value = data, op, value
        self._plain = _plain(value)

    def _describe(self, elements: Elements) -> Json:
        return {"op": self._op, "field": elements.field(self._data), "value": self._plain}

    def __repr__(self) -> str:
        return f"{show(self._data)} {self._op} {show(self._value)}"


class Membership(Predicate):
    def __init__(self, data: Data, values: Iterable[object]) -> None:
        if isinstance(values, str) or not isinstance(values, Iterable):
            raise GraphinkError(f"isin: expected a list of values, not {quote(values)}.")
        self._data, self._values = data, list(values)

    def _describe(self, elements: Elements) -> Json:
        values = list(map(_plain, self._values))
        return {"op": "in", "field": elements.field(self._data), "values": values}

    def __repr__(self) -> str:
        return f"{show(self._data)}.isin({show(self._values)})"


class Interval(Predicate):
    def __init__(self, data: Data, low: object, high: object) -> None:
        self._data, self._low, self._high = data, low, high

    def _describe(self, elements: Elements) -> Json:
        ends = {"low": _plain(self._low), "high": _plain(self._high)}
        return {"op": "between", "field": elements.field(self._data), **ends}

    def __repr__(self) -> str:
        return f"{show(self._data)}.between({show(self._low)}, {show(self._high)})"


class _Junction(Predicate):
    def __init__(self, op: str, left: Predicate, right: object) -> None:
        if not isinstance(right, Predicate):
            raise GraphinkError(f"{show(right)} is not a predicate. Use brackets: {BRACKETS}.")
        self._op, self._left, self._right = op, left, right

    def _describe(self, elements: Elements) -> Json:
        operands = [self._left._describe(elements), self._right._describe(elements)]
        return {"op": self._op, "operands": operands}

    def __repr__(self) -> str:
        return f"({self._left!r}) {'&' if self._op == 'and' else '|'} ({self._right!r})"


class _Negation(Predicate):
    def __init__(self, operand: Predicate) -> None:
        self._operand = operand

    def _describe(self, elements: Elements) -> Json:
        return {"op": "not", "operand": self._operand._describe(elements)}

    def __repr__(self) -> str:
        return f"~({self._operand!r})"


def describe_function(test: Callable[[Any], object], data: Data, elements: Elements) -> Json:
    """Applies the user's function here, since code cannot leave the kernel."""
    passed = [_passes(test, value) for value in elements.align(data)]
    name = name_of(data)
    label = name_of(test) or (f"selected by {name}" if name else "selected")
    return {"op": "is", "field": given(column=encode(passed), name=name), "label": label}


def _passes(test: Callable[[Any], object], value: object) -> bool:
    try:
        return bool(test(value))
    except Exception:
        # `lambda age: age > 30` should not have to think of those who have no age.
        if simplify(value) is None:
            return False
        raise


def _plain(value: object) -> Any:
    if is_data(value) and not isinstance(value, str | list):
        raise GraphinkError(f"a predicate compares data with one value, not with {show(value)}.")
    return comparand(value)
