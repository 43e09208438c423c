"""Asking the engine what a table holds. It decides as it does for a file, from the first rows."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from ..._codec import Json
from ..._engine import engine
from ..._errors import warn
from ..values import level, simplify
from .parts import Options

_MOST_ROWS = 200
_MOST_CELLS = 10_000
_LONGEST_CELL = 500


def ask(operation: str, **given: Any) -> Json:
    """Passes on the engine's warnings. None leaves an argument unset."""
    verdict: Json = engine.call(operation, **_without_none(given))
    warn(*verdict["warnings"])
    return verdict


def sampled_rows(width: int) -> int:
    return max(8, min(_MOST_ROWS, _MOST_CELLS // max(width, 1)))


def as_text(value: object) -> str:
    """A value as a file would have it."""
    simple = level(simplify(value))
    if isinstance(simple, float) and simple.is_integer():
        simple = int(simple)
    return "" if simple is None else str(simple)


def find_shape(
    keys: Sequence[Hashable],
    rows: Iterable[Iterable[Any]],
    row_count: int,
    options: Options,
    *,
    is_grid: bool = False,
    is_headed: bool = True,
) -> Json:
    """The Shape of src/core/io/formats/tables/shapes/shape.ts, with its `reading`."""
    names = list(map(str, keys))
    stated = {
        "format": None if options.format is None else str(options.format),
        "source": column_choice(options.source, keys),
        "target": column_choice(options.target, keys),
        "nodeId": column_choice(options.node_id, keys),
    }
    return ask(
        "tableShape",
        names=names,
        header=names if is_headed else None,
        rows=[[as_text(cell)[:_LONGEST_CELL] for cell in row] for row in rows],
        rowCount=row_count,
        isGrid=is_grid,
        stated=_without_none(stated),
    )


def column_choice(given: Hashable, keys: Sequence[Hashable]) -> str | int | None:
    """A number is a column's position, unless a column has it as its name."""
    if given is None:
        return None
    if given in keys:
        return keys.index(given)
    position = simplify(given)
    return position if type(position) is int else str(given)


def _without_none(values: Json) -> Json:
    return {name: value for name, value in values.items() if value is not None}
