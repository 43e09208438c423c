"""Files of positions: a JSON object from node to [x, y], as dsstools writes them.

A key is the node itself if that is text, and otherwise starts with its type, as in `__int__7`.
"""

import json
import math
import os
import re
from collections.abc import Callable, Iterable, Mapping
from datetime import date, datetime
from numbers import Integral
from typing import Any

from .._errors import GraphinkError, quote, within
from .disk import as_path, read_bytes, write_atomically

Positions = dict[Any, tuple[float, float]]

_TAGGED = re.compile(r"__([a-z]+)__(.*)", re.DOTALL)


class _Unbuilt(str):
    """The key of a node that cannot be built again from text. A graph's node may have the same."""


_READERS: dict[str, Callable[[str], object]] = {
    "str": str,
    "int": int,
    "float": float,
    "bool": lambda text: {"True": True, "False": False}[text],
    "date": date.fromisoformat,
    "datetime": datetime.fromisoformat,
    "tuple": lambda text: tuple(map(_node, json.loads(text))),
    "frozenset": lambda text: frozenset(map(_node, json.loads(text))),
    "object": lambda text: _Unbuilt(f"__object__{text}"),
}


def _key(node: object) -> str:
    if isinstance(node, str):
        text = str.__str__(node)
        needs_tag = _TAGGED.match(text) and not isinstance(node, _Unbuilt)
        return f"__str__{text}" if needs_tag else text
    if isinstance(node, bool):
        return f"__bool__{node}"
    if isinstance(node, Integral):
        return f"__int__{int(node)}"
    if isinstance(node, float):
        return f"__float__{float(node)}"
    if isinstance(node, date):
        return f"__{'datetime' if isinstance(node, datetime) else 'date'}__{node.isoformat()}"
    if isinstance(node, tuple):
        return f"__tuple__{json.dumps([_key(member) for member in node])}"
    if isinstance(node, frozenset):
        return f"__frozenset__{json.dumps(sorted(map(_key, node)))}"
    return f"__object__{node!r}"


def _node(key: str) -> object:
    tagged = _TAGGED.match(key)
    return _READERS[tagged[1]](tagged[2]) if tagged and tagged[1] in _READERS else key


def _entry(key: str, point: object) -> tuple[object, tuple[float, float]]:
    try:
        node = _node(key)
    except (ValueError, KeyError, TypeError):
        raise GraphinkError(f"the key {quote(key)} is not of the type that it names.") from None
    match point:
        case [float(x), float(y)] if math.isfinite(x) and math.isfinite(y):
            return node, (x, y)
    raise GraphinkError(f"the position of {quote(node)} must be [x, y], not {quote(point)}.")


def _without_repeats(pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    entries: dict[str, Any] = {}
    for key, value in pairs:
        if key in entries:
            raise GraphinkError(f"two nodes are both written {quote(key)}.")
        entries[key] = value
    return entries


def read_positions(path: str | os.PathLike[str]) -> Positions:
    """Read the {node: (x, y)} dict that `view.write_positions`, or dsstools, saved.

    Text, numbers, dates, and tuples and frozensets of them come back as they were. Any other node
    comes back as text, which `layout=` matches to the node with the same `repr`.

    >>> gi.draw(G).write_positions("positions.json")
    >>> gi.draw(G, layout=gi.layouts.read_positions("positions.json"))
    """
    contents = read_bytes(as_path(path))
    with within(f'"{os.fspath(path)}"'):
        try:
            entries = json.loads(contents, parse_int=float, object_pairs_hook=_without_repeats)
        except UnicodeDecodeError:
            raise GraphinkError("this is not Unicode text. Save it as UTF-8.") from None
        except (json.JSONDecodeError, RecursionError) as error:
            raise GraphinkError(f"this is not JSON: {error}.") from None
        if not isinstance(entries, dict):
            raise GraphinkError(f'expected {{"node": [x, y], …}}, not {quote(entries)}.')
        return dict(_entry(key, point) for key, point in entries.items())


def write_positions(path: str | os.PathLike[str], positions: Positions) -> None:
    entries = _without_repeats((_key(node), point) for node, point in positions.items())
    lines = (f"\n  {json.dumps(key)}: {json.dumps(point)}" for key, point in entries.items())
    write_atomically(path, f"{{{','.join(lines)}\n}}\n".encode())


def read_if_file(layout: object) -> object:
    """No layout's name has a dot or a slash in it."""
    if isinstance(layout, os.PathLike) or (
        isinstance(layout, str) and re.search(r"[./\\]", layout)
    ):
        return read_positions(layout)
    return layout


def with_own_nodes(positions: object, nodes: Iterable[object]) -> object:
    """Puts the graph's nodes in place of the keys that a file could only describe."""
    if not isinstance(positions, Mapping) or not any(map(_is_unbuilt, positions)):
        return positions
    own = {_key(node): node for node in nodes}
    return {own.get(_key(node), node): point for node, point in positions.items()}


def _is_unbuilt(node: object) -> bool:
    if isinstance(node, tuple | frozenset):
        return any(map(_is_unbuilt, node))
    return isinstance(node, _Unbuilt)
