"""Plain data as bytes: the counterpart of src/core/figure/codec.ts.

The bytes are a header's length, the JSON header, and a body that holds the typed arrays.
"""

import base64
import json
import math
import struct
import sys
from array import array
from collections.abc import Callable
from typing import Any

Json = dict[str, Any]

_LENGTH = struct.Struct("<I")
_TYPES = {"d": "f64", "i": "i32", "I": "u32", "B": "u8"}
_TYPECODES = {name: code for code, name in _TYPES.items()}


class Shared:
    """A value that the engine keeps, as one and the same object, for as long as this one lives.

    The value must not change, nor hold another `Shared`.
    """

    __slots__ = ("__weakref__", "value")

    def __init__(self, value: Any) -> None:
        self.value = value


def pack(value: object, refer: Callable[[Shared], Json] | None = None) -> bytes:
    """Encodes `value`. A `Shared` is written in full, unless `refer` gives a stand-in for it."""
    body: list[bytes | memoryview] = []
    size = 0

    def place(data: memoryview) -> Json:
        nonlocal size
        at = size
        body.extend((data, _padding(data.nbytes)))
        size += data.nbytes + len(body[-1])
        return {"at": at, "length": len(data)}

    header = _dump(value, place, refer).encode()
    padding = _padding(_LENGTH.size + len(header))
    return b"".join([_LENGTH.pack(len(header)), header, padding, *body])


def unpack(data: bytes | bytearray) -> Any:
    (length,) = _LENGTH.unpack_from(data)
    end = _LENGTH.size + length
    body = memoryview(data)[end + len(_padding(end)) :]

    def revive(item: Json) -> Any:
        if "$number" in item:
            return float(item["$number"])
        if "$array" not in item:
            return item
        values = array(_TYPECODES[item["$array"]])
        values.frombytes(body[item["at"] : item["at"] + item["length"] * values.itemsize])
        return _little_endian(values)

    return json.loads(data[_LENGTH.size : end], object_hook=revive)


def to_json(value: object) -> str:
    """The JSON-only form, for notebook outputs."""
    return _dump(value, lambda data: {"base64": base64.b64encode(data).decode()})


def _dump(
    value: object,
    place: Callable[[memoryview], Json],
    refer: Callable[[Shared], Json] | None = None,
) -> str:
    def convert(item: Any) -> Any:
        if isinstance(item, dict):
            return {key: convert(entry) for key, entry in item.items()}
        if isinstance(item, list | tuple):
            # There can be a million levels or indices, and those need no visit.
            return item if set(map(type, item)) <= {str, int} else list(map(convert, item))
        if isinstance(item, float) and not math.isfinite(item):
            return {"$number": json.dumps(item)}
        if isinstance(item, array):
            return {"$array": _TYPES[item.typecode], **place(memoryview(_little_endian(item)))}
        if isinstance(item, bytes):
            return {"$array": "u8", **place(memoryview(item))}
        if isinstance(item, Shared):
            return refer(item) if refer else convert(item.value)
        return item

    return json.dumps(convert(value), separators=(",", ":"))


def _padding(size: int) -> bytes:
    return bytes(-size % 8)


def _little_endian(values: "array[Any]") -> "array[Any]":
    if sys.byteorder == "big":
        values = values[:]
        values.byteswap()
    return values
