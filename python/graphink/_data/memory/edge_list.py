"""Edges one by one: tuples, records, or one of networkx's edge views."""

from collections.abc import Iterable, Mapping, Sized
from dataclasses import replace
from itertools import chain, islice
from operator import itemgetter
from typing import Any

from ..._errors import GraphinkError, quote, warn
from ..attributes import snapshot
from ..graph import Columns
from .document import is_element_list, read_document
from .parts import Options, as_record, check_size, from_ends
from .readings import from_table, from_verdict
from .table import table_of_records, table_of_rows
from .verdict import find_shape, sampled_rows

_BATCH = 500_000
"""An iterator may never end, so its size is checked after each this many edges."""


def is_edge_view(data: object) -> bool:
    kind = type(data)
    return kind.__module__.startswith("networkx.") and "Edge" in kind.__name__


def read_edge_view(view: Any, options: Options) -> Columns:
    columns = read_edge_list(view(data=True) if callable(view) else view, options)
    return replace(columns, directed=type(view).__name__.startswith(("Out", "In")))


def is_edge_list(data: object) -> bool:
    return isinstance(data, Iterable) and not isinstance(data, bytes | bytearray | memoryview)


def read_edge_list(data: Iterable[Any], options: Options) -> Columns:
    edges = _collect(data)
    if is_element_list(edges):
        return read_document({"elements": edges}, options)
    if edges and isinstance(edges[0], Mapping):
        return from_table(table_of_records(edges), options)
    if edges and hasattr(edges[0], "_asdict") and len(set(map(type, edges))) == 1:
        return from_table(table_of_records([edge._asdict() for edge in edges]), options)
    if options.format not in (None, "edgelist"):
        return from_table(table_of_rows(edges), options)
    replace(options, format=None).refuse_columns()
    if set(map(type, edges)) <= {tuple, list} and set(map(len, edges)) <= {2}:
        return from_ends(chain.from_iterable(edges), {})
    rows = [_row(edge, position) for position, edge in enumerate(edges)]
    if all(len(row) == 3 and type(row[1]) is type(row[2]) is str for row in rows):
        as_edges = replace(options, format="edgelist")
        found = find_shape(range(3), rows[: sampled_rows(3)], len(rows), as_edges, is_headed=False)
        # In a triple, the relation comes between the ends.
        if (found["source"], found["target"]) != (0, 1):
            return from_verdict(table_of_rows(rows), found, options)
    if _could_be_matrix(edges):
        warn('these three lists are read as (u, v, weight). For a matrix, set format="matrix".')
    ends = chain.from_iterable(map(itemgetter(0, 1), rows))
    return from_ends(ends, snapshot(map(_record, rows)))


def _could_be_matrix(edges: list[Any]) -> bool:
    if len(edges) != 3 or not all(isinstance(row, list) and len(row) == 3 for row in edges):
        return False
    return all(type(row[at]) in (int, float) and row[at] == 0 for at, row in enumerate(edges))


def _collect(data: Iterable[Any]) -> list[Any]:
    if isinstance(data, Sized):
        check_size(0, len(data), so_far=True)
    edges: list[Any] = []
    remaining = iter(data)
    while batch := list(islice(remaining, _BATCH)):
        edges += batch
        check_size(0, len(edges), so_far=True)
    return edges


def _row(edge: Any, position: int) -> tuple[Any, ...]:
    is_row = isinstance(edge, Iterable) and not isinstance(edge, str | bytes | Mapping)
    row = tuple(islice(edge, 5)) if is_row else ()
    if len(row) in (2, 3) or (len(row) == 4 and isinstance(row[3], Mapping)):
        return row
    raise GraphinkError(
        f"cannot read an edge from {quote(edge)}, at position {position:,}. An edge is (u, v),"
        " (u, v, weight) or (u, v, {attributes}). For other rows, set format to"
        ' "matrix" or "adjacency".'
    )


def _record(row: tuple[Any, ...]) -> Mapping[Any, Any]:
    if len(row) == 4:
        return {"key": row[2], **row[3]}
    return as_record(row[2]) if len(row) == 3 else {}
