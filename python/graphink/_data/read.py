"""Whatever the user has, as a Graph."""

from dataclasses import replace
from typing import Any

from .._errors import GraphinkError, quote, within
from .files import from_file, is_file, spell_options
from .frame_files import format_of, is_format_name, read_frame_file
from .graph import Graph
from .memory.adapters import from_memory
from .memory.nodes import join_nodes
from .memory.parts import Options
from .values import simplify


def read(
    data: Any,
    *,
    nodes: Any = None,
    directed: bool | None = None,
    source: str | int | None = None,
    target: str | int | None = None,
    format: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    header: bool | None = None,
    decimal: str | None = None,
    day_first: bool | None = None,
    sheet: str | int | None = None,
    node_id: str | int | None = None,
) -> Graph:
    """Read a network once, to inspect it or to draw it several times.

    Args:
        data: A networkx, igraph or rustworkx graph, a list or a table of edges, an adjacency dict
            or matrix, a node-link or Cytoscape dict, a file or its path, or a `Graph`.
        nodes: Nodes and their attributes: a table, a {node: {attributes}} dict, a list or a file.
        directed: Overrides what the data says. Unstated direction means undirected.
        source: The column in which edges start, by name or position, if its name does not tell.
        target: The column in which edges end.
        format: The file's format, or what a table holds: "edgelist", "matrix" or "adjacency".
        encoding: The file's text encoding, if it is not detected correctly.
        delimiter: What separates the file's columns.
        header: Whether the file's first row names its columns.
        decimal: The file's decimal mark, "." or ",".
        day_first: Whether the file's 01/02/2024 is the first of February.
        sheet: The workbook's sheet that holds the edges, by name or position.
        node_id: The column of `nodes` that holds the ids, by name or position.

    >>> gi.read(nx.path_graph(3))
    <Graph: 3 nodes, 2 edges>
    """
    direction = simplify(directed)
    if not isinstance(direction, bool | None):
        raise GraphinkError(f"directed: expected True, False or None, not {quote(directed)}.")
    file_options = {
        "encoding": encoding,
        "delimiter": delimiter,
        "header": header,
        "decimal": decimal,
        "day_first": day_first,
        "sheet": sheet,
    }
    given = [name for name, value in file_options.items() if value is not None]
    shared = {"directed": direction, "source": source, "target": target}
    options = {**shared, "format": format, "node_id": node_id, **file_options}
    read_with = spell_options(nodes, options)

    if format_of(nodes):
        with within("nodes"):
            nodes = read_frame_file(nodes, "nodes")
    if kind := format_of(data, format):
        if given and not is_file(nodes):
            raise GraphinkError(f"{given[0]}: this does not apply to a {kind} file.")
        frame = read_frame_file(data, "edges", format)
        shape = None if is_format_name(format) else format
        columns = from_memory(frame, Options(direction, source, target, shape, node_id))
        columns = replace(columns, reading={**columns.reading, "format": f"{kind}."})
    elif is_file(data):
        node_file, nodes = (nodes, None) if is_file(nodes) else (None, nodes)
        columns = from_file(data, node_file, options)
    elif given and not is_file(nodes):
        raise GraphinkError(f"{given[0]}: this applies only when reading a file.")
    else:
        columns = from_memory(data, Options(direction, source, target, format, node_id))
    if nodes is not None:
        with within("nodes"):
            if is_file(nodes):
                as_nodes = {**file_options, "node_id": node_id, "format": "nodelist"}
                nodes = from_file(nodes, None, as_nodes)
            columns = join_nodes(columns, nodes, node_id)
    directed = columns.directed if direction is None else direction
    # The graph of a reopened picture makes a new picture, with today's defaults.
    styling = {name: part for name, part in (columns.styling or {}).items() if name != "defaults"}
    return Graph(replace(columns, directed=directed, read_with=read_with, styling=styling or None))
