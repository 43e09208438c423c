"""Chaco's GridMapper."""

from collections.abc import Sequence
from typing import Any, Literal

from ..._codec import Json
from ..._data.fields import Data, Elements
from ..._engine import engine
from ..._errors import quote
from ..._layouts.base import Layout
from ..._mappings.base import GenericMapping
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

    x_low_pos = Setting[float]("x", "lowPos")
    """The position of the horizontal range's low end."""
    x_high_pos = Setting[float]("x", "highPos")
    """The position of the horizontal range's high end."""
    y_low_pos = Setting[float]("y", "lowPos")
    """The position of the vertical range's low end."""
    y_high_pos = Setting[float]("y", "highPos")
    """The position of the vertical range's high end."""
    stretch_data_x = Setting[bool]("x", "stretchData")
    """If False, a resize keeps the horizontal scale and moves the range's high end."""
    stretch_data_y = Setting[bool]("y", "stretchData")
    """The same, vertically."""
    maintain_aspect_ratio = Setting[bool]("maintainAspectRatio")
    """Holds `aspect_ratio` by moving the high end of y, or of x when the y range is set."""
    aspect_ratio = Setting[float]("aspectRatio")
    """Units of y per pixel, over units of x per pixel."""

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
        super().__init__(
            range,
            xType=x_type,
            yType=y_type,
            screenBounds=screen_bounds,
            x={"lowPos": x_low_pos, "highPos": x_high_pos, "stretchData": stretch_data_x},
            y={"lowPos": y_low_pos, "highPos": y_high_pos, "stretchData": stretch_data_y},
            maintainAspectRatio=maintain_aspect_ratio,
            aspectRatio=aspect_ratio,
        )

    @property
    def screen_bounds(self) -> Sequence[float]:
        """`x_low_pos`, `x_high_pos`, `y_low_pos` and `y_high_pos`."""
        return self.x_low_pos, self.x_high_pos, self.y_low_pos, self.y_high_pos

    @screen_bounds.setter
    def screen_bounds(self, bounds: Sequence[float]) -> None:
        self._update(screenBounds=bounds)

    def map_screen(self, points: Any) -> Any:
        """The position of each (x, y) in a list or array."""
        return self._map_points("axisScreen", points)

    map = map_screen

    def map_data(self, positions: Any) -> Any:
        """The data at each (x, y) in a list or array."""
        return self._map_points("axisData", positions)

    map_data_array = map_data

    def of(self, x: Data, y: Data) -> Layout:
        """A layout that places the nodes by `x` and `y`, with y up, and follows later changes."""
        return Layout("given", _fields={"x": _Axis(self, "x", x), "y": _Axis(self, "y", y)})

    def _map_points(self, operation: str, points: Any) -> Any:
        xs, ys = (
            engine.call(operation, state=self._state()[name], values=values)
            for name, values in zip("xy", to_columns(points), strict=True)
        )
        return points_like(points, xs, ys)

    def _parts(self) -> list[DataRange1D]:
        return [self.range.x_range, self.range.y_range]

    def _state(self) -> Json:
        axes = {
            name: {**self._settings.get(name, {}), **part._limits()}
            for name, part in zip("xy", self._parts(), strict=True)
        }
        return {**self._settings, **axes}

    def _move_range(self, state: Json) -> None:
        x, y = state["x"], state["y"]
        self.range.set_bounds((x["low"], y["low"]), (x["high"], y["high"]))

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
        descriptor = engine.call("describeAxis", state=self._grid._state()[self._name])
        return {**descriptor, "field": elements.field(self._data)}

    def __repr__(self) -> str:
        return f"<{quote(self._data)} through a GridMapper>"
