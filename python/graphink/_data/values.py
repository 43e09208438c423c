"""Any Python value, reduced to one that a column can hold. NumPy and pandas are never imported."""

import math
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

LARGEST_EXACT = 2**53
"""Past this, a JavaScript number drops digits."""

_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
_MILLISECOND = timedelta(milliseconds=1)


def simplify(value: Any) -> Any:
    """None if missing; otherwise a bool, int, float, str or date, or a tuple of levels."""
    if value is None or type(value) in (str, int, bool):
        return value
    if isinstance(value, float):
        return None if math.isnan(value) else float(value)
    if isinstance(value, str):
        return str.__str__(value)
    if isinstance(value, tuple | list):
        return tuple(map(_member, value))
    if type(value).__name__ in ("NAType", "NaTType", "MaskedConstant"):
        return None
    if isinstance(value, date):
        return value
    if hasattr(value, "dtype") and hasattr(value, "tolist"):
        return _from_numpy(value)
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Decimal):
        return _from_decimal(value)
    if isinstance(value, Real):
        return simplify(float(value))
    return _text(value)


def simplify_or_duration(value: Any) -> Any:
    """Like `simplify`, which would turn a duration into text."""
    if type(value).__name__ == "timedelta64":
        return value.astype("m8[us]").tolist()
    return value if isinstance(value, timedelta) else simplify(value)


def level(simple: Any) -> Any:
    """A simplified value as a category: dates and integers too long for a number become text."""
    if isinstance(simple, date):
        return simple.isoformat()
    if isinstance(simple, int) and abs(simple) > LARGEST_EXACT:
        # Unlike str(), Decimal has no limit on digits.
        return str(Decimal(simple))
    return simple


def constant(value: object) -> Any:
    """An option's value as plain data. A date or a duration is the number that a column holds."""
    simple = simplify_or_duration(value)
    return milliseconds(simple) if isinstance(simple, date | timedelta) else level(simple)


def is_local_time(simple: object) -> bool:
    return isinstance(simple, date) and getattr(simple, "tzinfo", None) is None


def comparand(value: object) -> Any:
    """A value to compare data with. As text, a time with no zone is read in the data's zone, and a
    duration cannot be mistaken for a plain number."""
    simple = simplify(value)
    return level(simple) if is_local_time(simple) else constant(simple)


def milliseconds(day: date | timedelta) -> float:
    """A date's are since 1970. With no zone it is read as UTC, so that it shows as written."""
    if isinstance(day, timedelta):
        return day / _MILLISECOND
    moment = day if isinstance(day, datetime) else datetime(day.year, day.month, day.day)
    if moment.utcoffset() is None:
        moment = moment.replace(tzinfo=timezone.utc)
    return (moment - _EPOCH) / _MILLISECOND


def _from_decimal(value: Decimal) -> int | float | None:
    """Databases keep long ids as decimals, and those must stay exact."""
    if value.is_nan():
        return None
    is_long_id = value.as_tuple().exponent == 0 and value.copy_abs() > LARGEST_EXACT
    return int(value) if is_long_id else float(value)


def _from_numpy(value: Any) -> Any:
    kind = getattr(value.dtype, "kind", None)
    if kind in ("M", "m") and value.ndim == 0:
        # In nanoseconds, NumPy would give a bare integer.
        value = value.astype(f"{kind}8[us]")
    native = value.tolist()
    if type(native) is type(value):
        # Python has no counterpart of a long double.
        return simplify(float(value)) if kind == "f" else _text(value)
    return simplify(native)


def _member(value: object) -> Any:
    """Levels do not nest."""
    if isinstance(value, tuple | list):
        return _text(value)
    simple = simplify(value)
    return _text(value) if isinstance(simple, tuple) else level(simple)


def _text(value: object) -> str:
    try:
        return str(value)
    except Exception:
        # One odd object in a tooltip should not cost the picture.
        return object.__repr__(value)
