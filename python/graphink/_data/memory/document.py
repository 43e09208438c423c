"""Node-link and Cytoscape dicts, which the engine reads as it reads JSON files."""

import json
from collections.abc import Mapping
from io import StringIO
from typing import Any

from ..._errors import GraphinkError
from ..files import from_file
from ..graph import Columns
from ..values import level, simplify
from .parts import Options, check_size

_EDGE_KEYS = ("links", "edges")


def is_document(data: object) -> bool:
    if not isinstance(data, Mapping):
        return False
    elements = data.get("elements")
    if is_element_list(elements) or is_document(elements):
        return True
    lists = {key for key in ("nodes", *_EDGE_KEYS) if isinstance(data.get(key), list | tuple)}
    # An adjacency dict can have a node called "nodes", but none of its neighbours is a dict.
    has_records = any(isinstance(item, Mapping) for key in lists for item in data[key][:1])
    return has_records or ("nodes" in lists and (len(lists) > 1 or len(data) == 1))


def is_element_list(data: object) -> bool:
    """Cytoscape's flat list of nodes and edges."""
    if not isinstance(data, list | tuple) or not data or not isinstance(data[0], Mapping):
        return False
    return isinstance(data[0].get("data"), Mapping) and "source" not in data[0]


def read_document(data: Mapping[Any, Any], options: Options) -> Columns:
    lists = data["elements"] if isinstance(data.get("elements"), Mapping) else data
    edges = sum(len(lists.get(key) or ()) for key in _EDGE_KEYS)
    check_size(len(lists.get("nodes") or ()), edges)
    try:
        text = json.dumps(_plain(data))
    except RecursionError:
        raise GraphinkError("this dict holds itself, or is nested too deeply to read.") from None
    ends = {"source": options.source, "target": options.target}
    return from_file(StringIO(text), None, {"format": "json", **ends})


def _plain(value: object) -> Any:
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_plain, value))
    return level(simplify(value))
