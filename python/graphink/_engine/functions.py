"""A user's function of one number, as a Curve of src/core/mappings/curve.ts."""

import math
from array import array
from collections.abc import Callable, Iterator
from typing import Any

from .._codec import Shared
from .._data.values import simplify
from .._errors import GraphinkError, quote


class Function(dict[str, Any]):
    """Starts as a placeholder, and becomes a table once the engine has said where it is needed.

    It can stand anywhere in an operation's arguments. Make a new one for each use.
    """

    def __init__(self, function: Callable[[float], Any]) -> None:
        if not callable(function):
            raise GraphinkError(f"expected a function of one number, not {quote(function)}.")
        super().__init__(pending=id(self))
        self._function = function

    def __reduce__(self) -> tuple[Any, ...]:
        """Only the table is pickled."""
        return dict, (dict(self),)

    def tabulate(self, at: "array[float]") -> None:
        values = array("d", map(self._apply, at))
        self.clear()
        self.update(at=at, values=values)

    def _apply(self, point: float) -> float:
        result = self._function(point)
        number = simplify(result)
        if not isinstance(number, int | float | None):
            raise GraphinkError(f"the function gave {quote(result)} for {point}, not a number.")
        return math.nan if number is None else number


def find_functions(
    value: object, holder: Shared | None = None
) -> Iterator[tuple[Function, Shared | None]]:
    """Each function in `value`, with the Shared that holds it."""
    if isinstance(value, Function):
        yield value, holder
    elif isinstance(value, Shared):
        yield from find_functions(value.value, value)
    elif isinstance(value, dict | list | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            if not isinstance(item, str):
                yield from find_functions(item, holder)
