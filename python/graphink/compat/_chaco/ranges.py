"""The spans of data that mappers cover."""

import math
from collections.abc import Sequence
from datetime import date
from typing import Literal

from ..._codec import Json
from ..._data.values import constant
from ..._errors import GraphinkError, quote
from ..._mappings.updating import Updating

End = float | date | Literal["auto"]


def _checked(name: str, end: object) -> End:
    number = "auto" if end is None else constant(end)
    if number == "auto":
        return "auto"
    if isinstance(number, int | float) and math.isfinite(number):
        return number
    raise GraphinkError(f'{name} must be a finite number or "auto", not {quote(end)}.')


class DataRange1D(Updating):
    """From `low` to `high`. Mappers that share a range change together.

    An end that is "auto" comes from the data being mapped. A date becomes milliseconds since 1970.
    """

    def __init__(self, low: End = "auto", high: End = "auto") -> None:
        self._low = _checked("low", low)
        self._high = _checked("high", high)

    @property
    def low(self) -> End:
        """The datum at the start of the scale."""
        return self._low

    @low.setter
    def low(self, low: End) -> None:
        self.set_bounds(low, self.high)

    @property
    def high(self) -> End:
        """The datum at the end of the scale."""
        return self._high

    @high.setter
    def high(self, high: End) -> None:
        self.set_bounds(self.low, high)

    def set_bounds(self, low: End, high: End) -> None:
        """Set both ends as one change."""
        low, high = _checked("low", low), _checked("high", high)
        if (low, high) != (self.low, self.high):
            self._change(_low=low, _high=high)

    def __repr__(self) -> str:
        return f"DataRange1D(low={self.low!r}, high={self.high!r})"

    def _limits(self) -> Json:
        return {"low": self.low, "high": self.high}


def _corner(name: str, corner: Sequence[End]) -> tuple[End, End]:
    if isinstance(corner, str) or not hasattr(corner, "__len__") or len(corner) != 2:
        raise GraphinkError(f"{name} must be an (x, y) pair, not {quote(corner)}.")
    return _checked(name, corner[0]), _checked(name, corner[1])


class DataRange2D:
    """A range each way, for a GridMapper. `low` and `high` are (x, y) corners."""

    def __init__(
        self, low: Sequence[End] = ("auto", "auto"), high: Sequence[End] = ("auto", "auto")
    ) -> None:
        self._ranges = (DataRange1D(), DataRange1D())
        self.set_bounds(low, high)

    @property
    def x_range(self) -> DataRange1D:
        """The horizontal range."""
        return self._ranges[0]

    @property
    def y_range(self) -> DataRange1D:
        """The vertical range."""
        return self._ranges[1]

    @property
    def low(self) -> Sequence[End]:
        """The low end of x and of y."""
        return self.x_range.low, self.y_range.low

    @low.setter
    def low(self, low: Sequence[End]) -> None:
        self.set_bounds(low, self.high)

    @property
    def high(self) -> Sequence[End]:
        """The high end of x and of y."""
        return self.x_range.high, self.y_range.high

    @high.setter
    def high(self, high: Sequence[End]) -> None:
        self.set_bounds(self.low, high)

    def set_bounds(self, low: Sequence[End], high: Sequence[End]) -> None:
        """Set both corners."""
        (left, bottom), (right, top) = _corner("low", low), _corner("high", high)
        # x comes last, so that it is the one that an aspect lock keeps.
        self.y_range.set_bounds(bottom, top)
        self.x_range.set_bounds(left, right)

    def __repr__(self) -> str:
        return f"DataRange2D(low={self.low!r}, high={self.high!r})"
