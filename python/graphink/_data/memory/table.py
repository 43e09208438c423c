"""Tables of edges: data frames of any library that Narwhals knows, and lists of records."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

from ..._engine import engine
from ..._errors import GraphinkError, quote, warn
from ..attributes import Attribute, by_name, snapshot
from ..graph import Columns
from ..values import simplify
from .parts import Options, assemble, check_size, from_ends, is_instance


@dataclass(frozen=True)
class Table:
    columns: Mapping[str, Attribute]
    is_frame: bool = False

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


def read_frame(frame: Any, options: Options) -> Columns:
    return from_table(table_of_frame(frame, "edges"), options)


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


def from_table(table: Table, options: Options) -> Columns:
    names = list(table.columns)
    found = engine.call(
        "endpointColumns",
        names=names,
        source=_choice(options.source, table),
        target=_choice(options.target, table),
    )
    warn(*found["warnings"])
    ends = names[found["source"]], names[found["target"]]
    source, target = (table.columns[name] for name in ends)
    edges = table.without(*ends)
    if table.is_frame:
        from .series import number_ends

        if numbered := number_ends(source, target):
            return assemble(*numbered, edges=edges)
    return from_ends(chain.from_iterable(zip(source.values, target.values, strict=True)), edges)


def _choice(given: Hashable, table: Table) -> str | int | None:
    """A number is a column's position, unless a column has it as its name."""
    if given is None:
        return None
    name = next((name for name, column in table.columns.items() if column.key == given), None)
    position = simplify(given)
    return name or (position if type(position) is int else str(given))
