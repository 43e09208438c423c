"""A data frame's column as an attribute."""

import math
from array import array
from collections.abc import Hashable, Sequence
from datetime import timedelta
from functools import cached_property
from itertools import compress, count
from typing import Any

import narwhals.stable.v2 as nw

from ..._codec import Json, Shared
from .. import shapes
from ..arrow import computable
from ..attributes import Attribute, Raw, detach
from ..columns import encode, encode_categories, encode_dates
from ..zones import shared_zone
from .parts import check_size

_PER_SECOND = {"s": 1, "ms": 10**3, "us": 10**6, "ns": 10**9}


def is_known(data: Any) -> bool:
    return isinstance(
        nw.from_native(computable(data), pass_through=True), nw.DataFrame | nw.LazyFrame
    )


def count_rows(native: Any) -> int:
    frame = nw.from_native(computable(native))
    if isinstance(frame, nw.LazyFrame):
        return int(frame.select(nw.len()).collect().item())
    return len(frame)


def attributes_of(native: Any) -> list[Attribute]:
    """Safe from later changes to the frame, and to the objects in it."""
    frame = nw.from_native(computable(native))
    loaded = frame.collect() if isinstance(frame, nw.LazyFrame) else frame.clone()
    own: Any = nw.from_native(computable(loaded.to_native()))
    return [
        Raw(key, detach(_to_list(series))) if series.dtype == nw.Object else Stored(key, series)
        for key, series in zip(own.columns, own.iter_columns(), strict=True)
    ]


def number_ends(
    source: Attribute, target: Attribute
) -> "tuple[list[Any], tuple[array[int], array[int]]] | None":
    """The nodes by first appearance, and the ends as indices, worked out by the frame's library.

    None unless both columns hold only integers, or only text.
    """
    if not (isinstance(source, Stored) and isinstance(target, Stored)):
        return None
    ends = source.series.alias("node"), target.series.alias("node")
    dtype = ends[0].dtype
    is_plain = dtype == ends[1].dtype and (dtype.is_integer() or dtype == nw.String)
    if not is_plain or any(end.is_empty() or end.null_count() for end in ends):
        return None
    firsts = [
        end.to_frame()
        .with_row_index("at")
        .filter(end.is_first_distinct())
        .with_columns(nw.col("at") * 2 + side)
        for side, end in enumerate(ends)
    ]
    ids = nw.concat(firsts).sort("at")["node"].unique(maintain_order=True).to_list()
    check_size(len(ids), len(ends[0]))
    indices = list(range(len(ids)))
    starts, stops = (
        array("I", end.replace_strict(ids, indices, return_dtype=nw.UInt32).to_list())
        for end in ends
    )
    return ids, (starts, stops)


class Stored:
    """Values that stay in their own library's form until a picture needs them."""

    def __init__(self, key: Hashable, series: "nw.Series[Any]") -> None:
        self.key = key
        self.series = series

    def __reduce__(self) -> tuple[Any, ...]:
        """narwhals' wrapper holds a module, which pickle refuses."""
        return _restore, (self.key, self.series.to_native())

    @property
    def values(self) -> Sequence[Any]:
        return _to_list(self.series)

    @cached_property
    def column(self) -> Shared:
        dtype = self.series.dtype
        if dtype in (nw.Datetime, nw.Date):
            return Shared(self._dates())
        if isinstance(dtype, nw.Duration):
            return Shared(self._durations(_PER_SECOND[dtype.time_unit]))
        if dtype in (nw.Categorical, nw.Enum):
            return Shared(self._categories())
        return Shared(encode(self.values))

    def _dates(self) -> Json:
        times = _to_list(self.series.dt.timestamp("us"))
        values = array("d", (math.nan if time is None else time / 1000 for time in times))
        return encode_dates(values, shared_zone(self.series.drop_nulls().head(1).to_list()))

    def _durations(self, per_second: int) -> Json:
        # pandas has no missing integer.
        ticks = self.series.fill_null(timedelta()).cast(nw.Int64).to_list()
        values = array("d", (tick * 1000 / per_second for tick in ticks))
        for index in compress(count(), self.series.is_null().to_list()):
            values[index] = math.nan
        return {"type": "duration", "values": values}

    def _categories(self) -> Json:
        values = self.values
        distinct = list(dict.fromkeys(values))
        column = encode_categories(distinct, *self._declared())
        code_of = dict(zip(distinct, column["codes"], strict=True))
        return {**column, "codes": array("i", map(code_of.__getitem__, values))}

    def _declared(self) -> tuple[list[Any], bool]:
        declared = shapes.categories_of(self.series.to_native())
        if declared is None and nw.is_ordered_categorical(self.series):
            return self.series.cat.get_categories().to_list(), True
        return declared or ([], False)


def _restore(key: Hashable, native: Any) -> Stored:
    return Stored(key, nw.from_native(native, series_only=True))


def _to_list(series: "nw.Series[Any]") -> list[Any]:
    """Each library has its own marks for a missing value. They all become None."""
    values = series.to_list()
    if series.null_count():
        for index in compress(count(), series.is_null().to_list()):
            values[index] = None
    return values
