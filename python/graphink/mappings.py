"""Mappings say how data becomes a colour, a size, an opacity or a label.

They only describe: the values are computed where the picture is drawn.
"""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, fields
from typing import Any

from ._codec import Json
from ._data.fields import Data, Elements, PerElement, is_per_element
from ._data.values import constant
from ._errors import GraphinkError, quote

__all__ = [
    "FixedValue",
    "GenericMapping",
    "Qualitative",
    "Sequential",
    "fixed",
    "qualitative",
    "sequential",
]

_Constant = str | float | tuple[Any, ...]
_Colormap = str | Sequence[_Constant]


@dataclass(eq=False, repr=False)
class GenericMapping:
    """The base of all mappings."""

    def _describe(self, elements: Elements) -> Json:
        """This mapping, for these nodes or edges, as in src/core/mappings/descriptors.ts."""
        raise GraphinkError(f"{type(self).__name__} does not say how to map anything.")

    def __repr__(self) -> str:
        given = ((field.name, getattr(self, field.name)) for field in fields(self))
        shown = ", ".join(f"{name}={quote(value)}" for name, value in given if value is not None)
        return f"{type(self).__name__}({shown})"


@dataclass(eq=False, repr=False)
class FixedValue(GenericMapping):
    """A value taken literally. See `fixed`."""

    value: _Constant | PerElement

    def _describe(self, elements: Elements) -> Json:
        if is_per_element(self.value):
            return {"kind": "fixed", "column": elements.column(self.value)}
        value = constant(self.value)
        if value is None:
            raise GraphinkError(f"a fixed value cannot be {quote(self.value)}.")
        return {"kind": "fixed", "value": value}


@dataclass(eq=False, repr=False)
class Qualitative(GenericMapping):
    """A value for each category. See `qualitative`."""

    supplier: Data
    mapping: Mapping[Any, _Constant] | None = None
    _: KW_ONLY
    fallback: _Constant | None = None
    cmap: _Colormap | None = None

    def _describe(self, elements: Elements) -> Json:
        return _descriptor(
            "qualitative",
            field=elements.field(self.supplier),
            pairs=_pairs(self.mapping),
            fallback=constant(self.fallback),
            cmap=_colormap(self.cmap),
        )


@dataclass(eq=False, repr=False)
class Sequential(GenericMapping):
    """A scale from numbers or dates to a range or a colormap. See `sequential`."""

    supplier: Data
    scale: str = "lin"
    _: KW_ONLY
    out_range: tuple[float, float] | None = None
    in_range: tuple[Any, Any] | None = None
    fallback: _Constant | None = None
    cmap: _Colormap | None = None

    def _describe(self, elements: Elements) -> Json:
        return _descriptor(
            "sequential",
            field=elements.field(self.supplier),
            scale=constant(self.scale),
            outRange=_range(self.out_range),
            inRange=_range(self.in_range),
            fallback=constant(self.fallback),
            cmap=_colormap(self.cmap),
        )


def fixed(value: _Constant | PerElement) -> FixedValue:
    """One value for all elements, or a dict, list or array of one for each, taken literally.

    >>> gi.draw(G, node_color=gi.fixed("tan"))  # The colour, even if an attribute has this name.
    """
    return FixedValue(value)


def qualitative(
    attr: Data,
    mapping: Mapping[Any, _Constant] | None = None,
    *,
    fallback: _Constant | None = None,
    cmap: _Colormap | None = None,
) -> Qualitative:
    """Give each category its own value.

    Args:
        attr: An attribute's or a measure's name, a dict keyed by element, or values in graph order.
        mapping: The value of each category. The key None stands for all others.
        fallback: The value for missing and unlisted categories.
        cmap: In place of `mapping`, a colormap's name or a list of colours.

    >>> gi.draw(G, node_color=gi.qualitative("club", {"Mr. Hi": "teal", "Officer": "orange"}))
    """
    return Qualitative(attr, mapping, fallback=fallback, cmap=cmap)


def sequential(
    attr: Data,
    scale: str = "lin",
    out_range: tuple[float, float] | None = None,
    in_range: tuple[Any, Any] | None = None,
    fallback: _Constant | None = None,
    cmap: _Colormap | None = None,
) -> Sequential:
    """Map numbers or dates onto a range or a colormap.

    Args:
        attr: An attribute's or a measure's name, a dict keyed by element, or values in graph order.
        scale: "lin", "log", "sqrt" or "exp".
        out_range: The results for the lowest and highest values; with `cmap`, the part of it to
            use, within 0 to 1.
        in_range: The values that count as lowest and highest. Those outside are clamped.
        fallback: The result for missing values.
        cmap: A colormap's name or a list of colours.

    >>> gi.draw(G, node_size=gi.sequential("degree", "sqrt", out_range=(6, 24)))
    """
    return Sequential(
        attr, scale, out_range=out_range, in_range=in_range, fallback=fallback, cmap=cmap
    )


def _descriptor(kind: str, **options: object) -> Json:
    return {"kind": kind, **{name: value for name, value in options.items() if value is not None}}


def _pairs(mapping: object) -> list[tuple[Any, Any]] | None:
    if mapping is None:
        return None
    if not isinstance(mapping, Mapping):
        raise GraphinkError(f"mapping: expected a dict of categories, not {quote(mapping)}.")
    return [(constant(category), constant(value)) for category, value in mapping.items()]


def _range(ends: Any) -> Any:
    listed = isinstance(ends, tuple) or is_per_element(ends)
    return list(map(constant, ends)) if listed else constant(ends)


def _colormap(cmap: Any) -> str | Json | None:
    if cmap is None or isinstance(cmap, str):
        return cmap
    if isinstance(cmap, Mapping) or not (isinstance(cmap, tuple) or is_per_element(cmap)):
        raise GraphinkError(f"cmap: expected a name or a list of colours, not {quote(cmap)}.")
    return {"colors": list(map(constant, cmap))}
