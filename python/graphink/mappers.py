"""Mappers: scales as objects, with the names that Bokeh and Chaco give them.

`mapper.of(data)` is a mapping. Changing the mapper later repaints every view that uses it.
"""

from ._mappers.bands import ColorMapper, TransformColorMapper
from ._mappers.bokeh_categorical import (
    CategoricalColorMapper,
    CategoricalMarkerMapper,
    CategoricalPatternMapper,
)
from ._mappers.bokeh_continuous import EqHistColorMapper, LinearColorMapper, LogColorMapper
from ._mappers.bokeh_stack import WeightedStackColorMapper
from ._mappers.grid import GridMapper
from ._mappers.position import LinearMapper, LogMapper
from ._mappers.ranges import DataRange1D, DataRange2D
from ._mappers.template import ColorMapTemplate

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
