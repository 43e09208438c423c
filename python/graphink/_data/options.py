"""The values of options, as the engine takes them. It is the engine that judges most of them."""

from collections.abc import Mapping
from typing import Any

from .._codec import Json
from .._errors import GraphinkError, quote
from .shapes import is_per_element
from .values import constant, simplify


def plain(value: Any) -> Any:
    """An option, however nested, as plain data. NaN is kept, so that the engine can refuse it."""
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, tuple) or is_per_element(value):
        return list(map(plain, value))
    return float(value) if isinstance(value, float) else constant(value)


def constants(**options: object) -> Json:
    """Those that are not None, each as one plain value."""
    return {name: constant(value) for name, value in options.items() if value is not None}


def flag(option: str, value: object) -> bool:
    simple = simplify(value)
    if not isinstance(simple, bool):
        raise GraphinkError(f"{option}: expected True or False, not {quote(value)}.")
    return simple
