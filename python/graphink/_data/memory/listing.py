"""The forms in which users list nodes: a table, a dict or a list."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ..._engine import engine
from ..._errors import GraphinkError, quote
from .. import shapes
from ..attributes import Attribute, snapshot
from ..graph import Columns
from .parts import as_node_record, is_instance
from .table import Table, is_frame, table_of_frame, table_of_records

Listing = tuple[Sequence[Any], Mapping[str, Attribute]]
"""Nodes, and their attributes."""


def list_nodes(data: Any, graph: Columns) -> Listing:
    if is_frame(data):
        return _from_frame(data, graph)
    if isinstance(data, Mapping):
        return list(data), snapshot(map(as_node_record, data.values()))
    if is_instance(data, "pandas", "Series"):
        return _from_frame(data.to_frame("value" if data.name is None else data.name), graph)
    if not isinstance(data, Iterable) or isinstance(data, bytes):
        raise GraphinkError(f"expected a table, a dict, a list or a file, not {quote(data)}.")
    items = shapes.to_list(data)
    if items and isinstance(items[0], Mapping):
        return _from_table(table_of_records(items))
    if items and all(map(_is_node_with_record, items)):
        return [node for node, _ in items], snapshot(record for _, record in items)
    return items, {}


def _is_node_with_record(item: object) -> bool:
    return isinstance(item, tuple | list) and len(item) == 2 and isinstance(item[1], Mapping)


def _from_frame(frame: Any, graph: Columns) -> Listing:
    """A pandas frame may keep its ids in its index. Whichever names more of the nodes is taken."""
    table = table_of_frame(frame, "nodes")
    if not is_instance(frame, "pandas", "DataFrame"):
        return _from_table(table)
    index = frame.index.tolist()
    by_index = index, table.without(*frame.index.names)
    if not table.columns:
        return by_index
    by_column = _from_table(table)
    if graph.anonymous:
        names = {node for node in by_column[0] if isinstance(node, str)}
        return by_column if index == list(range(len(names))) else by_index
    known = set(map(str, graph.ids.values))
    in_column, in_index = (len(known.intersection(map(str, ids))) for ids in (by_column[0], index))
    return by_index if in_index > in_column else by_column


def _from_table(table: Table) -> Listing:
    names = list(table.columns)
    name = names[engine.call("idColumn", names=names)]
    return table.columns[name].values, table.without(name)
