"""The spans of data that mappers cover."""

from collections.abc import Sequence
from datetime import date
from typing import Literal

from ..._codec import Json
from ..._data.options import plain
from ..._engine import engine
from ..._errors import GraphinkError, quote
from ..._mappings.updating import Updating

End = float | date | Literal["auto"]


def _checked(low: object, high: object) -> Json:
    low, high = ("auto" if end is None else plain(end) for end in (low, high))
    engine.call("checkLimits", low=low, high=high)
    return {"low": low, "high": high}


class DataRange1D(Updating):
    """From `low` to `high`. Mappers that share a range change together.

    An end that is "auto" comes from the data being mapped. A date becomes milliseconds since 1970.
    """

    def __init__(self, low: End = "auto", high: End = "auto") -> None:
        self._ends: dict[str, End] = _checked(low, high)

    @property
    def low(self) -> End:
        """The datum at the start of the scale."""
        return self._ends["low"]

    @low.setter
    def low(self, low: End) -> None:
        self.set_bounds(low, self.high)

    @property
    def high(self) -> End:
        """The datum at the end of the scale."""
        return self._ends["high"]

    @high.setter
    def high(self, high: End) -> None:
        self.set_bounds(self.low, high)

    def set_bounds(self, low: End, high: End) -> None:
        """Set both ends as one change."""
        self._set_parts([_checked(low, high)])

    def __repr__(self) -> str:
        return f"DataRange1D(low={self.low!r}, high={self.high!r})"

    @property
    def _parts(self) -> tuple["DataRange1D"]:
        return (self,)

    def _set_parts(self, ends: Sequence[Json]) -> None:
        if ends[0] != self._ends:
            self._change(_ends=ends[0])


def _corner(name: str, corner: Sequence[End]) -> Sequence[End]:
    if isinstance(corner, str) or not hasattr(corner, "__len__") or len(corner) != 2:
        raise GraphinkError(f"{name} must be an (x, y) pair, not {quote(corner)}.")
    return corner


class DataRange2D:
    """A range each way, for a GridMapper. `low` and `high` are (x, y) corners."""

    def __init__(
        self, low: Sequence[End] = ("auto", "auto"), high: Sequence[End] = ("auto", "auto")
    ) -> None:
        self._parts = (DataRange1D(), DataRange1D())
        self.set_bounds(low, high)

    @property
    def x_range(self) -> DataRange1D:
        """The horizontal range."""
        return self._parts[0]

    @property
    def y_range(self) -> DataRange1D:
        """The vertical range."""
        return self._parts[1]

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
        self._set_parts(list(map(_checked, _corner("low", low), _corner("high", high))))

    def __repr__(self) -> str:
        return f"DataRange2D(low={self.low!r}, high={self.high!r})"

    def _set_parts(self, ends: Sequence[Json]) -> None:
        # x comes last, so that it is the one that an aspect lock keeps.
        self.y_range._set_parts(ends[1:])
        self.x_range._set_parts(ends[:1])
