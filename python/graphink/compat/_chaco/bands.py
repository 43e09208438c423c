"""Chaco's ColorMapper and TransformColorMapper."""

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import IO, Any, Literal, TypeVar

from ..._codec import Json
from ..._data.fields import Array, Data, Elements
from ..._data.options import plain
from ..._engine import Function, engine
from ..._files.disk import read_bytes
from ..._mappings.recipe import arguments
from .._mapper import ChannelMapper
from .arrays import indices_like, like, to_doubles
from .ranged import RangedMapper, Setting
from .ranges import DataRange1D

SegmentMap = Mapping[str, Sequence[Sequence[float]]]
_Func = Callable[[Any], Any] | None
_Self = TypeVar("_Self", bound="ColorMapper")


class ColorMapper(RangedMapper[DataRange1D], ChannelMapper):
    """Maps a range of data onto `steps` bands of colour.

    `of(data)` gives each element the colour of `map_uint8`, so a missing value is transparent.

    >>> heat = gi.mappers.ColorMapper.from_palette_array([(1, 0.9, 0.4), (0.7, 0, 0)], steps=8)
    >>> gi.draw(G, edge_color=heat.of("weight"))
    """

    _TRANSITION = "changeBands"

    segment_map = Setting[SegmentMap]()
    """The (x, y0, y1) stops of "red", "green", "blue" and "alpha"."""
    steps = Setting[int]()
    """The number of bands."""
    color_depth = Setting[Literal["rgb", "rgba"]]()
    """With "rgb", colours have no alpha."""
    name = Setting[str]()
    """What the colormap is called."""

    def __init__(
        self,
        segment_map: SegmentMap,
        *,
        range: DataRange1D | None = None,
        steps: int | None = None,
        color_depth: Literal["rgb", "rgba"] = "rgba",
        name: str = "",
    ) -> None:
        super().__init__(**arguments(locals()))

    @classmethod
    def from_segment_map(cls: type[_Self], segment_map: SegmentMap, **options: Any) -> _Self:
        """From (x, y0, y1) stops for each of "red", "green", "blue" and, if wanted, "alpha"."""
        return cls(segment_map, **options)

    @classmethod
    def from_palette_array(
        cls: type[_Self], palette: Sequence[Sequence[float]] | Array, **options: Any
    ) -> _Self:
        """From evenly spaced colours, each 3 or 4 numbers from 0 to 1."""
        return cls(engine.call("paletteSegments", palette=plain(palette)), **options)

    @classmethod
    def from_file(
        cls: type[_Self], filename: str | os.PathLike[str] | IO[str], **options: Any
    ) -> _Self:
        """From a path or an open file that holds a name, then lines of `offset r g b [a]`."""
        if isinstance(filename, str | os.PathLike):
            name, text = os.fspath(filename), read_bytes(Path(filename)).decode(errors="replace")
        else:
            name, text = str(getattr(filename, "name", "colormap file")), filename.read()
        found = engine.call("colormapFile", text=text, name=name)
        return cls(found["segmentMap"], **{"name": found["name"], **options})

    @property
    def color_bands(self) -> list[tuple[float, ...]]:
        """The colour of each band."""
        return [tuple(map(float, band)) for band in self._ask("colorBands")]

    def map_screen(self, data: Any) -> Any:
        """Each datum's colour, with channels from 0 to 1. NaN is transparent black."""
        return like(data, self._map("bandColors", data), len(self.color_depth))

    def map_uint8(self, data: Any) -> Any:
        """Each datum's colour, with channels from 0 to 255."""
        return like(data, self._map("bandBytes", data), len(self.color_depth))

    def map_index(self, data: Any) -> Any:
        """Each datum's index in `color_bands`. For NaN it is None, or in an array is masked."""
        return indices_like(data, self._map("bandIndices", data))

    map = map_screen

    def reverse_colormap(self) -> None:
        """Turn the colours around, in place."""
        self.segment_map = self._ask("reverseSegments")

    def _map(self, operation: str, data: Any, **more: object) -> Any:
        return self._ask(operation, values=to_doubles(data), **more)

    def _descriptor(self, data: Data, elements: Elements) -> Json:
        return {**self._ask("describeBands"), "field": elements.field(data)}


class TransformColorMapper(ColorMapper):
    """A ColorMapper that bends the data, or the scale, before it picks a band.

    Args:
        data_func: Applied to each datum and to the ends of the range.
        unit_func: Applied to each datum's place in the range, from 0 to 1.

    >>> heat = gi.mappers.ColorMapper.from_palette_array([(1, 0.9, 0.4), (0.7, 0, 0)])
    >>> gi.mappers.TransformColorMapper.from_color_mapper(heat, data_func=math.sqrt)
    """

    def __init__(
        self,
        segment_map: SegmentMap,
        *,
        data_func: _Func = None,
        unit_func: _Func = None,
        **options: Any,
    ) -> None:
        super().__init__(segment_map, **options)
        self.data_func = data_func
        self.unit_func = unit_func

    @classmethod
    def from_color_mapper(
        cls,
        color_mapper: ColorMapper,
        data_func: _Func = None,
        unit_func: _Func = None,
        **options: Any,
    ) -> "TransformColorMapper":
        """With the colours and steps of `color_mapper`, whose range it shares."""
        names = ("segment_map", "range", "steps", "color_depth", "name")
        kept = {name: getattr(color_mapper, name) for name in names}
        return cls(data_func=data_func, unit_func=unit_func, **{**kept, **options})

    @classmethod
    def from_color_map(
        cls,
        color_map: Callable[[DataRange1D], ColorMapper],
        data_func: _Func = None,
        unit_func: _Func = None,
        **options: Any,
    ) -> "TransformColorMapper":
        """From a function that makes a ColorMapper for a range."""
        mapper = color_map(options.pop("range", None) or DataRange1D())
        return cls.from_color_mapper(mapper, data_func, unit_func, **options)

    @classmethod
    def factory_from_color_map(
        cls,
        color_map: Callable[[DataRange1D], ColorMapper],
        data_func: _Func = None,
        unit_func: _Func = None,
        **options: Any,
    ) -> Callable[..., "TransformColorMapper"]:
        """Like `from_color_map`, but returns a function that makes a mapper for a range."""

        def factory(range: DataRange1D, **more: Any) -> "TransformColorMapper":
            merged = {**options, **more, "range": range}
            return cls.from_color_map(color_map, data_func, unit_func, **merged)

        return factory

    def _map(self, operation: str, data: Any, **more: object) -> Any:
        transforms = self._functions("dataFunc", "unitFunc")
        return super()._map(operation, data, transforms=transforms, **more)

    def _descriptor(self, data: Data, elements: Elements) -> Json:
        return {**super()._descriptor(data, elements), **self._functions("transform", "scale")}

    def _functions(self, for_data: str, for_unit: str) -> Json:
        functions = {for_data: self.data_func, for_unit: self.unit_func}
        return {name: Function(func) for name, func in functions.items() if func is not None}
