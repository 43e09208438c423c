"""The mappings that turn data into values: by category, and along a scale."""

import copy
from collections.abc import Callable, Mapping
from typing import Any, overload

from .._codec import Json
from .._data.fields import Data, Elements
from .._data.shapes import is_per_element, lasting
from .._data.values import comparand, constant, is_local_time, simplify
from .._data.zones import localize, shared_zone
from .._engine import Function
from .._errors import GraphinkError, quote
from .base import Constant, GenericMapping, Identity
from .colors import ColormapLike, describe_colormap, one_colormap
from .recipe import descriptor, show

_Curve = Callable[[float], float]


class Qualitative(GenericMapping):
    """A value for each category. See `qualitative`."""

    def __init__(
        self,
        supplier: Data,
        mapping: Mapping[Any, Constant] | None = None,
        *,
        fallback: Constant | None = None,
        cmap: ColormapLike | None = None,
    ) -> None:
        self.supplier = lasting(supplier)
        self.mapping = mapping
        self.fallback = fallback
        self.cmap = cmap

    def _describe(self, elements: Elements) -> Json:
        return descriptor(
            "qualitative",
            field=elements.field(self.supplier),
            pairs=_describe_pairs(self.mapping),
            fallback=constant(self.fallback),
            cmap=describe_colormap(self.cmap),
        )


class Sequential(GenericMapping):
    """A scale from numbers or dates to a range or a colormap. See `sequential`.

    `post_processor` is applied to each scaled value.
    """

    def __init__(
        self,
        supplier: Data,
        scale: str | _Curve = "lin",
        *,
        out_range: tuple[float, float] | None = None,
        in_range: tuple[Any, Any] | None = None,
        fallback: Constant | None = None,
        post_processor: _Curve | None = None,
        cmap: ColormapLike | None = None,
        center: Any = None,
    ) -> None:
        self.supplier = lasting(supplier)
        self.scale = scale
        self.out_range = out_range
        self.in_range = in_range
        self.fallback = fallback
        self.post_processor = post_processor
        self.cmap = cmap
        self.center = center
        self._also: tuple[_Curve, ...] = ()

    def also(self, function: _Curve) -> "Sequential":
        """A new mapping that passes each value, as a share from 0 to 1, through `function` first.

        >>> gi.sequential("degree", out_range=(4, 20)).also(math.sqrt)
        """
        extended = copy.copy(self)
        extended._identity = Identity()
        extended._also = (*self._also, function)
        return extended

    def _describe(self, elements: Elements) -> Json:
        return descriptor(
            "sequential",
            field=elements.field(self.supplier),
            scale=Function(self.scale) if callable(self.scale) else constant(self.scale),
            also=list(map(Function, self._also)) or None,
            post=None if self.post_processor is None else Function(self.post_processor),
            outRange=describe_range(self.out_range),
            inRange=describe_range(self._in_zone(self.in_range, elements)),
            center=constant(self._in_zone([self.center], elements)[0]),
            fallback=constant(self.fallback),
            cmap=describe_colormap(self.cmap),
        )

    def _in_zone(self, limits: Any, elements: Elements) -> Any:
        """An end that is a time with no zone is in the data's zone."""
        if not isinstance(limits, tuple | list):
            return limits
        ends = list(map(simplify, limits))
        if not any(map(is_local_time, ends)):
            return limits
        zone = shared_zone(filter(None, map(simplify, elements.align(self.supplier))))
        return [localize(end, zone) if zone and is_local_time(end) else end for end in ends]

    def __repr__(self) -> str:
        return super().__repr__() + "".join(f".also({show(step)})" for step in self._also)


def qualitative(
    attr: Data,
    mapping: Mapping[Any, Constant] | None = None,
    *,
    fallback: Constant | None = None,
    cmap: ColormapLike | None = None,
    colormap: ColormapLike | None = None,
    title: str | None = None,
    legend: bool = True,
) -> Qualitative:
    """Give each category its own value.

    Args:
        attr: An attribute's or a measure's name, a dict keyed by element, values in graph order,
            a list of node sets, or a function of the graph.
        mapping: The value of each category. The key None stands for all others.
        fallback: The value for missing and unlisted categories.
        cmap: In place of `mapping`, a colormap's name or a list of colours.
        colormap: Another spelling of `cmap`.
        title: The heading of the legend.
        legend: False leaves this mapping's legend out.

    >>> gi.draw(G, node_color=gi.qualitative("club", {"Mr. Hi": "teal", "Officer": "orange"}))
    """
    return Qualitative(
        attr, mapping, fallback=fallback, cmap=one_colormap(cmap, colormap)
    )._with_legend(title, legend)


def sequential(
    attr: Data,
    scale: str | _Curve = "lin",
    out_range: tuple[float, float] | None = None,
    in_range: tuple[Any, Any] | None = None,
    fallback: Constant | None = None,
    cmap: ColormapLike | None = None,
    *,
    center: Any = None,
    colormap: ColormapLike | None = None,
    title: str | None = None,
    legend: bool = True,
) -> Sequential:
    """Map numbers or dates onto a range or a colormap.

    Args:
        attr: An attribute's or a measure's name, a dict keyed by element, values in graph order,
            or a function of the graph.
        scale: "lin", "log", "sqrt", "exp", or a function from 0..1 to 0..1.
        out_range: The results for the lowest and highest values; with `cmap`, the part of it to
            use, within 0 to 1.
        in_range: The values that count as lowest and highest. Those outside are clamped.
        fallback: The result for missing values.
        cmap: A colormap's name or a list of colours.
        center: The value at the middle of the colormap.
        colormap: Another spelling of `cmap`.
        title: The heading of the legend.
        legend: False leaves this mapping's legend out.

    >>> gi.draw(G, node_size=gi.sequential("degree", "sqrt", out_range=(6, 24)))
    """
    cmap = one_colormap(cmap, colormap)
    return Sequential(
        attr,
        scale,
        out_range=out_range,
        in_range=in_range,
        fallback=fallback,
        cmap=cmap,
        center=center,
    )._with_legend(title, legend)


@overload
def linear() -> str: ...
@overload
def linear(attr: Data, *args: Any, **options: Any) -> Sequential: ...
def linear(attr: Data | None = None, *args: Any, **options: Any) -> str | Sequential:
    """The linear scale or, given data and the rest of its arguments, a linear `sequential`.

    >>> gi.sequential("degree", gi.linear(), out_range=(6, 24))
    >>> gi.linear("degree", out_range=(6, 24))
    """
    if attr is not None:
        return sequential(attr, "lin", *args, **options)
    if args or options:
        raise GraphinkError('linear needs the data to map, as in linear("degree", out_range=…).')
    return "lin"


def _describe_pairs(mapping: object) -> list[tuple[Any, Any]] | None:
    if mapping is None:
        return None
    if not isinstance(mapping, Mapping):
        raise GraphinkError(f"mapping: expected a dict of categories, not {quote(mapping)}.")
    return [(comparand(category), constant(value)) for category, value in mapping.items()]


def describe_range(ends: Any) -> Any:
    """Unlike `plain`, this reads NaN as an end that is left open."""
    listed = isinstance(ends, tuple) or is_per_element(ends)
    return list(map(constant, ends)) if listed else constant(ends)
