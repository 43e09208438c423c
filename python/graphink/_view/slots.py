"""The parts of a picture that change separately, and how the user's values become descriptors.

A slot is "layout", "options", or a target and a channel, as in "nodes.labelSize".
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Number
from typing import Any

from .._codec import Json
from .._data.fields import Data, Elements, is_per_element
from .._data.values import constant
from .._errors import GraphinkError, quote, within
from .._layout import describe_layout
from ..mappings import FixedValue, GenericMapping

Channel = GenericMapping | Data | float | tuple[Any, ...] | None
"""A mapping, data to map automatically, a constant, or None for the default."""

_SHARED = ("color", "size", "alpha", "label", "labelColor", "labelSize", "labelAlpha", "labelFont")
CHANNELS = {
    "nodes": (*_SHARED, "shape", "pattern", "contourColor", "contourSize"),
    "edges": (*_SHARED, "dash", "curve"),
}
SLOTS = (
    *(f"{target}.{channel}" for target, channels in CHANNELS.items() for channel in channels),
    "layout",
    "options",
)


@dataclass(eq=False, repr=False)
class Automatic(GenericMapping):
    """Data, mapped as its type suggests."""

    supplier: Data

    def _describe(self, elements: Elements) -> Json:
        return {"kind": "auto", "field": elements.field(self.supplier)}


def as_mapping(value: Any) -> GenericMapping | None:
    if value is None or isinstance(value, GenericMapping):
        return value
    if isinstance(value, str) or is_per_element(value):
        return Automatic(value)
    if isinstance(value, Number | tuple) or getattr(value, "ndim", None) == 0:
        return FixedValue(value)
    raise GraphinkError(
        f"cannot use {quote(value)}. Pass a constant, the name of an attribute or a measure,"
        " a dict, a list, an array or a mapping such as graphink.sequential(…)."
    )


def describe(slot: str, value: Any, elements: Elements) -> Json | None:
    """The slot's descriptor, or None for its default."""
    if slot == "options":
        return _describe_options(**value)
    with within(_keyword(slot)):
        if slot == "layout":
            return describe_layout(value, elements)
        mapping = as_mapping(value)
        return mapping._describe(elements) if mapping else None


def _keyword(slot: str) -> str:
    """The slot as `draw` spells it: node_label_size."""
    return re.sub("[A-Z]", r"_\g<0>", slot.replace("s.", "_")).lower()


def _describe_options(tooltip: object = None, **others: object) -> Json:
    options = {name: constant(value) for name, value in others.items() if value is not None}
    if isinstance(tooltip, Iterable):
        options["tooltip"] = [tooltip] if isinstance(tooltip, str) else list(map(str, tooltip))
    elif tooltip is not None and constant(tooltip) is not True:
        options["tooltip"] = constant(tooltip)
    return options
