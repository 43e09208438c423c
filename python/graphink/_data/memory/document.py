"""Loaded JSON, such as a node-link dict, which the engine reads as it reads JSON files."""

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
_CX_KEYS = frozenset({"CXVersion", "numberVerification", "metaData"})


def is_document(data: object) -> bool:
    if _is_other_json(data):
        return True
    if not isinstance(data, Mapping):
        return False
    elements = data.get("elements")
    if is_element_list(elements) or is_document(elements):
        return True
    lists = {key for key in ("nodes", *_EDGE_KEYS) if isinstance(data.get(key), list | tuple)}
    # An adjacency dict can have a node called "nodes", but none of its neighbours is a dict.
    has_records = any(isinstance(item, Mapping) for key in lists for item in data[key][:1])
    return has_records or ("nodes" in lists and (len(lists) > 1 or len(data) == 1))


def _is_other_json(data: object) -> bool:
    """VOSviewer's, CX, or one of d3's hierarchies, which would pass for adjacency or for edges."""
    if isinstance(data, Mapping):
        network, children = data.get("network"), data.get("children")
        is_tree = isinstance(children, list) and any(isinstance(c, Mapping) for c in children[:1])
        return is_tree or (isinstance(network, Mapping) and isinstance(network.get("items"), list))
    if not isinstance(data, list) or not data or not isinstance(data[-1], Mapping):
        return False
    is_cx = isinstance(data[0], Mapping) and not _CX_KEYS.isdisjoint(data[0])
    return is_cx or ({"id", "parent"} <= data[-1].keys() and "child" not in data[-1])


def is_element_list(data: object) -> bool:
    """Cytoscape's flat list of nodes and edges."""
    if not isinstance(data, list | tuple) or not data or not isinstance(data[0], Mapping):
        return False
    return isinstance(data[0].get("data"), Mapping) and "source" not in data[0]


def read_document(data: Any, options: Options) -> Columns:
    lists: Any = {"nodes": data} if isinstance(data, list) else data
    lists = lists["elements"] if isinstance(lists.get("elements"), Mapping) else lists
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
