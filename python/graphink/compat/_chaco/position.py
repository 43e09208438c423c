"""Chaco's LinearMapper and LogMapper."""

from collections.abc import Sequence
from typing import Any

from ..._codec import Json
from ..._data.fields import Data, Elements
from ..._data.options import plain
from ..._mappings.recipe import arguments
from .._mapper import ChannelMapper
from .arrays import like, to_doubles
from .ranged import RangedMapper, Setting
from .ranges import DataRange1D


class PositionMapper(RangedMapper[DataRange1D], ChannelMapper):
    """Maps a range of data onto a stretch of screen."""

    _TRANSITION = "changeAxis"

    low_pos = Setting[float]()
    """The position of the range's low end."""
    high_pos = Setting[float]()
    """The position of the range's high end."""
    stretch_data = Setting[bool]()
    """If False, a resize keeps the scale and moves the range's high end."""
    domain_limits = Setting[Sequence[float | None]]()
    """How far `pan` may go. None leaves a side open."""
    screen_bounds = Setting[Sequence[float]]()
    """`low_pos` and `high_pos`, which are 0 and 1 until they are set."""

    def __init__(
        self,
        *,
        range: DataRange1D | None = None,
        low_pos: float | None = None,
        high_pos: float | None = None,
        screen_bounds: Sequence[float] | None = None,
        stretch_data: bool = True,
        domain_limits: Sequence[float | None] = (None, None),
    ) -> None:
        super().__init__(**arguments(locals()))

    @property
    def sign(self) -> int:
        """1 if positions grow with the data, -1 if they shrink, 0 if range or screen is empty."""
        return int(self._ask("axisSign"))

    def map_screen(self, data: Any) -> Any:
        """The position of a number, or of each in a list or array. It is not clamped."""
        return like(data, self._ask("axisScreen", values=to_doubles(data)))

    map = map_screen

    def map_data(self, positions: Any) -> Any:
        """The datum at a position, or at each in a list or array."""
        return like(positions, self._ask("axisData", values=to_doubles(positions)))

    map_data_array = map_data

    def pan(self, pixels: float) -> None:
        """Drag the data by `pixels`, as far as `domain_limits` allow."""
        self._commit(self._ask("panAxis", pixels=plain(pixels)))

    def _descriptor(self, data: Data, elements: Elements) -> Json:
        return {**self._ask("describeAxis"), "field": elements.field(data)}


class LinearMapper(PositionMapper):
    """Maps a range of data onto a stretch of screen, along a straight line.

    `of(data)` is a size, an opacity, or an axis of `layouts.given`. Sizes and opacities stop at
    the screen bounds.

    >>> size = gi.mappers.LinearMapper(screen_bounds=(5, 30))
    >>> gi.draw(G, node_size=size.of("degree"))
    """


class LogMapper(PositionMapper):
    """Like LinearMapper, by the data's logarithms.

    >>> x, y = gi.mappers.LinearMapper(), gi.mappers.LogMapper()
    >>> gi.draw(G, layout=gi.layouts.given(x.of("closeness"), y.of("degree")))
    """

    fill_value = Setting[float]()
    """The datum that stands in for zero, negative and missing ones."""

    def __init__(self, *, fill_value: float = 1, **options: Any) -> None:
        super().__init__(**options)
        self._update(log=True, fill_value=fill_value)
