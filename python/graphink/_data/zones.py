"""A `tzinfo` to and from the Zone of src/core/data/zone.ts, since the engine knows no zones."""

import math
from bisect import bisect_right
from collections.abc import Callable, Iterable
from datetime import date, datetime, timedelta, timezone, tzinfo
from itertools import pairwise
from zoneinfo import ZoneInfo

from .._codec import Json

_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
_DAY = 86_400
_MARGIN = 366 * _DAY
"""Axes and calendar steps reach beyond the data."""
_STEP = 6 * _DAY
"""No zone has changed its offset and changed it back in less time."""
_EARLIEST, _LATEST = (
    int(datetime(year, 1, 1, tzinfo=timezone.utc).timestamp()) for year in (1800, 9999)
)


def shared_zone(days: Iterable[object]) -> tzinfo | None:
    """The zone of all these times; UTC if they have several, and None if any has none."""
    # pytz has an object for each offset of a zone, and dateutil's cannot be hashed.
    zones = {id(zone): zone for zone in (getattr(day, "tzinfo", None) for day in days)}
    known = [zone for zone in zones.values() if zone is not None]
    if not known or len(known) < len(zones):
        return None
    return known[0] if len(set(map(_name, known))) == 1 else timezone.utc


def describe_zone(zone: tzinfo, times: Iterable[float]) -> Json:
    """With its transitions over the span of `times`, which are milliseconds since 1970."""

    def offset(second: int) -> int:
        ahead = (_EPOCH + timedelta(seconds=second)).astimezone(zone).utcoffset()
        return round((ahead or timedelta()).total_seconds() * 1000)

    known = list(filter(math.isfinite, times)) or [0]
    start, stop = (
        min(max(int(end), _EARLIEST), _LATEST)
        for end in (min(known) / 1000 - _MARGIN, max(known) / 1000 + _MARGIN)
    )
    is_fixed = isinstance(zone, timezone)
    probes = ((at, offset(at)) for at in range(start, start if is_fixed else stop, _STEP))
    changes = [
        before + bisect_right(range(before, after), False, key=_differs(offset, old))
        for (before, old), (after, new) in pairwise(probes)
        if old != new
    ]
    return {
        "name": _name(zone),
        "transitions": [second * 1000 for second in changes],
        "offsets": list(map(offset, [start, *changes])),
    }


def in_zone(zone: Json) -> Callable[[float], datetime]:
    """Turns milliseconds into a time in the named zone, or at its offset if the name is unknown."""
    try:
        named: tzinfo | None = ZoneInfo(zone["name"])
    except (KeyError, ValueError, OSError):
        named = None

    def convert(time: float) -> datetime:
        offset = zone["offsets"][bisect_right(zone["transitions"], time)]
        moment = _EPOCH + timedelta(milliseconds=time)
        return moment.astimezone(named or timezone(timedelta(milliseconds=offset)))

    return convert


def localize(day: date, zone: tzinfo) -> datetime:
    moment = day if isinstance(day, datetime) else datetime(day.year, day.month, day.day)
    # A zone from pytz gives the right offset only through its own method.
    attach = getattr(zone, "localize", None)
    return attach(moment) if attach else moment.replace(tzinfo=zone)


def _differs(offset: Callable[[int], int], old: int) -> Callable[[int], bool]:
    return lambda second: offset(second) != old


def _name(zone: tzinfo) -> str:
    """zoneinfo, pytz and dateutil each keep it in a place of their own."""
    for attribute in ("key", "zone", "_filename"):
        if isinstance(name := getattr(zone, attribute, None), str):
            return "local time" if name == "/etc/localtime" else name.rpartition("zoneinfo/")[2]
    offset = zone.utcoffset(None)
    return "local time" if offset is None else str(timezone(offset))
