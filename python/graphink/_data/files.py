"""Graph files, which the engine reads."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from .._codec import Json, Shared
from .._engine import engine
from .._errors import GraphinkError, quote, warn
from .._files.disk import read_bytes
from .._files.streams import read_limited
from .attributes import Encoded
from .graph import Columns
from .values import simplify

_OPTIONS: dict[str, tuple[str, tuple[type, ...], str]] = {
    "source": ("source", (str, int), "a column's name or position"),
    "target": ("target", (str, int), "a column's name or position"),
    "node_id": ("nodeId", (str, int), "a column's name or position"),
    "sheet": ("sheet", (str, int), "a sheet's name or position"),
    "format": ("format", (str,), "the name of a format"),
    "encoding": ("encoding", (str,), "the name of an encoding"),
    "delimiter": ("delimiter", (str,), 'text such as ";"'),
    "header": ("header", (bool,), "True or False"),
    "decimal": ("decimal", (str,), '"." or ","'),
    "day_first": ("dayFirst", (bool,), "True or False"),
    "directed": ("directed", (bool,), "True or False"),
}
"""The engine's name for each option, the types that it takes, and how a message puts those."""


def is_file(data: object) -> bool:
    # A data frame answers to the names of its columns, but those cannot be called.
    return isinstance(data, str | os.PathLike) or callable(getattr(data, "read", None))


def from_file(file: Any, nodes: Any, options: Mapping[str, object]) -> Columns:
    """Read a path or an open file, with an optional file of nodes. None leaves an option unset."""
    given = dict(_checked(name, value) for name, value in options.items() if value is not None)
    given["name"], contents = _load(file)
    if nodes is not None:
        given["nodesName"], given["nodes"] = _load(nodes)
    graph = engine.call("read", contents=contents, options=given)
    warn(*graph["warnings"])
    return to_columns(graph)


def to_columns(graph: Json) -> Columns:
    """A Graph that the engine made."""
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
        reading=graph.get("reading", {}),
    )


def spell_options(nodes: object, options: Mapping[str, object]) -> Json:
    """The core's ReadWith. A column whose name is no text or number is left out."""
    simple = {_OPTIONS[name][0]: simplify(value) for name, value in options.items()}
    given = {name: value for name, value in simple.items() if isinstance(value, str | int)}
    if nodes is None:
        return given
    return {"nodes": str(nodes) if isinstance(nodes, str | os.PathLike) else True, **given}


def _checked(name: str, value: object) -> tuple[str, object]:
    spelling, types, expected = _OPTIONS[name]
    simple = simplify(value)
    if type(simple) not in types:
        raise GraphinkError(f"{name}: expected {expected}, not {quote(value)}.")
    return spelling, simple


def _load(file: Any) -> tuple[str, bytes]:
    """The file's name, if it has one, and its contents."""
    if isinstance(file, str | os.PathLike):
        return Path(file).name, read_bytes(Path(file))
    path = getattr(file, "name", None)
    name = Path(path).name if isinstance(path, str) else ""
    try:
        return name, read_limited(file)
    except (OSError, ValueError, EOFError) as error:
        raise GraphinkError(f'cannot read "{name or "the open file"}": {error}.') from None
