"""Bokeh's mappers from factors to colours, markers and hatch patterns."""

from collections.abc import Sequence
from typing import Any

from ..._data.fields import Array
from ..._mappings.recipe import arguments
from .base import BokehMapper, Color, Palette

Factors = Sequence[Any] | Array


class CategoricalMapper(BokehMapper):
    """Looks values up among `factors`. Tuples are first cut to `[start:end]`."""

    factors: Factors
    start: int
    end: int | None


class CategoricalColorMapper(CategoricalMapper):
    """Gives each factor the colour at its place in the palette, and all else `nan_color`.

    >>> factors = ["Mr. Hi", "Officer"]
    >>> clubs = gi.mappers.CategoricalColorMapper(palette="Set1_3", factors=factors)
    >>> gi.draw(G, node_color=clubs.of("club"))
    """

    _OPERATION = "categoricalColors"
    palette: Palette
    nan_color: Color

    def __init__(
        self,
        palette: Palette,
        *,
        factors: Factors,
        start: int = 0,
        end: int | None = None,
        nan_color: Color = "gray",
    ) -> None:
        self._start(**arguments(locals()))


class CategoricalMarkerMapper(CategoricalMapper):
    """Gives each factor a marker, and all else `default_value`.

    >>> factors = ["Mr. Hi", "Officer"]
    >>> clubs = gi.mappers.CategoricalMarkerMapper(markers=["star", "hex"], factors=factors)
    >>> gi.draw(G, node_shape=clubs.of("club"))
    """

    _OPERATION = "categoricalMarkers"
    _CHANNEL = "shape"
    markers: Sequence[str]
    default_value: str

    def __init__(
        self,
        *,
        markers: Sequence[str],
        factors: Factors,
        start: int = 0,
        end: int | None = None,
        default_value: str = "circle",
    ) -> None:
        self._start(**arguments(locals()))


class CategoricalPatternMapper(CategoricalMapper):
    """Gives each factor a hatch pattern, and all else `default_value`.

    >>> factors = ["Mr. Hi", "Officer"]
    >>> clubs = gi.mappers.CategoricalPatternMapper(patterns=["/", "dot"], factors=factors)
    >>> gi.draw(G, node_pattern=clubs.of("club"))
    """

    _OPERATION = "categoricalPatterns"
    _CHANNEL = "pattern"
    patterns: Sequence[str]
    default_value: str

    def __init__(
        self,
        *,
        patterns: Sequence[str],
        factors: Factors,
        start: int = 0,
        end: int | None = None,
        default_value: str = " ",
    ) -> None:
        self._start(**arguments(locals()))
