"""Graphs from tables that list who appears with whom. The engine does the counting."""

from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from typing import Any

from .._codec import Json
from .._engine import engine
from .._errors import GraphinkError, quote, warn, within
from . import shapes
from .arrow import computable
from .columns import encode
from .files import _load, is_file, to_columns
from .frame_files import is_frame_file, read_frame_file
from .graph import Graph


def cooccurrence(
    table: Any, members: str, *, by: str | None = None, sep: str | None = None
) -> Graph:
    """The graph of the values that appear together, such as the authors of papers.

    An edge's `weight` is the number of cells, or groups, that both its ends are in. A node's
    `count` is the number that it is in.

    Args:
        table: A data frame, a list of dicts, a dict of columns, or a CSV, Parquet or Feather file.
        members: The column whose values become the nodes. A cell may hold a list of them.
        by: The column whose values group the rows, such as the event that each person went to.
        sep: What separates the members within a cell of text.

    >>> papers = pd.DataFrame({"authors": ["Ada; Bo", "Ada; Bo; Cy"]})
    >>> gi.cooccurrence(papers, "authors", sep=";").edge_count
    3
    """
    if not isinstance(sep, str | None):
        raise GraphinkError(f'sep: expected text such as ";", not {quote(sep)}.')
    names = {"members": members} if by is None else {"members": members, "by": by}
    for option, name in names.items():
        if not isinstance(name, str | int):
            raise GraphinkError(f"{option}: expected the name of one column, not {quote(name)}.")
    graph = _count(table, names, {} if sep is None else {"sep": sep})
    warn(*graph["warnings"])
    return Graph(to_columns(graph))


def _count(table: Any, names: Mapping[str, Hashable], options: Json) -> Any:
    if is_frame_file(table):
        table = read_frame_file(table, "edges")
    elif is_file(table):
        name, contents = _load(table)
        with within(name or "the open file"):
            return engine.call("cooccurrenceInFile", contents=contents, **names, **options)
    cells = _cells(table, names)
    if len(set(map(len, cells))) > 1:
        raise GraphinkError("members and by must be columns of the same length.")
    columns = (encode(list(map(_listed, column))) for column in cells)
    return engine.call("cooccurrence", **dict(zip(names, columns, strict=True)), **options)


def _listed(cell: object) -> object:
    """A set's own order changes from run to run, and the layout would with it."""
    return sorted(cell, key=str) if isinstance(cell, Set) else cell


def _cells(table: Any, names: Mapping[str, Hashable]) -> list[Sequence[Any]]:
    if isinstance(table, Mapping) and all(map(shapes.is_per_element, table.values())):
        _check_names(names, table)
        return [shapes.to_list(table[name]) for name in names.values()]
    if isinstance(table, list | tuple) and all(isinstance(row, Mapping) for row in table):
        if table:
            _check_names(names, {key: None for row in table for key in row})
        return [[row.get(name) for row in table] for name in names.values()]
    return _frame_cells(table, names)


def _frame_cells(table: Any, names: Mapping[str, Any]) -> list[Sequence[Any]]:
    # Importing Narwhals is left to those who have tables.
    import narwhals.stable.v2 as nw

    from .memory.series import attributes_of, is_known
    from .memory.table import with_index_as_columns

    if nw.dependencies.is_pandas_dataframe(table):
        table = with_index_as_columns(table)
    if not is_known(table):
        raise GraphinkError(
            "table: expected a data frame, a list of dicts, a dict of columns or a file, not"
            f" {quote(table)}."
        )
    frame = nw.from_native(computable(table))
    _check_names(names, frame.collect_schema())
    wanted = frame.select(nw.col(*dict.fromkeys(names.values()))).to_native()
    values = {column.key: column.values for column in attributes_of(wanted)}
    return [values[name] for name in names.values()]


def _check_names(names: Mapping[str, Hashable], columns: Iterable[Hashable]) -> None:
    known = list(columns)
    for option, name in names.items():
        if name not in known:
            choices = ", ".join(map(quote, known))
            raise GraphinkError(f"{option}: no column {quote(name)}. The columns are {choices}.")
