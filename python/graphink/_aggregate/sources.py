"""Files as tables, opened lazily by a library that can scan more than fits in memory."""

import os
from importlib import import_module
from pathlib import Path
from typing import Any

import narwhals.stable.v2 as nw

from .._data.files import is_file
from .._data.frame_files import format_of, has, read_frame_file, reporting
from .._data.read import read
from .._errors import GraphinkError, within


def open_files(edges: Any, nodes: Any) -> tuple[Any, Any]:
    """Both as tables of one library: that of the one which is a table already, if either is."""
    if is_file(edges):
        with within("edges"):
            edges = _open(edges, "edges", _library_of(nodes))
    if is_file(nodes):
        with within("nodes"):
            nodes = _open(nodes, "nodes", _library_of(edges))
    return edges, nodes


def _library_of(table: Any) -> str | None:
    frame = nw.from_native(table, pass_through=True)
    return str(frame.implementation) if isinstance(frame, nw.DataFrame | nw.LazyFrame) else None


def _open(file: Any, target: str, library: str | None) -> Any:
    kind = format_of(file)
    if kind is None:
        return _in_library(_node_columns(file), library)
    library = library or next(filter(has, ("polars", "pyarrow")), None)
    is_scanned = library == "polars" or (library == "duckdb" and kind == "Parquet")
    path = Path(file).expanduser() if isinstance(file, str | os.PathLike) else None
    if path is None or not path.is_file() or not is_scanned:
        table = read_frame_file(file, target)
        if library in (None, _library_of(table)):
            return table
        return _in_library(_frame_columns(table), library)
    with within(path.name), reporting(kind):
        if library == "duckdb":
            return import_module("duckdb").read_parquet(str(path))
        polars = import_module("polars")
        frame = (polars.scan_parquet if kind == "Parquet" else polars.scan_ipc)(path, glob=False)
        frame.collect_schema()
        return frame.drop("__index_level_0__", strict=False)


def _node_columns(file: Any) -> dict[str, Any]:
    graph = read(file, format="nodelist")._columns
    columns = {name: item.values for name, item in graph.attributes["nodes"].items()}
    return {**columns, "id": graph.ids.values}


def _frame_columns(table: Any) -> dict[str, Any]:
    from .._data.memory.series import attributes_of
    from .._data.memory.table import with_index_as_columns

    if nw.dependencies.is_pandas_dataframe(table):
        table = with_index_as_columns(table)
    return {str(column.key): column.values for column in attributes_of(table)}


def _in_library(columns: dict[str, Any], library: Any) -> Any:
    if library in ("pandas", "polars", "pyarrow"):
        return nw.from_dict(columns, backend=library).to_native()
    if library in ("duckdb", "dask"):
        backend: Any = "pyarrow" if library == "duckdb" else "pandas"
        return nw.from_dict(columns, backend=backend).lazy(library).to_native()
    raise GraphinkError("open this file with the library that holds the other table.")
