"""Makes ids comparable. Left alone, each engine coerces or refuses mixed types in its own way."""

from collections.abc import Mapping, Sequence
from typing import Any

import narwhals.stable.v2 as nw

from .._data.values import simplify
from .._errors import GraphinkError, quote


def key_type(columns: Sequence[tuple[str, nw.dtypes.DType]]) -> nw.dtypes.DType:
    """The type that holds the values of all these columns, given as (name, type)."""
    types = [dtype for _, dtype in columns]
    if all(dtype in (nw.String, nw.Categorical, nw.Enum) for dtype in types):
        return nw.String()
    if all(dtype == types[0] for dtype in types):
        return types[0]
    if all(dtype.is_unsigned_integer() for dtype in types):
        return nw.UInt64()
    if all(dtype.is_integer() for dtype in types):
        # Only some engines have 128 bits, and a column of them shows that this one does.
        if nw.Int128 in types and nw.UInt128 not in types:
            return nw.Int128()
        if nw.UInt64 not in types and nw.UInt128 not in types:
            return nw.Int64()
    elif all(dtype.is_integer() or dtype.is_float() for dtype in types):
        # One missing value turns a pandas column of integers into floats.
        return nw.Float64()
    node_id, source, target = (f"{quote(name)} holds {dtype}" for name, dtype in columns)
    raise GraphinkError(
        f"the node ids and the edge ends differ in type: {node_id}, {source} and {target}."
        " Cast them to one type."
    )


def as_key(node: object, key: nw.dtypes.DType) -> Any:
    """`node` as a value to compare with ids of this type, or None if it cannot be one of them."""
    simple = simplify(node)
    if key == nw.String:
        return simple if isinstance(simple, str) else None
    if key.is_integer() or key.is_float():
        return simple if type(simple) in (int, float) else None
    return node


def known(name: str, schema: Mapping[str, nw.dtypes.DType]) -> nw.Expr:
    """The column with NaN as null, since only some engines tell the two apart."""
    return nw.col(name).fill_nan(None) if schema[name].is_float() else nw.col(name)
