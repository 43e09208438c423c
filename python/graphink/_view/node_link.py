"""A graph and its look as node-link JSON, which networkx, D3 and 3d-force-graph read."""

import json
import math
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

from .._codec import Json
from .._data.graph import Columns
from .._data.values import simplify
from .._errors import warn


def node_link(graph: Columns, look: Mapping[str, Sequence[Any]]) -> bytes:
    """`look` holds further values for each node, by name."""
    edges = graph.keyed_edges()
    is_multigraph = bool(edges) and len(edges[0]) == 3
    ends = dict(zip(("source", "target", "key"), zip(*edges, strict=True), strict=False))
    document = {
        "directed": graph.directed,
        "multigraph": is_multigraph,
        "graph": {},
        "nodes": _records(graph, "nodes", {"id": graph.ids.values, **look}),
        "links": _records(graph, "edges", ends),
    }
    return json.dumps(document).encode()


def _records(graph: Columns, target: str, own: Mapping[str, Sequence[Any]]) -> list[Json]:
    columns = {name: item.values for name, item in graph.attributes[target].items()}
    plain = {name: list(map(_plain, values)) for name, values in columns.items()}
    for name, values in own.items():
        written = list(map(_plain, values))
        if plain.get(name, written) != written:
            warn(f'the {target[:-1]} attribute "{name}" is left out: the file uses that name.')
        plain[name] = written
    return [
        {name: value for name, value in zip(plain, row, strict=True) if value is not None}
        for row in zip(*plain.values(), strict=True)
    ]


def _plain(value: object) -> Any:
    """JSON has no dates, and no infinity."""
    simple = simplify(value)
    if isinstance(simple, tuple):
        return list(map(_plain, simple))
    if isinstance(simple, date):
        return simple.isoformat()
    return str(simple) if isinstance(simple, float) and math.isinf(simple) else simple
