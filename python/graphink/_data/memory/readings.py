"""A table as a graph, in each of the shapes that the engine may find in it."""

from array import array
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain
from typing import Any

from ..._codec import Json, Shared
from ..._engine import engine
from ..attributes import Attribute, Raw, select
from ..graph import Columns
from ..values import simplify
from .cells import Axes, from_columns
from .parts import Options, assemble, from_ends, row_of, with_reading
from .table import Table, head, table_of_frame
from .verdict import as_text, ask, find_shape, sampled_rows


def read_frame(frame: Any, options: Options) -> Columns:
    return from_table(table_of_frame(frame, "edges"), options)


def from_table(table: Table, options: Options) -> Columns:
    columns = list(table.columns.values())
    rows = zip(*(head(column, sampled_rows(len(columns))) for column in columns), strict=True)
    count = len(head(columns[0], len(columns) + 1)) if columns else 0
    keys = [column.key for column in columns]
    found = find_shape(keys, rows, count, options, is_headed=table.is_headed)
    return from_verdict(table, found, options)


def from_verdict(table: Table, found: Json, options: Options) -> Columns:
    return with_reading(_READERS[found["kind"]](table, found, options), found["reading"])


def _edge_list(table: Table, found: Json, _options: Options) -> Columns:
    names = list(table.columns)
    ends = names[found["source"]], names[found["target"]]
    source, target = (table.columns[name] for name in ends)
    edges = table.without(*ends)
    if renamed := found.get("renamed"):
        values = edges.pop(names[renamed["column"]]).values
        edges = {renamed["name"]: Raw(renamed["name"], values), **edges}
    directed = bool(found.get("directed"))
    if table.is_frame:
        from .series import number_ends

        if numbered := number_ends(source, target):
            return assemble(*numbered, directed=directed, edges=edges)
    pairs = zip(*_as_nodes([source, target]), strict=True)
    return replace(from_ends(chain.from_iterable(pairs), edges), directed=directed)


def _as_nodes(columns: Sequence[Attribute]) -> list[Sequence[Any]]:
    """pandas makes floats of the integers in a column that has a blank."""
    values = [column.values for column in columns]
    if {type(column[0]) for column in values if len(column)} >= {int, float}:
        return [[_whole(node) for node in column] for column in values]
    return values


def _whole(node: object) -> object:
    return int(node) if isinstance(node, float) and node.is_integer() else node


def _interactions(table: Table, found: Json, _options: Options) -> Columns:
    columns = list(table.columns.values())
    texts = {
        part: list(map(as_text, columns[found[role]].values))
        for part, role in (("names", "column"), ("types", "type"))
        if role in found
    }
    return from_ends(
        (end or None for end in engine.call("interactionEnds", **texts)), table.columns
    )


def _matrix(table: Table, found: Json, options: Options) -> Columns:
    columns = list(table.columns.values())
    height = len(columns[0].values) if columns else 0
    labels = columns.pop(0).values if found["isLabelled"] else None
    names = [column.key for column in columns] if table.is_headed else None
    return from_columns(columns, Axes((height, len(columns)), labels, names), options)


def _adjacency(table: Table, found: Json, options: Options) -> Columns:
    names = list(table.columns)
    used = [names[at] for at in (found["key"], *found.get("neighbours", range(1, len(names))))]
    keys, *lists = ([*map(_whole, table.columns[name].values)] for name in used)
    rows = row_of(keys)
    pairs = (
        (node, other)
        for node, *others in zip(keys, *lists, strict=True)
        for other in others
        if simplify(other) not in (None, "")
    )
    graph = from_ends(chain.from_iterable(pairs), {}, first=keys)
    edges = ask(
        "adjacencyEdges",
        source=graph.source.value,
        target=graph.target.value,
        nodeCount=graph.node_count,
        directed=options.directed,
        mayListOnce="neighbours" not in found,
    )
    nodes = select(table.without(*used), [rows.get(node, -1) for node in graph.ids.values])
    return replace(
        graph,
        directed=edges["directed"],
        source=Shared(edges["source"]),
        target=Shared(edges["target"]),
        attributes={"nodes": nodes, "edges": {}},
        reading=edges["reading"],
    )


def _node_list(table: Table, found: Json, _options: Options) -> Columns:
    name = list(table.columns)[found["key"]]
    ids = table.columns[name].values
    row_of(ids)
    return assemble(ids, (array("I"), array("I")), nodes=table.without(name))


_READERS = {
    "edgelist": _edge_list,
    "interactions": _interactions,
    "matrix": _matrix,
    "adjacency": _adjacency,
    "nodelist": _node_list,
}
