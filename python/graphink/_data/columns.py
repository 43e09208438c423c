"""Lists of values to and from the columns of src/core/data/column.ts."""

import math
from array import array
from collections.abc import Sequence
from datetime import date, datetime, timedelta, tzinfo
from types import NoneType
from typing import Any

from .._codec import Json
from .values import LARGEST_EXACT, level, milliseconds, simplify, simplify_or_duration
from .zones import describe_zone, in_zone, shared_zone


def encode(values: Sequence[Any]) -> Json:
    """The narrowest column that holds `values`. None and NaN are missing."""
    if isinstance(values, array) and values.typecode == "d":
        return {"type": "number", "values": values}
    types = set(map(type, values))
    if not (types <= {int, float, NoneType} or types <= {str, bool, NoneType}):
        values = list(map(simplify_or_duration, values))
        types = set(map(type, values))
    present = types - {NoneType}

    if present <= {int, float}:
        numbers = _numbers(values, types)
        if numbers is not None:
            return {"type": "number", "values": numbers}
        values = list(map(simplify, values))
    elif all(issubclass(kind, date) for kind in present):
        zone = shared_zone(day for day in values if day is not None)
        return encode_dates(_milliseconds(values), zone)
    elif all(issubclass(kind, timedelta) for kind in present):
        return {"type": "duration", "values": _milliseconds(values)}
    if present <= {str, bool}:
        return _categories(values)
    return _mixed_categories(list(map(simplify, values)))


def encode_dates(times: "array[float]", zone: tzinfo | None) -> Json:
    """`times` are milliseconds since 1970."""
    column: Json = {"type": "date", "values": times}
    return column if zone is None else {**column, "zone": describe_zone(zone, times)}


def encode_categories(values: Sequence[Any], declared: Sequence[Any], ordered: bool) -> Json:
    """Categories, even if they are numbers. If ordered, the levels are the declared ones."""
    first = list(declared) if ordered else []
    column = _mixed_categories(list(map(simplify, [*first, *values])))
    return {**column, "codes": column["codes"][len(first) :], "ordered": ordered}


def decode(column: Json) -> list[Any]:
    """The values of a column that the engine made, with None for the missing."""
    if column["type"] == "category":
        levels = [tuple(item) if isinstance(item, list) else item for item in column["levels"]]
        return list(map([*levels, None].__getitem__, column["codes"]))
    numbers = [None if math.isnan(number) else number for number in column["values"]]
    if column["type"] == "duration":
        return [None if time is None else timedelta(milliseconds=time) for time in numbers]
    if column.get("zone"):
        convert = in_zone(column["zone"])
        return [None if time is None else convert(time) for time in numbers]
    if column["type"] == "date":
        epoch = datetime(1970, 1, 1)
        return [None if time is None else epoch + timedelta(milliseconds=time) for time in numbers]
    if all(number is None or number.is_integer() for number in numbers):
        return [None if number is None else int(number) for number in numbers]
    return numbers


def _milliseconds(times: Sequence[Any]) -> "array[float]":
    return array("d", [math.nan if time is None else milliseconds(time) for time in times])


def _numbers(values: Sequence[Any], types: set[type]) -> "array[float] | None":
    """None for integers that would lose digits: those are identifiers, and must stay exact."""
    if float not in types and max(map(abs, filter(None, values)), default=0) > LARGEST_EXACT:
        return None
    if NoneType in types:
        values = [math.nan if value is None else value for value in values]
    try:
        return array("d", values)
    except OverflowError:
        return None


def _categories(keys: Sequence[Any]) -> Json:
    """Numbers the distinct keys by first appearance."""
    distinct = dict.fromkeys(keys)
    distinct.pop(None, None)
    code_of = dict(zip(distinct, range(len(distinct)), strict=True))
    code_of[None] = -1
    codes = array("i", list(map(code_of.__getitem__, keys)))
    return {"type": "category", "codes": codes, "levels": list(distinct)}


def _mixed_categories(values: Sequence[Any]) -> Json:
    # True equals 1 in a dict, but they are different categories.
    keys = [None if value is None else (type(value) is bool, level(value)) for value in values]
    column = _categories(keys)
    return {**column, "levels": [item for _, item in column["levels"]]}
