"""The parts of a picture that change separately, and how the user's values become descriptors.

A slot is "layout", "options", "filter", or a target and a channel, as in "nodes.labelSize".
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any, Literal

from .._channels import KEYWORDS
from .._codec import Json
from .._data.fields import Data, Elements
from .._data.options import constants
from .._data.shapes import lasting
from .._data.values import constant
from .._errors import within
from .._files.positions import read_if_file
from .._layouts.base import describe_layout
from .._mappings.base import GenericMapping, as_mapping, describe_mapping
from .._spelling import snake_case
from .filtering import describe_filter
from .picked import PICKING

Channel = GenericMapping | Data | float | tuple[Any, ...] | None
"""A mapping, data to map automatically, a constant, or None for the default."""
Legend = bool | Literal["right", "left", "top", "bottom"]
Theme = Literal["auto", "light", "dark"]

USUAL_HEIGHT = 600

CHANNELS = {
    target: tuple(name for on, name, _ in KEYWORDS.values() if on == target)
    for target in ("nodes", "edges")
}
SLOTS = (*(f"{on}.{name}" for on, name, _ in KEYWORDS.values()), "layout", "options", "filter")


def normalize(slot: str, value: Any) -> Any:
    """A channel's value as a mapping. A file of positions is read now, and only now."""
    if slot == "layout":
        with within("layout"):
            value = read_if_file(value)
    if "." not in slot or value is None:
        return lasting(value)
    with within(_keyword(slot)):
        mapping = as_mapping(value)
    if mapping is not value:
        mapping._channel = slot.partition(".")[2]
    return mapping


def describe(slot: str, value: Any, elements: Elements) -> Json | None:
    """The slot's descriptor, or None for its default."""
    if slot == "options":
        return _describe_options(elements, **value)
    with within(_keyword(slot)):
        if slot == "layout":
            return describe_layout(value, elements)
        if slot == "filter":
            return value and describe_filter(value, elements)
        return None if value is None else describe_mapping(value, elements)


def _keyword(slot: str) -> str:
    """The slot as `draw` spells it: node_label_size."""
    return snake_case(slot.replace("s.", "_"))


def _describe_facet(elements: Elements, columns: object = None, **by: object) -> Json:
    described: Json = constants(columns=columns)
    for target, data in by.items():
        if data is not None:
            with within("facet"):
                described[target] = replace(elements, target=target).field(data)
    return described


def _describe_options(
    elements: Elements,
    tooltip: object = None,
    facet: Json | None = None,
    **others: Any,
) -> Json:
    lists = {name: others.pop(name, ()) for name in PICKING}
    options = constants(**others)
    for name, items in lists.items():
        if items:
            options[name] = [item.describe(elements) for item in items]
    if facet:
        options["facet"] = _describe_facet(elements, **facet)
    if isinstance(tooltip, Iterable):
        options["tooltip"] = [tooltip] if isinstance(tooltip, str) else list(map(str, tooltip))
    elif tooltip is not None and constant(tooltip) is not True:
        options["tooltip"] = constant(tooltip)
    return options
