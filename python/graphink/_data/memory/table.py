"""Tables: data frames of any library that Narwhals knows, and lists of records."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from ..._errors import GraphinkError, quote
from ..attributes import Attribute, Raw, by_name, snapshot
from .parts import check_size, is_instance

NUMERIC = "biuf"
"""NumPy's kinds of real number."""


@dataclass(frozen=True)
class Table:
    columns: Mapping[str, Attribute]
    is_frame: bool = False
    is_headed: bool = True

    def without(self, *names: str) -> dict[str, Attribute]:
        return {name: column for name, column in self.columns.items() if name not in names}


def is_frame(data: object) -> bool:
    if is_instance(data, "pandas", "DataFrame"):
        return True
    if not hasattr(type(data), "columns"):
        return False
    # Narwhals takes a while to load, and most graphs are not tables.
    from .series import is_known

    return is_known(data)


def table_of_frame(frame: Any, target: str) -> Table:
    """A lazy frame is counted before it is collected."""
    from .series import attributes_of, count_rows

    if is_instance(frame, "pandas", "DataFrame"):
        frame = with_index_as_columns(frame)
    rows = count_rows(frame)
    check_size(*((rows, 0) if target == "nodes" else (0, rows)), so_far=True)
    return Table(by_name(attributes_of(frame)), is_frame=True)


def with_index_as_columns(frame: Any) -> Any:
    """An index with names holds data, such as the two ends after a `groupby`."""
    if not frame.columns.is_unique:
        twice = frame.columns[frame.columns.duplicated()][0]
        raise GraphinkError(f"the table has two columns called {quote(twice)}. Rename one.")
    names = frame.index.names
    is_data = len(names) > 1 or names[0] is not None
    return frame.reset_index(drop=not is_data or any(name in frame.columns for name in names))


def table_of_records(records: Sequence[Any]) -> Table:
    for position, record in enumerate(records):
        if not isinstance(record, Mapping):
            raise GraphinkError(
                f"expected a dict at position {position:,}, like the first, not {quote(record)}."
            )
    return Table(snapshot(iter(records)))


def table_of_rows(rows: Sequence[Any]) -> Table:
    for position, row in enumerate(rows):
        if not isinstance(row, Iterable) or isinstance(row, str | bytes):
            raise GraphinkError(f"expected a row at position {position:,}, not {quote(row)}.")
    columns = [Raw(at, list(cells)) for at, cells in enumerate(zip_longest(*rows))]
    return Table(by_name(columns), is_headed=False)


def head(column: Attribute, count: int) -> Sequence[Any]:
    """The first values, without converting the rest of a frame's column."""
    series = getattr(column, "series", None)
    if series is None:
        return column.values[:count]
    from .series import Stored

    return Stored(column.key, series.head(count)).values
