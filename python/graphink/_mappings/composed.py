"""The mappings that choose between other mappings, or carry one over to the edges."""

import enum
from typing import Any

from .._codec import Json
from .._data.fields import Data, Elements
from .._data.shapes import lasting
from .._data.values import constant
from .._errors import GraphinkError
from .base import Constant, GenericMapping, MappingLike, describe_mapping
from .predicates import Comparison, Membership, Predicate, describe_function
from .recipe import descriptor, show, show_call
from .scales import describe_range


class _Omitted(enum.Enum):
    """None is a value to compare with."""

    PREDICATE = enum.auto()

    def __repr__(self) -> str:
        return "..."


class Filter(GenericMapping):
    """One mapping where a test passes, and another elsewhere. See `filtering`."""

    def __init__(
        self,
        base: MappingLike,
        supplier: Data | None,
        new_mapping: MappingLike,
        predicate: Any = _Omitted.PREDICATE,
    ) -> None:
        self.base = lasting(base)
        self.supplier = lasting(supplier)
        self.new_mapping = lasting(new_mapping)
        self.predicate = predicate

    def _describe(self, elements: Elements) -> Json:
        return descriptor("filter", **self._branches(elements), where=self._where(elements))

    def _branches(self, elements: Elements) -> Json:
        return {
            "base": describe_mapping(self.base, elements),
            "matched": describe_mapping(self.new_mapping, elements),
        }

    def _where(self, elements: Elements) -> Json:
        data, test = self.supplier, self.predicate
        if isinstance(test, Predicate):
            if data is not None:
                raise GraphinkError(f"{test!r} names its own data, so leave out {show(data)}.")
            return test._describe(elements)
        if test is _Omitted.PREDICATE:
            if isinstance(data, Predicate):
                return data._describe(elements)
            return {"op": "is", "field": elements.field(data)}
        if callable(test):
            return describe_function(test, data, elements)
        if isinstance(test, set | frozenset):
            return Membership(data, sorted(test, key=str))._describe(elements)
        return Comparison(data, "==", test)._describe(elements)

    def __repr__(self) -> str:
        shown = [show(self.base), show(self.supplier), show(self.new_mapping)]
        if self.predicate is not _Omitted.PREDICATE:
            shown.append(show(self.predicate))
        names = ("base", "supplier", "new_mapping", "predicate")
        return f"Filter({', '.join(map('{}={}'.format, names, shown))})"


class PercentileFilter(Filter):
    """A filter of the values outside two percentiles. See `percentile`."""

    def __init__(
        self,
        base: MappingLike,
        supplier: Data,
        new_mapping: MappingLike,
        perc_range: tuple[float, float] | None,
        method: str,
    ) -> None:
        super().__init__(base, supplier, new_mapping, None)
        self._perc_range = perc_range
        self._method = method

    def _describe(self, elements: Elements) -> Json:
        return descriptor(
            "percentile",
            **self._branches(elements),
            field=elements.field(self.supplier),
            range=describe_range(self._perc_range),
            method=constant(self._method),
        )

    def __repr__(self) -> str:
        return show_call(
            "percentile",
            base=self.base,
            new_values=self.new_mapping,
            attr=self.supplier,
            perc_range=self._perc_range,
            method=self._method,
        )


class NodeDerivedValue(GenericMapping):
    """For each edge, what a mapping gives to its ends. See `from_node`."""

    def __init__(
        self, node_mapping: MappingLike, source: str, fallback: Constant | None = None
    ) -> None:
        self.node_mapping = lasting(node_mapping)
        self.source = source
        self.fallback = fallback

    def _describe(self, elements: Elements) -> Json:
        if self.node_mapping is None:
            raise GraphinkError(
                "from_node got None. Set the nodes' channel before reading it back."
            )
        return descriptor(
            "fromNode",
            mapping=describe_mapping(self.node_mapping, elements.nodes()),
            source=constant(self.source),
            fallback=constant(self.fallback),
        )


def filtering(
    base: MappingLike,
    new_values: MappingLike,
    attr: Data | None = None,
    predicate: Any = _Omitted.PREDICATE,
    *,
    title: str | None = None,
    legend: bool = True,
) -> Filter:
    """Use `new_values` for the elements that pass a test, and `base` for the others.

    Args:
        base: A mapping or a constant.
        new_values: A mapping or a constant. Both mappings see all elements.
        attr: The data to test; or, on its own, a predicate such as `attribute("age") > 30` or
            data that is true or false.
        predicate: A function of one value, a value to be equal to, or a set of such values.
            A function gets None for a missing value, which fails if the function raises.
        title: The heading of the legend.
        legend: False leaves this mapping's legend out.

    >>> gi.filtering("lightgrey", "crimson", "degree", lambda degree: degree > 5)
    >>> gi.filtering("lightgrey", "crimson", gi.measure("degree") > 5)
    """
    return Filter(base, attr, new_values, predicate)._with_legend(title, legend)


def percentile(
    base: MappingLike,
    new_values: MappingLike,
    attr: Data,
    perc_range: tuple[float, float] | None = None,
    method: str = "linear",
    *,
    title: str | None = None,
    legend: bool = True,
) -> Filter:
    """Use `new_values` for the elements strictly outside two percentiles, and `base` for the rest.

    Args:
        base: A mapping or a constant.
        new_values: A mapping or a constant.
        attr: The data to rank. Missing values are ignored.
        perc_range: The two percentiles, from 0 to 100. It must be given.
        method: Any method of `numpy.percentile`.
        title: The heading of the legend.
        legend: False leaves this mapping's legend out.

    >>> gi.percentile("lightgrey", "crimson", "betweenness", perc_range=(0, 90))
    """
    return PercentileFilter(base, attr, new_values, perc_range, method)._with_legend(title, legend)


def from_node(
    node_mapping: MappingLike,
    source: str,
    *,
    fallback: Constant | None = None,
    title: str | None = None,
    legend: bool = True,
) -> NodeDerivedValue:
    """Give each edge the value of one of its ends.

    Args:
        node_mapping: A mapping of the nodes, such as `view.nodes.colors`.
        source: "incoming" takes the source node's value, "outgoing" the target's, and "matching"
            the value that both have.
        fallback: For "matching", the value of an edge whose ends differ.
        title: The heading of the legend.
        legend: False leaves this mapping's legend out.

    >>> view.edges.set_colors(gi.from_node(view.nodes.colors, "matching", fallback="lightgrey"))
    """
    return NodeDerivedValue(node_mapping, source, fallback)._with_legend(title, legend)
