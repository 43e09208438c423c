"""Objects that stand for an attribute or a measure, and make predicates when compared."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any, NoReturn

from .._codec import Shared
from .._data.fields import Data, Elements, Reference, Source
from .._data.shapes import lasting
from .._data.values import constant
from .._engine import engine
from .._errors import GraphinkError, quote
from .predicates import BRACKETS, Comparison, Interval, Membership, Predicate
from .recipe import Recipe, elements_of, given, show


class Supplier(Recipe, Source):
    """A value for each node or edge. Comparing it with a value gives a predicate."""

    def get(self, graph_element: Any, graph: Any) -> dict[Any, Any]:
        """The value of each of `graph.nodes` or `graph.edges`, or None where it has none."""
        elements = elements_of(graph_element, graph)
        return dict(zip(elements.keys(), elements.align(self), strict=True))

    def isin(self, values: Iterable[object]) -> Predicate:
        """True where the value is one of `values`."""
        return Membership(self, values)

    def between(self, low: object, high: object) -> Predicate:
        """True from `low` to `high`, both included."""
        return Interval(self, low, high)

    def __abs__(self) -> "Supplier":
        return _Absolute(self)

    def __lt__(self, value: object) -> Predicate:
        return Comparison(self, "<", value)

    def __le__(self, value: object) -> Predicate:
        return Comparison(self, "<=", value)

    def __gt__(self, value: object) -> Predicate:
        return Comparison(self, ">", value)

    def __ge__(self, value: object) -> Predicate:
        return Comparison(self, ">=", value)

    def __eq__(self, value: object) -> Predicate:  # type: ignore[override]
        return Comparison(self, "==", value)

    def __ne__(self, value: object) -> Predicate:  # type: ignore[override]
        return Comparison(self, "!=", value)

    def __hash__(self) -> int:
        return id(self)

    def __and__(self, other: object) -> NoReturn:
        raise GraphinkError(f"& and | bind tighter than comparisons. Use brackets: {BRACKETS}.")

    __rand__ = __or__ = __ror__ = __and__


class _Absolute(Supplier):
    """Data without its signs."""

    def __init__(self, supplier: Supplier) -> None:
        self.supplier = supplier

    @property
    def _caption(self) -> str | None:
        name = self.supplier._caption
        return name and f"|{name}|"

    def _resolve(self, elements: Elements) -> Any:
        data = self.supplier._resolve(elements)
        if isinstance(data, Reference) and not isinstance(data.field, str):
            return Reference({**data.field, "absolute": True})
        try:
            return [None if value is None else abs(value) for value in elements.align(data)]
        except TypeError as error:
            raise GraphinkError(f"abs needs numbers, unlike those of {self.supplier!r}.") from error

    def __repr__(self) -> str:
        return f"abs({self.supplier!r})"


class _Named(Supplier):
    def __init__(self, keyword: str) -> None:
        if not isinstance(keyword, str):
            raise GraphinkError(f"expected a name, not {quote(keyword)}.")
        self.keyword = keyword

    @property
    def _caption(self) -> str:
        return self.keyword


class ElementAttribute(_Named):
    """A stored attribute. See `attribute`."""

    def _resolve(self, elements: Elements) -> Reference:
        return Reference({"attribute": self.keyword})

    def __repr__(self) -> str:
        return f"attribute({self.keyword!r})"


class StructuralAttribute(_Named):
    """A measure of the graph's structure. See `measure`.

    Args:
        reverse: Measure the graph with its edges turned round.
        alt_nx_calculation: A function of the networkx graph, to use in place of the measure.
    """

    def __init__(
        self,
        keyword: str,
        reverse: bool = False,
        alt_nx_calculation: Callable[[Any], Any] | None = None,
        *,
        weight: str | None = None,
        exact: bool = False,
    ) -> None:
        super().__init__(keyword)
        self.reverse = reverse
        self.alt_nx_calculation = alt_nx_calculation
        self.weight = weight
        self.exact = exact

    def _resolve(self, elements: Elements) -> Any:
        data = self.alt_nx_calculation or Reference(
            given(measure=self.keyword, weight=constant(self.weight), exact=bool(self.exact))
        )
        graph = elements.graph
        if not (self.reverse and graph.directed):
            return data
        turned = replace(graph, source=graph.target, target=graph.source)
        return replace(elements, graph=turned, original=None, memory=Shared({})).align(data)

    def __repr__(self) -> str:
        options = (f"{name}={show(value)}" for name, value in list(vars(self).items())[1:] if value)
        return f"measure({', '.join([repr(self.keyword), *options])})"


class _StructuralName(StructuralAttribute):
    """As with the bare name, a stored "pagerank" or "community" wins over the measure."""

    def _resolve(self, elements: Elements) -> Reference:
        return Reference(self.keyword)


class RawDictionary(Supplier):
    """Values of the user's own, keyed by node or edge."""

    def __init__(self, dictionary: Mapping[Any, Any] | Data) -> None:
        self.dictionary = lasting(dictionary)

    def _resolve(self, elements: Elements) -> Any:
        return self.dictionary


def attribute(name: str) -> ElementAttribute:
    """A stored attribute, even if a measure has the same name. Compare it to get a predicate.

    >>> gi.filtering("lightgrey", "crimson", gi.attribute("age") > 30)
    """
    return ElementAttribute(name)


def measure(name: str, *, weight: str | None = None, exact: bool = False) -> StructuralAttribute:
    """A measure, even if an attribute has the same name. Compare it to get a predicate.

    Args:
        name: Such as "degree", "betweenness", "pagerank", "community" or "disparity".
        weight: The edge attribute to weigh by.
        exact: Never estimate from a sample, however long that takes.

    >>> gi.draw(G, node_size=gi.measure("pagerank", weight="weight"))
    """
    return StructuralAttribute(name, weight=weight, exact=exact)


def supplier_helper(attr: Data) -> Supplier:
    """A `StructuralAttribute` for a measure's name, and an `ElementAttribute` for other names."""
    if not isinstance(attr, str):
        return attr if isinstance(attr, Supplier) else RawDictionary(attr)
    return _StructuralName(attr) if engine.call("isMeasure", name=attr) else ElementAttribute(attr)
