"""Arrow has several layouts for one kind of value, and computes on only some of them."""

import sys
from typing import Any


def computable(data: Any) -> Any:
    """An Arrow table or batch, or a pandas frame backed by Arrow, in layouts that can be filtered
    and joined. Anything else is returned as it is."""
    arrow, pandas = sys.modules.get("pyarrow"), sys.modules.get("pandas")
    if arrow is None:
        return data
    if isinstance(data, arrow.RecordBatch):
        data = arrow.Table.from_batches([data])
    if isinstance(data, arrow.Table):
        for index, column in enumerate(data.columns):
            if (plain := _column(arrow, column)) is not column:
                data = data.set_column(index, data.field(index).name, plain)
    elif pandas is not None and isinstance(data, pandas.DataFrame):
        for index, dtype in enumerate(data.dtypes):
            kind = getattr(dtype, "pyarrow_dtype", None)
            if kind is not None and _plain_type(arrow, kind) != kind:
                plain = _column(arrow, arrow.array(data.iloc[:, index].array))
                data = data.copy(deep=False)
                data.isetitem(index, pandas.arrays.ArrowExtensionArray(plain))
    return data


def _column(arrow: Any, column: Any) -> Any:
    if column.type == arrow.month_day_nano_interval():
        return _durations(arrow, column)
    plain = _plain_type(arrow, column.type)
    if plain == column.type:
        return column
    # Arrow's casts from list views give wrong offsets, and some other casts are missing.
    if "list_view" not in str(column.type):
        try:
            return column.cast(plain)
        except arrow.ArrowNotImplementedError:
            pass
    return arrow.chunked_array([arrow.array(column.to_pylist(), plain)])


def _durations(arrow: Any, column: Any) -> Any:
    """DuckDB's intervals, unless some count months, which have no one length."""
    spans = column.to_pylist()
    if any(span and span.months for span in spans):
        return column
    lengths = [span and span.days * 86_400_000_000 + span.nanoseconds // 1000 for span in spans]
    return arrow.chunked_array([arrow.array(lengths, arrow.duration("us"))])


def _plain_type(arrow: Any, kind: Any) -> Any:
    """Goes by the type's name, since older versions lack the newer types' tests."""
    name = str(kind).partition("<")[0].partition("(")[0]
    if name == "string_view":
        return arrow.large_string()
    if name == "binary_view":
        return arrow.large_binary()
    if name == "halffloat":
        return arrow.float32()
    if name in ("decimal32", "decimal64"):
        return arrow.decimal128(kind.precision, kind.scale)
    if name == "run_end_encoded":
        return _plain_type(arrow, kind.value_type)
    if name == "dictionary":
        values = _plain_type(arrow, kind.value_type)
        is_kept = values == kind.value_type and arrow.types.is_signed_integer(kind.index_type)
        return kind if is_kept else arrow.dictionary(arrow.int32(), values, kind.ordered)
    if name == "struct":
        return arrow.struct([field.with_type(_plain_type(arrow, field.type)) for field in kind])
    if name.endswith(("list", "list_view")):
        items = _plain_type(arrow, kind.value_type)
        return kind if items == kind.value_type and "view" not in name else arrow.large_list(items)
    return kind
