"""The attributes of a graph's nodes, or of its edges."""

import copy
import math
from array import array
from collections.abc import (
    Hashable,
    Iterable,
    Iterator,
    Mapping,
    MutableSequence,
    Sequence,
)
from functools import cached_property
from itertools import chain, islice, repeat
from operator import methodcaller
from typing import Any, Protocol

from .._codec import Json, Shared
from .columns import decode, encode
from .values import level

_BLOCK = 1024
"""A big graph's dicts lie all over memory. This many stay in the cache between passes."""
_MOST_DENSE = 16
"""With more names than this, copying each element's dict is cheaper than a list for each name."""


class Attribute(Protocol):
    """One value for each element, in both forms; the one that is not stored is made on demand."""

    @property
    def key(self) -> Hashable: ...
    @property
    def values(self) -> Sequence[Any]: ...
    @property
    def column(self) -> Shared: ...


class Raw:
    """Python values, encoded when a picture first needs them."""

    def __init__(self, key: Hashable, values: Sequence[Any]) -> None:
        self.key = key
        self.values = values

    @cached_property
    def column(self) -> Shared:
        return Shared(encode(self.values))


class Ids(Raw):
    """The nodes themselves. Unlike a quantity, an id must keep every digit, even beside floats."""

    @cached_property
    def column(self) -> Shared:
        are_mixed = set(map(type, self.values)) >= {int, float}
        return Shared(encode(list(map(level, self.values)) if are_mixed else self.values))


class Scattered:
    """One of many attributes, left in the elements' dicts until a picture needs it."""

    def __init__(self, key: Hashable, records: Sequence[Mapping[Any, Any]]) -> None:
        self.key = key
        self._records = records

    @property
    def values(self) -> Sequence[Any]:
        return _gather(self._records, self.key)

    @cached_property
    def column(self) -> Shared:
        return Shared(encode(self.values))


class Encoded:
    """A column that the engine read from a file."""

    def __init__(self, key: Hashable, column: Json) -> None:
        self.key = key
        self.column = Shared(column)

    @cached_property
    def values(self) -> Sequence[Any]:
        return decode(self.column.value)


class Selected:
    """Another attribute's values at some positions. -1 gives a missing value."""

    def __init__(self, whole: Attribute, positions: Sequence[int]) -> None:
        self.key = whole.key
        self._whole = whole
        self._positions = positions

    @property
    def values(self) -> Sequence[Any]:
        return self._pick(self._whole.values, None)

    @cached_property
    def column(self) -> Shared:
        column = self._whole.column.value
        if column["type"] == "category":
            return Shared({**column, "codes": array("i", self._pick(column["codes"], -1))})
        return Shared({**column, "values": array("d", self._pick(column["values"], math.nan))})

    def _pick(self, values: Iterable[Any], missing: object) -> list[Any]:
        return list(map([*values, missing].__getitem__, self._positions))


def select(attributes: Mapping[str, Attribute], positions: Sequence[int]) -> dict[str, Attribute]:
    return {name: Selected(attribute, positions) for name, attribute in attributes.items()}


def snapshot(records: Iterator[Mapping[Any, Any]]) -> dict[str, Attribute]:
    """The attributes in each element's dict, by name, safe from later changes to the dicts."""
    stores: dict[Hashable, MutableSequence[Any]] = {}
    count = 0
    while block := list(islice(records, _BLOCK)):
        for key in dict.fromkeys(chain.from_iterable(block)):
            if key in stores:
                continue
            if len(stores) == _MOST_DENSE:
                earlier = (
                    {key: store[index] for key, store in stores.items() if store[index] is not None}
                    for index in range(count)
                )
                return _snapshot_scattered(chain(earlier, block, records))
            stores[key] = [None] * count if count else array("d")
        for key, store in stores.items():
            stores[key] = _extend(store, _gather(block, key))
        count += len(block)
    return by_name([Raw(key, store) for key, store in stores.items()])


def _extend(store: MutableSequence[Any], values: list[Any]) -> MutableSequence[Any]:
    """Floats go straight into an array, which spares a second visit to each when it is encoded."""
    if isinstance(store, array):
        if set(map(type, values)) == {float}:
            store.fromlist(values)
            return store
        store = store.tolist()
    store.extend(detach(values))
    return store


def _snapshot_scattered(records: Iterable[Mapping[Any, Any]]) -> dict[str, Attribute]:
    copies = [dict(record) for record in records]
    if _mutable_types(chain.from_iterable(map(dict.values, copies))):
        copies = [dict(zip(item, detach(list(item.values())), strict=True)) for item in copies]
    keys = dict.fromkeys(chain.from_iterable(copies))
    return by_name([Scattered(key, copies) for key in keys])


def _gather(records: Sequence[Any], key: Hashable) -> list[Any]:
    try:
        return list(map(dict.get, records, repeat(key)))
    except TypeError:
        # A graph class may keep its attributes in mappings that are not dicts.
        return list(map(methodcaller("get", key), records))


def _mutable_types(values: Iterable[Any]) -> set[type]:
    return {kind for kind in set(map(type, values)) if not issubclass(kind, Hashable)}


def detach(values: Sequence[Any]) -> Sequence[Any]:
    """Copies the values that can be changed in place, such as a position held in an array."""
    mutable = _mutable_types(values)
    if not mutable:
        return values
    return [copy.copy(value) if type(value) in mutable else value for value in values]


def by_name(attributes: Sequence[Attribute]) -> dict[str, Attribute]:
    """networkx allows any hashable as a key; one that is not text gives way to one that is."""
    taken = {attribute.key for attribute in attributes}
    named: dict[str, Attribute] = {}
    for attribute in attributes:
        name = str(attribute.key)
        while name in named or (name in taken and not isinstance(attribute.key, str)):
            name += f" ({type(attribute.key).__name__})"
        named[name] = attribute
    return named
