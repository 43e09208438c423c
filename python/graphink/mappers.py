"""Mappers: scales as objects, with the names that Bokeh and Chaco give them.

`mapper.of(data)` is a mapping. Changing the mapper later repaints every view that uses it.
"""

from ._mappers.base import Mapper

__all__ = [
    "Mapper",
]
