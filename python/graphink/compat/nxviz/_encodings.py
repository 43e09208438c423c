"""nxviz's colours, widths and opacities, as graphink's mappings."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from itertools import cycle
from typing import Any

from ..._data.columns import encode
from ..._data.fields import Elements
from ..._data.values import simplify
from ..._errors import GraphinkError, quote
from ..._mappings.base import Automatic, GenericMapping
from ...colormaps import take_cmap_colors
from ...mappings import filtering, fixed, qualitative, sequential
from ._arguments import Named, values_of

Palette = Mapping[Any, Any] | Sequence[Any] | str | None

PIXELS_PER_POINT = 4 / 3


@dataclass(frozen=True)
class Encoding:
    """Takes each element's value as it is. Calls with equal encodings share one scale."""

    name: str = ""

    def mapping(self, data: Named) -> GenericMapping:
        distinct = set(data.values)
        return fixed(distinct.pop() if len(distinct) == 1 else data)


@dataclass(frozen=True)
class Color(Encoding):
    palette: Palette = None

    def mapping(self, data: Named) -> GenericMapping:
        known = _known(data)
        palette = self.palette
        is_numeric = encode(known)["type"] != "category"
        if isinstance(palette, str):
            return (sequential if is_numeric else qualitative)(data, cmap=palette)
        if isinstance(palette, Mapping):
            return qualitative(data, palette)
        if palette is not None:
            return qualitative(data, dict(zip(known, cycle(palette), strict=False)))
        if not is_numeric:
            return qualitative(data, self._set3(known))
        diverges = any(isinstance(value, float) for value in known) and min(known) < 0 < max(known)
        return Automatic(data) if diverges else sequential(data, cmap="viridis")

    def _set3(self, categories: list[Any]) -> dict[Any, Any]:
        colors = take_cmap_colors("Set3", None, return_fmt="hex")
        if len(categories) > len(colors):
            raise GraphinkError(
                f"color_by: {quote(self.name)} has {len(categories)} categories, and the default"
                f" palette has {len(colors)} colours. Pass a palette: a list or a dict of colours."
            )
        ordered = sorted(categories, key=_numbers_then_text)
        return dict(zip(ordered, colors, strict=False))


@dataclass(frozen=True)
class Alpha(Encoding):
    scale: float = 1
    bounds: tuple[float, float] | None = None

    def mapping(self, data: Named) -> GenericMapping:
        return sequential(data, in_range=self.bounds, out_range=(0, min(self.scale, 1)))


@dataclass(frozen=True)
class Width(Encoding):
    pixels: float = 1
    """The width for a value of 1."""

    def mapping(self, data: Named) -> GenericMapping:
        # Text is left for the core to refuse.
        widest = max([1, *(value for value in _known(data) if isinstance(value, int | float))])
        return sequential(
            data, in_range=(0, widest), out_range=(0, widest * self.pixels), fallback=self.pixels
        )


Paint = tuple[Encoding, Any]
"""One channel of one element: how it is encoded, and the element's value."""


def plain(elements: Elements, value: object) -> list[Paint]:
    return [(Encoding(), simplify(value))] * elements.graph.count(elements.target)


def encoded(elements: Elements, option: str, encoding: Encoding) -> list[Paint]:
    return [(encoding, value) for value in values_of(elements, option, encoding.name)]


def colors(elements: Elements, by: Hashable, palette: Palette, default: object) -> list[Paint]:
    if by is None:
        return plain(elements, default)
    listed = palette if isinstance(palette, Mapping | str | None) else list(map(simplify, palette))
    return encoded(elements, "color_by", Color(str(by), listed))


def alphas(
    elements: Elements, by: Hashable, options: Mapping[str, Any], default: float
) -> list[Paint]:
    scale = options.get("alpha_scale", 1)
    if by is None:
        return plain(elements, min(options.get("alpha", default) * scale, 1))
    return encoded(elements, "alpha_by", Alpha(str(by), scale, options.get("alpha_bounds")))


def combine(paints: Sequence[Paint], legend: bool = False) -> GenericMapping | None:
    """One mapping for a channel, which gives each element what its own call asked for."""
    encodings: list[Encoding] = []
    for encoding, _ in paints:
        if encoding not in encodings:
            encodings.append(encoding)
    combined = None
    # Constants go underneath, where a legend calls them "other".
    for encoding in sorted(encodings, key=lambda encoding: encoding.name):
        # A filter passes over what its base has no value for, so the others borrow one.
        filler = next((v for own, v in paints if own == encoding and v is not None), None)
        values = [value if own == encoding else filler for own, value in paints]
        mapping = encoding.mapping(Named(encoding.name, values))
        if combined is not None:
            chosen = Named("some", [own == encoding for own, _ in paints])
            mapping = filtering(combined, mapping, chosen)
        combined = mapping
    return combined and combined._with_legend(None, legend)


def _known(data: Named) -> list[Any]:
    """The distinct values, in the order in which they appear."""
    return [value for value in dict.fromkeys(map(simplify, data.values)) if value is not None]


def _numbers_then_text(value: object) -> tuple[bool, Any]:
    is_number = isinstance(value, int | float)
    return not is_number, value if is_number else str(value)
