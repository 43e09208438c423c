"""Whole arrays to the engine and back, in the form that the caller used."""

import sys
from array import array
from collections.abc import Iterable, Mapping
from typing import Any

from ..._data.values import constant
from ..._errors import GraphinkError, quote


def is_single(values: object) -> bool:
    return (
        isinstance(values, str)
        or getattr(values, "ndim", 1) == 0
        or not isinstance(values, Iterable)
    )


def to_doubles(values: Any) -> "array[float]":
    """A number or a sequence of them; an array of any shape is flattened. Missing is NaN."""
    if is_single(values):
        return array("d", [_number(values)])
    if isinstance(values, Mapping):
        raise GraphinkError(f"expected numbers, not the dict {quote(values)}.")
    if _has_array(values):
        values = sys.modules["numpy"].asanyarray(values).ravel()
        if values.dtype.kind in "biuf" and not hasattr(values, "mask"):
            return array("d", values.astype("=f8").tobytes())
    return array("d", map(_number, values))


def like(given: Any, results: "array[Any]", width: int | None = None) -> Any:
    """`results` for `given`: a NumPy array for an array, and otherwise a list or a single one.

    With `width`, each result is a row of that many.
    """
    if _has_array(given) and not is_single(given):
        return (
            sys.modules["numpy"].array(results).reshape(*given.shape, *([width] if width else []))
        )
    items: list[Any] = results.tolist()
    if width:
        items = [tuple(items[at : at + width]) for at in range(0, len(items), width)]
    return items[0] if is_single(given) else items


def indices_like(given: Any, results: "array[float]") -> Any:
    """Whole numbers. NaN becomes None, or in an array is masked."""
    found = like(given, results)
    if isinstance(found, float):
        return _index(found)
    if isinstance(found, list):
        return list(map(_index, found))
    numpy = sys.modules["numpy"]
    missing, whole = numpy.isnan(found), numpy.nan_to_num(found).astype(int)
    return numpy.ma.array(whole, mask=missing) if missing.any() else whole


def to_columns(points: Any) -> tuple["array[float]", "array[float]"]:
    """The x and the y of each point."""
    if _has_array(points) and points.shape[1:] == (2,):
        flat = to_doubles(points)
    else:
        flat = array("d")
        for point in [points] if is_single(points) else points:
            if is_single(point) or len(point) != 2:
                raise GraphinkError(f"a point is an (x, y) pair, not {quote(point)}.")
            flat.extend(map(_number, point))
    return flat[::2], flat[1::2]


def points_like(given: Any, xs: "array[float]", ys: "array[float]") -> Any:
    if _has_array(given):
        return sys.modules["numpy"].column_stack([xs, ys])
    return list(zip(xs, ys, strict=True))


def _has_array(values: object) -> bool:
    """Whoever holds such an array has imported NumPy already."""
    return hasattr(values, "__array__") and hasattr(values, "shape") and "numpy" in sys.modules


def _index(value: float) -> int | None:
    return int(value) if value == value else None


def _number(value: object) -> float:
    number = constant(value)
    if not isinstance(number, int | float | None):
        raise GraphinkError(f"expected a number, not {quote(value)}.")
    return float("nan") if number is None else number
