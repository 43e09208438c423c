"""Mappers: scales as objects, with the names that Bokeh and Chaco give them.

`mapper.of(data)` is a mapping. Changing the mapper later repaints every view that uses it.
"""

from .compat._bokeh.categorical import (
    CategoricalColorMapper,
    CategoricalMarkerMapper,
    CategoricalPatternMapper,
)
from .compat._bokeh.continuous import EqHistColorMapper, LinearColorMapper, LogColorMapper
from .compat._bokeh.stack import WeightedStackColorMapper
from .compat._chaco.bands import ColorMapper, TransformColorMapper
from .compat._chaco.grid import GridMapper
from .compat._chaco.position import LinearMapper, LogMapper
from .compat._chaco.ranges import DataRange1D, DataRange2D
from .compat._chaco.template import ColorMapTemplate

__all__ = [
    "CategoricalColorMapper",
    "CategoricalMarkerMapper",
    "CategoricalPatternMapper",
    "ColorMapTemplate",
    "ColorMapper",
    "DataRange1D",
    "DataRange2D",
    "EqHistColorMapper",
    "GridMapper",
    "LinearColorMapper",
    "LinearMapper",
    "LogColorMapper",
    "LogMapper",
    "TransformColorMapper",
    "WeightedStackColorMapper",
]
