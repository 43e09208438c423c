"""Chaco's ColorMapTemplate."""

from collections.abc import Callable
from copy import deepcopy

from .bands import ColorMapper, SegmentMap
from .ranges import DataRange1D, End


class _FromColormap:
    """`from_colormap` fills the template that it is called on, or on the class a new one."""

    def __get__(
        self, template: "ColorMapTemplate | None", owner: type["ColorMapTemplate"]
    ) -> Callable[[ColorMapper], "ColorMapTemplate"]:
        return (template or owner())._fill


class ColorMapTemplate:
    """A ColorMapper's stops, steps and range, kept to make others from."""

    segment_map: SegmentMap
    """The stops, as a ColorMapper has them."""
    steps: int
    """The number of bands."""
    range_low_setting: End
    """The range's low end, or "auto"."""
    range_high_setting: End
    """The range's high end, or "auto"."""

    from_colormap = _FromColormap()

    def __init__(self, colormap: ColorMapper | None = None) -> None:
        self.segment_map = {}
        self.steps = 256
        self.range_low_setting = "auto"
        self.range_high_setting = "auto"
        if colormap is not None:
            self._fill(colormap)

    def to_colormap(self, range: DataRange1D | None = None) -> ColorMapper:
        """A new mapper, over `range` or else over a range like the one that was kept."""
        range = range or DataRange1D(self.range_low_setting, self.range_high_setting)
        return ColorMapper(self.segment_map, steps=self.steps, range=range)

    def _fill(self, colormap: ColorMapper) -> "ColorMapTemplate":
        """Take a ColorMapper's stops, steps and range. On the class, this makes a new template."""
        self.segment_map = deepcopy(colormap.segment_map)
        self.steps = colormap.steps
        self.range_low_setting = colormap.range.low
        self.range_high_setting = colormap.range.high
        return self
