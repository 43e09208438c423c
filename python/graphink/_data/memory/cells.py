"""The cells of a matrix as a graph. The engine matches rows to columns, and finds direction."""

import sys
from array import array
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from ..._errors import GraphinkError, quote, warn
from ..attributes import Attribute, Raw
from ..graph import Columns
from ..values import simplify
from .parts import Options, assemble, check_size
from .verdict import as_text, ask


@dataclass(frozen=True)
class Axes:
    shape: tuple[int, int]
    rows: Sequence[Any] | None = None
    """The rows' names, if they have any."""
    columns: Sequence[Any] | None = None


def from_dense(data: Any, axes: Axes, options: Options) -> Columns:
    numpy = sys.modules["numpy"]
    matrix = numpy.asarray(data.filled(0) if hasattr(data, "filled") else data)
    check_size(len(matrix), int(numpy.count_nonzero(matrix)) // 2, so_far=True)
    rows, columns = matrix.nonzero()
    return from_arrays(rows, columns, matrix[rows, columns], axes, options)


def from_arrays(rows: Any, columns: Any, weights: Any, axes: Axes, options: Options) -> Columns:
    """The cells that are not zero, row by row, in NumPy arrays."""
    known = weights == weights
    if not known.all():
        warn(f"the matrix has NaN in {int((~known).sum()):,} of its cells. Those make no edge.")
        rows, columns, weights = rows[known], columns[known], weights[known]
    graph, kept = _connect(
        array("I", rows.astype("uint32").tobytes()),
        array("I", columns.astype("uint32").tobytes()),
        array("d", weights.astype("float64").tobytes()),
        axes,
        options,
    )
    if weights.dtype.kind == "b":
        return graph
    return _weighted(graph, (weights if kept is None else weights[kept]).tolist())


def from_columns(columns: Sequence[Attribute], axes: Axes, options: Options) -> Columns:
    """A table's columns, of any type. A missing value makes no edge."""
    source, target, weights = array("I"), array("I"), []
    for row, cells in enumerate(zip(*(column.values for column in columns), strict=True)):
        for column, cell in enumerate(cells):
            if weight := _number(cell):
                source.append(row)
                target.append(column)
                weights.append(weight)
        check_size(0, len(weights) // 2 if row % 256 == 0 else 0, so_far=True)
    graph, kept = _connect(source, target, array("d", weights), axes, options)
    return _weighted(graph, weights if kept is None else [weights[at] for at in kept])


def _number(cell: object) -> float | None:
    simple = simplify(cell)
    if simple is None or isinstance(simple, int | float):
        return simple and simple * 1
    number = _entry(as_text(simple))
    if number != number:
        raise GraphinkError(f"a matrix holds numbers, but this one has {quote(cell)}.")
    return number


@lru_cache(maxsize=1024)
def _entry(text: str) -> float:
    """Text in a matrix, such as "x" or "-", counts as it does in a file."""
    return float(ask("matrixEntry", cell=text)["value"][0])


def _weighted(graph: Columns, weights: list[Any]) -> Columns:
    edges = {"weight": Raw("weight", weights)}
    return replace(graph, attributes={**graph.attributes, "edges": edges})


def _connect(
    source: "array[int]", target: "array[int]", weight: "array[float]", axes: Axes, options: Options
) -> tuple[Columns, Any]:
    """The graph, and the cell of each of its edges unless all cells are edges."""
    height, width = axes.shape
    found = ask(
        "matrixEdges",
        source=source,
        target=target,
        weight=weight,
        rowCount=height,
        columnCount=width,
        rowNames=None if axes.rows is None else list(map(as_text, axes.rows)),
        columnNames=None if axes.columns is None else list(map(as_text, axes.columns)),
        directed=options.directed,
    )
    rows: Sequence[Any] = range(height) if axes.rows is None else axes.rows
    columns: Sequence[Any] = range(width) if axes.columns is None else axes.columns
    if found.get("needsPrefixes"):
        rows, columns = [f"row {name}" for name in rows], [f"column {name}" for name in columns]
    added = [name for name, node in zip(columns, found["places"], strict=True) if node >= height]
    ids = columns if found.get("isNamedByColumns") else [*rows, *added]
    modes = {"mode": Raw("mode", [1] * height + [2] * width)} if found["isTwoMode"] else {}
    ends = found["source"], found["target"]
    graph = assemble(ids, ends, directed=found["directed"], nodes=modes)
    anonymous = axes.rows is None and axes.columns is None
    return replace(graph, anonymous=anonymous, reading=found["reading"]), found.get("kept")
