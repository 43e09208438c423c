"""Whatever the user has, as a Graph."""

import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from .._codec import Shared
from .._engine import engine
from .._errors import GraphinkError, quote
from .._files import read_bytes
from .attributes import Encoded
from .graph import Columns, Graph
from .networkx import from_networkx, is_networkx
from .values import simplify

_SURELY_FITS = 200_000
"""Up to this many nodes and edges, reading starts while the engine may still be loading."""


def read(
    data: Any,
    *,
    directed: bool | None = None,
    format: str | None = None,
    encoding: str | None = None,
) -> Graph:
    """Read a network once, to inspect it or to draw it several times.

    Args:
        data: A networkx graph of any class, the path of a graph file, or a `Graph`.
        directed: Overrides what the data says. Unstated direction means undirected.
        format: The file's format, if neither its extension nor its contents tell.
        encoding: The file's text encoding, if it is not detected correctly.

    >>> gi.read(nx.path_graph(3))
    <Graph: 3 nodes, 2 edges>
    """
    direction = simplify(directed)
    if not isinstance(direction, bool | None):
        raise GraphinkError(f"directed: expected True, False or None, not {quote(directed)}.")
    file_options = {"format": format, "encoding": encoding}
    given = {name: str(value) for name, value in file_options.items() if value is not None}

    if isinstance(data, str | os.PathLike):
        columns = _from_file(Path(data), given)
    elif given:
        raise GraphinkError(f"{next(iter(given))}: this applies only when reading a file.")
    elif isinstance(data, Graph):
        columns = data._columns
    elif is_networkx(data):
        _check_size(len(data), data.number_of_edges())
        columns = from_networkx(data)
    else:
        raise GraphinkError(
            f"cannot read a graph from {quote(data)}."
            " Pass a networkx graph, the path of a graph file, or the result of graphink.read."
        )
    return Graph(columns if direction is None else replace(columns, directed=direction))


def _check_size(nodes: int, edges: int) -> None:
    if nodes + edges > _SURELY_FITS:
        engine.call("checkSize", nodes=nodes, edges=edges)


def _from_file(path: Path, options: dict[str, str]) -> Columns:
    contents = read_bytes(path)
    graph = engine.call("read", contents=contents, options={"name": path.name, **options})
    return Columns(
        ids=Encoded("id", graph["ids"]),
        node_count=graph["nodeCount"],
        directed=graph["directed"],
        source=Shared(graph["source"]),
        target=Shared(graph["target"]),
        attributes={
            target: {item["name"]: Encoded(item["name"], item["column"]) for item in graph[target]}
            for target in ("nodes", "edges")
        },
        styling=graph.get("styling"),
    )
