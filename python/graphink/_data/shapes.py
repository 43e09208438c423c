"""The forms in which users hold a value for each element. No library of theirs is imported."""

from collections.abc import Iterator, Mapping, Sequence, Set, ValuesView
from typing import Any

from .._errors import quote, warn


def is_per_element(value: object) -> bool:
    """Text and tuples are single values."""
    if isinstance(value, str | bytes):
        return False
    if isinstance(value, tuple):
        return is_list_of_sets(value)
    if isinstance(value, Mapping | Sequence | ValuesView | Iterator) or is_networkx_view(value):
        return True
    return getattr(value, "ndim", 0) > 0 or hasattr(value, "to_list") or hasattr(value, "to_pylist")


def is_list_of_sets(value: object) -> bool:
    if not isinstance(value, list | tuple | ValuesView):
        return False
    return len(value) > 0 and all(isinstance(item, Set) for item in value)


def is_networkx_view(value: object) -> bool:
    """`G.degree`, `G.nodes(data="age")`, `G.edges(data="weight")` and the like."""
    kind = type(value)
    reports = kind.__module__.startswith("networkx.")
    return reports and kind.__name__.endswith(("DegreeView", "DataView"))


def from_networkx_view(view: Any) -> Mapping[Any, Any] | Sequence[Any]:
    rows = list(view)
    keyed = {row[0] if len(row) == 2 else row[:-1]: row[-1] for row in rows}
    # Parallel edges without their keys can only be told apart by their order.
    return keyed if len(keyed) == len(rows) else [row[-1] for row in rows]


def from_partition(groups: Any) -> dict[Any, int]:
    """The number of each member's group."""
    group_of: dict[Any, int] = {}
    repeated = []
    for number, group in enumerate(groups):
        repeated += [member for member in group if group_of.setdefault(member, number) != number]
    if repeated:
        warn(f"the groups overlap, as at {quote(repeated[0])}. Each member takes its first group.")
    return group_of


def to_list(data: Any) -> list[Any]:
    # For NumPy's dates, tolist() gives bare integers.
    if getattr(getattr(data, "dtype", None), "kind", None) in ("M", "m"):
        return list(data)
    methods = (getattr(data, name, None) for name in ("tolist", "to_list", "to_pylist"))
    convert = next(filter(None, methods), None)
    return list(data) if convert is None else list(convert())


def index_of(data: Any) -> list[Any] | None:
    """The labels of a pandas Series, if each is there once."""
    index = getattr(data, "index", None)
    return to_list(index) if getattr(index, "is_unique", False) else None


def categories_of(data: Any) -> tuple[list[Any], bool] | None:
    """The declared categories of a pandas Categorical or a Polars Enum, and if they are ordered."""
    if is_list_of_sets(data):
        return [], False
    dtype: Any = getattr(data, "dtype", None)
    if type(dtype).__name__ not in ("CategoricalDtype", "Enum"):
        return None
    return to_list(dtype.categories), bool(getattr(dtype, "ordered", True))


def lasting(data: Any) -> Any:
    """Data that can be read more than once: networkx yields many results from generators."""
    return list(data) if isinstance(data, Iterator) else data
