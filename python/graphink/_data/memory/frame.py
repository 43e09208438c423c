"""pandas frames, whose index may name the rows of a matrix."""

import sys
from dataclasses import replace
from typing import Any

from ..attributes import Raw
from ..graph import Columns
from .cells import Axes, from_dense
from .parts import Options, is_instance, with_reading
from .readings import from_verdict, read_frame
from .table import NUMERIC, Table, table_of_frame, with_index_as_columns
from .verdict import find_shape, sampled_rows


def is_pandas(data: object) -> bool:
    return is_instance(data, "pandas", "DataFrame")


def read_pandas(frame: Any, options: Options) -> Columns:
    if options.names_ends or options.format == "edgelist":
        return read_frame(frame, options)
    index = frame.index
    top = with_index_as_columns(frame.head(sampled_rows(frame.shape[1])))
    is_counted = index.equals(sys.modules["pandas"].RangeIndex(len(index)))
    # An index with no name is not among the columns, and heads them as it does in a file.
    is_apart = top.shape[1] == frame.shape[1] and not is_counted
    keys, rows = top.columns.tolist(), top.to_numpy(object).tolist()
    if is_apart:
        keys, rows = ["", *keys], [[index[at], *row] for at, row in enumerate(rows)]
    is_square = len(keys) == len(frame) and keys == list(range(len(frame)))
    is_bare = is_counted and is_square and all(dtype.kind in NUMERIC for dtype in frame.dtypes)
    is_pivot = frame.columns.name is not None and index.nlevels == 1
    is_grid = is_bare or is_pivot
    found = find_shape(keys, rows, len(frame), options, is_grid=is_grid, is_headed=not is_bare)
    if found["kind"] == "matrix":
        is_in_index = len(keys) == frame.shape[1] + 1
        is_in_column = found["isLabelled"] and not is_in_index
        cells = frame.iloc[:, 1:] if is_in_column else frame
        if all(dtype.kind in NUMERIC for dtype in cells.dtypes):
            labels = frame.iloc[:, 0] if is_in_column else index if is_in_index else None
            axes = Axes(
                cells.shape,
                None if labels is None else labels.tolist(),
                None if is_bare else cells.columns.tolist(),
            )
            return with_reading(from_dense(_numbers(cells), axes, options), found["reading"])
    table = table_of_frame(frame, "edges")
    if not is_apart:
        return from_verdict(table, found, options)
    indexed = Table({"": Raw("", index.tolist()), **table.columns}, is_frame=True)
    graph = from_verdict(indexed, found, options)
    kept = {target: Table(named).without("") for target, named in graph.attributes.items()}
    return replace(graph, attributes=kept)


def _numbers(frame: Any) -> Any:
    cells = frame.to_numpy()
    return cells if cells.dtype.kind in NUMERIC else frame.to_numpy(float, na_value=float("nan"))
