"""The forms in which users list nodes: a table, a dict or a list."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

from ..._engine import engine
from ..._errors import GraphinkError, quote
from .. import shapes
from ..attributes import Attribute, snapshot
from ..graph import Columns
from .parts import as_node_record, is_instance
from .table import Table, head, is_frame, table_of_frame, table_of_records
from .verdict import as_text, ask, column_choice, sampled_rows

Listing = tuple[Sequence[Any], Mapping[str, Attribute]]
"""Nodes, and their attributes."""
_INDEX = "the index. Change with `nodeId`."
_Found = tuple[Listing, Mapping[str, str]]
"""A listing, and what `graph.reading` says of it."""


def find_nodes(data: Any, graph: Columns, node_id: Hashable) -> _Found:
    if isinstance(data, Columns):
        return _from_node_file(data, graph, node_id)
    if is_frame(data):
        return _from_frame(data, graph, node_id)
    if isinstance(data, Mapping):
        return (list(data), snapshot(map(as_node_record, data.values()))), {}
    if is_instance(data, "pandas", "Series"):
        frame = data.to_frame("value" if data.name is None else data.name)
        return _from_frame(frame, graph, node_id)
    if not isinstance(data, Iterable) or isinstance(data, bytes):
        raise GraphinkError(f"expected a table, a dict, a list or a file, not {quote(data)}.")
    items = shapes.to_list(data)
    if items and isinstance(items[0], Mapping):
        return _from_table(table_of_records(items), graph, node_id)
    if items and all(map(_is_node_with_record, items)):
        return ([node for node, _ in items], snapshot(record for _, record in items)), {}
    return (items, {}), {}


def _is_node_with_record(item: object) -> bool:
    return isinstance(item, tuple | list) and len(item) == 2 and isinstance(item[1], Mapping)


def _from_node_file(listed: Columns, graph: Columns, node_id: Hashable) -> _Found:
    """The file was read without the graph, so another of its columns may fit better."""
    attributes = listed.attributes["nodes"]
    if node_id is None and "id" not in attributes:
        listing, reading = _from_table(Table({"id": listed.ids, **attributes}), graph, None)
        if "id" in listing[1]:
            return listing, reading
    return (listed.ids.values, attributes), {"node key": listed.reading["node key"]}


def _from_frame(frame: Any, graph: Columns, node_id: Hashable) -> _Found:
    """A pandas frame may keep its ids in its index. Whichever names more of the nodes is taken."""
    table = table_of_frame(frame, "nodes")
    if node_id is not None or not is_instance(frame, "pandas", "DataFrame"):
        return _from_table(table, graph, node_id)
    index = frame.index.tolist()
    by_index = (index, table.without(*frame.index.names)), {"node key": _INDEX}
    if not table.columns:
        return by_index
    names = list(table.columns)
    usual = table.columns[names[engine.call("idColumn", names=names)]].values
    if graph.anonymous:
        distinct = {node for node in usual if isinstance(node, str)}
        return _from_table(table, graph, None) if index == list(range(len(distinct))) else by_index
    known = _texts(graph.ids.values)
    in_index = _match(index, known)["count"]
    # Row numbers name the nodes 0, 1, 2 only by chance, so a column that does as well comes first.
    if not is_instance(frame.index, "pandas", "RangeIndex") and in_index == len(known):
        return (
            by_index
            if _match(usual, known)["count"] < in_index
            else _from_table(table, graph, None)
        )
    by_column = _from_table(table, graph, None)
    return by_index if in_index > _match(by_column[0][0], known)["count"] else by_column


def _texts(values: Sequence[Any]) -> set[str]:
    return set(map(str if set(map(type, values)) <= {str, int} else as_text, values))


def _match(values: Sequence[Any], known: set[str]) -> dict[str, Any]:
    distinct = _texts(values)
    return {"count": len(known & distinct), "isUnique": len(distinct) == len(values)}


def _from_table(table: Table, graph: Columns, node_id: Hashable) -> _Found:
    names, columns = list(table.columns), list(table.columns.values())
    matches = [{"count": 0, "isUnique": False}] * len(names)
    if node_id is None and not graph.anonymous:
        known = _texts(graph.ids.values)
        usual = engine.call("idColumn", names=names)
        matches[usual] = _match(columns[usual].values, known)
        # Where that names every node, no other column can do better.
        for at, column in enumerate(columns if matches[usual]["count"] < len(known) else ()):
            if at != usual and _match(head(column, sampled_rows(1)), known)["isUnique"]:
                matches[at] = _match(column.values, known)
    choice = column_choice(node_id, [column.key for column in columns])
    found = ask("nodeKey", names=names, nodeId=choice, nodeCount=graph.node_count, matches=matches)
    return (columns[found["key"]].values, table.without(names[found["key"]])), found["reading"]
