"""A picture's numbers as a data frame."""

from collections.abc import Iterable, Sequence
from importlib import import_module
from typing import Any

from .._codec import Json
from .._data.columns import decode
from .._data.fields import Data, Elements
from .._data.graph import Columns
from .._engine import engine
from .._errors import GraphinkError, quote, warn, within
from .._spelling import snake_case
from .picture import Picture
from .slots import CHANNELS

_BACKENDS = ("pandas", "polars")


def to_frame(picture: Picture, target: str, measures: Iterable[Data], backend: str) -> Any:
    library = _import(backend)
    graph = picture.graph
    elements = Elements(graph, target, picture.original, picture._memory)
    with within("to_frame"):
        named = list(map(elements.field, measures))
        if target == "nodes":
            picture.settle()
        numbers = picture.ask("numbers", target=target, named=named)
    warn(*numbers["warnings"])
    columns = {entry["name"]: _values(entry, graph, target) for entry in numbers["entries"]}
    if target == "edges" and graph.edge_keys is not None:
        ends = {name: columns[name] for name in ("source", "target")}
        columns = {**ends, "key": graph.edge_keys, **columns}
    if backend == "polars":
        return library.DataFrame([_polars_series(library, *item) for item in columns.items()])
    frame = library.DataFrame({name: list(values) for name, values in columns.items()})
    if numbers.get("modularity") is not None:
        frame.attrs["modularity"] = numbers["modularity"]
    return frame


def refuse_data(graph: Columns, target: str, name: str) -> None:
    """Points to `to_frame` where data was named in place of a channel."""
    if name in map(snake_case, CHANNELS[target]):
        return
    is_stored = name in graph.attributes[target]
    if is_stored or engine.call("isMeasure", name=name):
        named = "" if is_stored else f'"{name}"'
        raise GraphinkError(
            f'"{name}" is data, and values takes a channel, such as "color". Use'
            f' view.{target}.to_frame({named})["{name}"].'
        )


def _import(backend: str) -> Any:
    if backend not in _BACKENDS:
        raise GraphinkError(f'backend: expected "pandas" or "polars", not {quote(backend)}.')
    try:
        return import_module(backend)
    except ImportError as error:
        (other,) = set(_BACKENDS) - {backend}
        raise GraphinkError(
            f'to_frame needs {backend}. Install it, or pass backend="{other}".'
        ) from error


def _values(entry: Json, graph: Columns, target: str) -> Sequence[Any]:
    """The user's own objects, wherever there are such."""
    if entry.get("column"):
        column = entry["column"]
        # Positions stay floats, even where all are whole.
        is_position = target == "nodes" and entry["name"] in ("x", "y")
        return column["values"] if is_position else decode(column)
    if entry.get("attribute") is not None:
        return graph.attributes[target][entry["attribute"]].values
    if target == "nodes":
        return graph.ids.values
    ends = graph.source if entry["name"] == "source" else graph.target
    return list(map(graph.ids.values.__getitem__, ends.value))


def _polars_series(polars: Any, name: str, values: Sequence[Any]) -> Any:
    """Values that no one type holds stay objects, so that 1 and "1" remain two nodes."""
    listed = list(values)
    if set(map(type, listed)) - {type(None)} == {int, float}:
        return polars.Series(name, listed, dtype=polars.Float64)
    try:
        return polars.Series(name, listed)
    except (TypeError, ValueError, OverflowError, polars.exceptions.PolarsError):
        return polars.Series(name, listed, dtype=polars.Object)
