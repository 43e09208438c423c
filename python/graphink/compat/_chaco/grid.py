"""Chaco's GridMapper."""

from collections.abc import Sequence
from typing import Any, Literal

from ..._codec import Json
from ..._data.fields import Data, Elements
from ..._errors import quote
from ..._layouts.base import Layout
from ..._mappings.base import GenericMapping
from ..._mappings.recipe import arguments
from .arrays import points_like, to_columns
from .ranged import RangedMapper, Setting
from .ranges import DataRange1D, DataRange2D


class GridMapper(RangedMapper[DataRange2D]):
    """Maps points, with a linear or a log mapper each way.

    >>> grid = gi.mappers.GridMapper(y_type="log", screen_bounds=(0, 600, 0, 400))
    >>> gi.draw(G, layout=grid.of("closeness", "degree"))
    """

    _TRANSITION = "changeGrid"
    _RANGE = DataRange2D

    x_low_pos = Setting[float]()
    """The position of the horizontal range's low end."""
    x_high_pos = Setting[float]()
    """The position of the horizontal range's high end."""
    y_low_pos = Setting[float]()
    """The position of the vertical range's low end."""
    y_high_pos = Setting[float]()
    """The position of the vertical range's high end."""
    stretch_data_x = Setting[bool]()
    """If False, a resize keeps the horizontal scale and moves the range's high end."""
    stretch_data_y = Setting[bool]()
    """The same, vertically."""
    maintain_aspect_ratio = Setting[bool]()
    """Holds `aspect_ratio` by moving the high end of y, or of x when the y range is set."""
    aspect_ratio = Setting[float]()
    """Units of y per pixel, over units of x per pixel."""
    screen_bounds = Setting[Sequence[float]]()
    """`x_low_pos`, `x_high_pos`, `y_low_pos` and `y_high_pos`."""

    def __init__(
        self,
        x_type: Literal["linear", "log"] = "linear",
        y_type: Literal["linear", "log"] = "linear",
        range: DataRange2D | None = None,
        *,
        screen_bounds: Sequence[float] | None = None,
        x_low_pos: float | None = None,
        x_high_pos: float | None = None,
        y_low_pos: float | None = None,
        y_high_pos: float | None = None,
        stretch_data_x: bool = True,
        stretch_data_y: bool = True,
        maintain_aspect_ratio: bool = False,
        aspect_ratio: float = 1,
    ) -> None:
        super().__init__(**arguments(locals()))

    def map_screen(self, points: Any) -> Any:
        """The position of each (x, y) in a list or array."""
        return self._map_points("gridScreen", points)

    map = map_screen

    def map_data(self, positions: Any) -> Any:
        """The data at each (x, y) in a list or array."""
        return self._map_points("gridData", positions)

    map_data_array = map_data

    def of(self, x: Data, y: Data) -> Layout:
        """A layout that places the nodes by `x` and `y`, with y up, and follows later changes."""
        return Layout("given", _fields={"x": _Axis(self, "x", x), "y": _Axis(self, "y", y)})

    def _map_points(self, operation: str, points: Any) -> Any:
        xs, ys = to_columns(points)
        return points_like(points, *self._ask(operation, xs=xs, ys=ys))

    def _range_changed(self, part: DataRange1D) -> None:
        self._update(keep="y" if part is self.range.y_range else "x")


class _Axis(GenericMapping):
    """One half of `GridMapper.of`."""

    def __init__(self, grid: GridMapper, name: str, data: Data) -> None:
        self._grid = grid
        self._name = name
        self._data = data

    def _describe(self, elements: Elements) -> Json:
        elements.depends_on(self._grid)
        descriptor = self._grid._ask("describeGridAxis", axis=self._name)
        return {**descriptor, "field": elements.field(self._data)}

    def __repr__(self) -> str:
        return f"<{quote(self._data)} through a GridMapper>"
