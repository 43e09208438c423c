"""Which attribute or constant paints each element. src/compat/nxviz has the scales."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..._codec import Json
from ..._data.fields import Elements
from ..._data.values import constant, simplify
from ..._engine import engine
from ..._mappings.base import GenericMapping, fixed
from ..._mappings.colors import describe_colormap
from ..._mappings.composed import filtering
from ._arguments import Named, values_of

Palette = Mapping[Any, Any] | Sequence[Any] | str | None


@dataclass(frozen=True)
class Encoding:
    """Without a scale, takes each value as it is. Calls with equal encodings share one scale."""

    name: str = ""
    scale: str | None = None
    """The engine's operation that makes the descriptor."""
    options: Json = field(default_factory=dict)

    def mapping(self, data: Named) -> GenericMapping:
        if self.scale:
            return _Scaled(self.scale, data, self.options)
        distinct = set(data.values)
        return fixed(distinct.pop() if len(distinct) == 1 else data)


class _Scaled(GenericMapping):
    def __init__(self, scale: str, data: Named, options: Json) -> None:
        self._scale, self._data, self._options = scale, data, options
        self._channel = "color" if scale == "colorScale" else None

    def _describe(self, elements: Elements) -> Json:
        has_floats = any(isinstance(simplify(value), float) for value in self._data.values)
        data = {"field": elements.field(self._data), "hasFloats": has_floats}
        return dict(engine.call(self._scale, **data, **self._options))

    def __repr__(self) -> str:
        return f"<nxviz's scale of {self._data.name!r}>"


Paint = tuple[Encoding, Any]
"""One channel of one element: how it is encoded, and the element's value."""


def color_encoding(by: Hashable, palette: Palette) -> Encoding:
    options: Json = {}
    if isinstance(palette, str):
        options["cmap"] = describe_colormap(palette)
    elif isinstance(palette, Mapping):
        options["pairs"] = [(constant(key), constant(color)) for key, color in palette.items()]
    elif palette is not None:
        options["colors"] = list(map(constant, palette))
    return Encoding(str(by), "colorScale", options)


def colors(elements: Elements, by: Hashable, palette: Palette, look: Json) -> list[Paint]:
    if by is None:
        return paints(elements, "color_by", by, look)
    encoding = color_encoding(by, palette)
    return [(encoding, value) for value in values_of(elements, "color_by", by)]


def paints(elements: Elements, option: str, by: Hashable, look: Json) -> list[Paint]:
    """One channel of each element. `look` is the engine's for that channel."""
    if by is None:
        return [(Encoding(), simplify(look["value"]))] * elements.graph.count(elements.target)
    encoding = Encoding(str(by), look["scale"], look["options"])
    return [(encoding, value) for value in values_of(elements, option, by)]


def combine(channel: Sequence[Paint], legend: bool = False) -> GenericMapping | None:
    """One mapping for a channel, which gives each element what its own call asked for."""
    encodings: list[Encoding] = []
    for encoding, _ in channel:
        if encoding not in encodings:
            encodings.append(encoding)
    combined = None
    # Constants go underneath, where a legend calls them "other".
    for encoding in sorted(encodings, key=lambda encoding: encoding.name):
        # A filter passes over what its base has no value for, so the others borrow one.
        filler = next((v for own, v in channel if own == encoding and v is not None), None)
        values = [value if own == encoding else filler for own, value in channel]
        mapping = encoding.mapping(Named(encoding.name, values))
        if combined is not None:
            chosen = Named("some", [own == encoding for own, _ in channel])
            mapping = filtering(combined, mapping, chosen)
        combined = mapping
    return combined and combined._with_legend(None, legend)
