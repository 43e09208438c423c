"""NumPy arrays and SciPy's sparse matrices."""

from dataclasses import replace
from typing import Any

from ..._errors import GraphinkError
from ..attributes import Raw
from ..graph import Columns
from .cells import Axes, from_arrays, from_dense
from .parts import Options, check_size, is_instance, with_reading
from .readings import from_verdict
from .table import NUMERIC, Table
from .verdict import find_shape, sampled_rows


def is_array(data: object) -> bool:
    return is_instance(data, "numpy", "ndarray")


def read_array(data: Any, options: Options) -> Columns:
    if data.ndim != 2 or data.dtype.kind == "c":
        raise GraphinkError(
            f"cannot read a graph from an array of {data.dtype} with shape {data.shape}. Pass a"
            " matrix of real numbers, or a row for each edge: (u, v) or (u, v, weight)."
        )
    height, width = data.shape
    is_numeric = data.dtype.kind in NUMERIC
    if height == width == 0:
        return from_dense(data, Axes(data.shape), options)
    rows = data[: sampled_rows(width)].tolist()
    found = find_shape(range(width), rows, height, options, is_grid=is_numeric, is_headed=False)
    if found["kind"] == "matrix" and is_numeric:
        return with_reading(from_dense(data, Axes(data.shape), options), found["reading"])
    check_size(0, height, so_far=True)
    ends = {found.get("source"), found.get("target")}
    keys = ["value" if width == 3 and at == 2 and at not in ends else at for at in range(width)]
    columns = {str(key): Raw(key, _values(data[:, at], at in ends)) for at, key in enumerate(keys)}
    return from_verdict(Table(columns, is_headed=False), found, options)


def _values(column: Any, are_nodes: bool) -> list[Any]:
    """Weights make floats of the nodes beside them."""
    is_float = are_nodes and column.dtype.kind == "f"
    if is_float and (abs(column) < 2**53).all() and (column % 1 == 0).all():
        column = column.astype("int64")
    return list(column.ravel().tolist()[0] if column.ndim > 1 else column.tolist())


def is_sparse(data: object) -> bool:
    return is_instance(data, "scipy.sparse", "sparray", "spmatrix")


def read_sparse(data: Any, options: Options) -> Columns:
    if len(data.shape) != 2 or data.dtype.kind not in NUMERIC:
        raise GraphinkError(
            f"a matrix has rows and columns of real numbers, but this one holds {data.dtype}"
            f" and has shape {data.shape}."
        )
    height, width = data.shape
    check_size(height if height == width else height + width, data.nnz // 2, so_far=True)
    tidy = data.tocsr(copy=True)
    tidy.sum_duplicates()
    tidy.eliminate_zeros()
    cells = tidy.tocoo()
    found = find_shape([], [], height, replace(options, format="matrix"), is_headed=False)
    graph = from_arrays(cells.row, cells.col, cells.data, Axes(data.shape), options)
    return with_reading(graph, found["reading"])
