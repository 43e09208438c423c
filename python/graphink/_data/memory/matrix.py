"""NumPy arrays, SciPy's sparse matrices, and pandas frames that are matrices."""

import sys
from array import array
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..._errors import GraphinkError, warn
from ..attributes import Raw
from ..graph import Columns
from .edge_list import read_edge_list
from .parts import Options, assemble, check_size, is_instance

_NUMERIC = "biuf"
_ROUNDING = 1e-12
"""A computed matrix, such as one of correlations, is symmetric only to its last digits."""


def is_array(data: object) -> bool:
    return is_instance(data, "numpy", "ndarray")


def read_array(data: Any, options: Options) -> Columns:
    is_square = data.ndim == 2 and data.shape[0] == data.shape[1]
    if is_square and data.dtype.kind in _NUMERIC:
        return replace(_from_dense(data, range(len(data)), options), anonymous=True)
    if data.ndim != 2 or data.shape[1] not in (2, 3) or data.dtype.kind == "c":
        raise GraphinkError(
            f"cannot read a graph from an array of {data.dtype} with shape {data.shape}. Pass a"
            " square matrix of real numbers, or a row for each edge: (u, v) or (u, v, weight)."
        )
    check_size(0, len(data), so_far=True)
    ends = data[:, :2]
    if data.dtype.kind == "f" and (abs(ends) < 2**53).all() and (ends % 1 == 0).all():
        # The weights made floats of the nodes beside them.
        ends = ends.astype("int64")
    columns = (*ends.T.tolist(), *data[:, 2:].T.tolist())
    return read_edge_list(zip(*columns, strict=True), options)


def is_sparse(data: object) -> bool:
    return is_instance(data, "scipy.sparse", "sparray", "spmatrix")


def read_sparse(data: Any, options: Options) -> Columns:
    size = data.shape[0]
    if data.shape != (size, size) or data.dtype.kind not in _NUMERIC:
        raise GraphinkError(
            f"an adjacency matrix is square and holds real numbers, but this one holds {data.dtype}"
            f" and has shape {data.shape}."
        )
    check_size(size, data.nnz // 2, so_far=True)
    tidy = data.tocsr(copy=True)
    tidy.sum_duplicates()
    tidy.eliminate_zeros()
    cells = tidy.tocoo()
    columns = _from_cells(range(size), cells.row, cells.col, cells.data, options)
    return replace(columns, anonymous=True)


def is_labelled_matrix(data: Any) -> bool:
    if not is_instance(data, "pandas", "DataFrame") or data.shape[0] != data.shape[1]:
        return False
    numeric = all(dtype.kind in _NUMERIC for dtype in data.dtypes)
    return numeric and data.index.is_unique and set(data.index) == set(data.columns)


def read_labelled_matrix(frame: Any, options: Options) -> Columns:
    cells = frame.reindex(columns=frame.index).to_numpy()
    if cells.dtype.kind not in _NUMERIC:
        cells = frame.reindex(columns=frame.index).to_numpy(float, na_value=float("nan"))
    return _from_dense(cells, frame.index.tolist(), options)


def _from_dense(data: Any, ids: Sequence[Any], options: Options) -> Columns:
    numpy = sys.modules["numpy"]
    matrix = numpy.asarray(data.filled(0) if hasattr(data, "filled") else data)
    check_size(len(ids), int(numpy.count_nonzero(matrix)) // 2, so_far=True)
    rows, columns = matrix.nonzero()
    return _from_cells(ids, rows, columns, matrix[rows, columns], options)


def _from_cells(
    ids: Sequence[Any], rows: Any, columns: Any, weights: Any, options: Options
) -> Columns:
    """The cells are those that are not zero, row by row."""
    known = weights == weights
    if not known.all():
        warn(f"the matrix has NaN in {int((~known).sum()):,} of its cells. Those make no edge.")
        rows, columns, weights = rows[known], columns[known], weights[known]
    directed = bool(options.directed)
    if not directed:
        mirrored = _mirrored(len(ids), rows.astype("int64"), columns.astype("int64"), weights)
        directed = options.directed is None and not mirrored.all()
        if not directed:
            kept = ~mirrored | (rows <= columns)
            rows, columns, weights = rows[kept], columns[kept], weights[kept]
    check_size(len(ids), len(rows))
    ends = (
        array("I", rows.astype("uint32").tobytes()),
        array("I", columns.astype("uint32").tobytes()),
    )
    edges = {} if weights.dtype.kind == "b" else {"weight": Raw("weight", weights.tolist())}
    return assemble(ids, ends, directed=directed, edges=edges)


def _mirrored(size: int, rows: Any, columns: Any, weights: Any) -> Any:
    """For each cell, whether the one across the diagonal is the same."""
    places, opposite = rows * size + columns, columns * size + rows
    found = places.searchsorted(opposite).clip(max=len(places) - 1)
    same = sys.modules["numpy"].isclose(weights[found], weights, rtol=_ROUNDING, atol=0)
    return (places[found] == opposite) & same
