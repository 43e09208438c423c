"""The base of all mappings, and the two that plain values and plain data stand for."""

from numbers import Number
from typing import Any, TypeVar

from .._codec import Json
from .._data.fields import Data, Elements, PerElement, is_data
from .._data.shapes import is_per_element, lasting
from .._data.values import constant
from .._errors import GraphinkError, quote
from .colors import ColormapLike, describe_colormap
from .recipe import Recipe, descriptor, elements_of, given
from .updating import Updating

Constant = str | float | tuple[Any, ...]

_Self = TypeVar("_Self", bound="GenericMapping")


class Identity(Updating):
    """What a mapping shares with the copies that views make of it."""

    def __init__(self) -> None:
        self.icon: str | None = None
        """The label that `set_cmap_legend_entry` gave it."""


class GenericMapping(Recipe):
    """The base of all mappings. For one of your own, subclass it and define `get`.

    >>> class ByParity(gi.mappings.GenericMapping):
    ...     def get(self, graph_element, graph):
    ...         return {node: "red" if node % 2 else "blue" for node in graph_element}
    """

    _identity: Identity
    """Survives the copy that a view makes, so that `set_legend` can find the mapping there."""
    _channel: str | None = None
    """The channel that `get` evaluates for. Without one, the results tell what they are."""
    _title: str | None = None
    _legend = True

    def _with_legend(self: _Self, title: str | None, legend: bool) -> _Self:
        self._title, self._legend = title, legend
        return self

    def __new__(cls: type[_Self], *_args: Any, **_kwargs: Any) -> _Self:
        mapping = super().__new__(cls)
        vars(mapping)["_identity"] = Identity()
        return mapping

    def get(self, graph_element: Any, graph: Any) -> dict[Any, Any]:
        """The result for each of `graph.nodes` or `graph.edges`, with colours as hex codes.

        >>> gi.sequential("degree", out_range=(1, 2)).get(G.nodes, G)
        """
        elements = elements_of(graph_element, graph)
        results = elements.evaluate(self._describe(elements), self._channel)
        return dict(zip(elements.keys(), results, strict=True))

    def _describe(self, elements: Elements) -> Json:
        """This mapping, for these nodes or edges, as a descriptor of src/core/mappings."""
        raise GraphinkError(f"{type(self).__name__} must define get(graph_element, graph).")


MappingLike = GenericMapping | Data | Constant
"""Where a mapping is expected inside another, a string or a number means `fixed`."""


class FixedValue(GenericMapping):
    """A value taken literally. See `fixed`."""

    def __init__(self, value: Constant | PerElement | Data) -> None:
        self.value = lasting(value)

    def _describe(self, elements: Elements) -> Json:
        if is_data(self.value) and not isinstance(self.value, str):
            return {"kind": "fixed", "column": elements.column(self.value)}
        value = constant(self.value)
        # Only a bare value is told its channel, and never the result of `fixed`.
        if self._channel == "label" and type(value) is int and _is_new_with_many_nodes(elements):
            raise GraphinkError(
                f'every node would read "{value}". Use gi.top({value}) to label that many, or'
                f" gi.fixed({value}) for the text."
            )
        if value is None:
            raise GraphinkError(f"a fixed value cannot be {quote(self.value)}.")
        return {"kind": "fixed", "value": value}


def _is_new_with_many_nodes(elements: Elements) -> bool:
    """A picture from format version 1 keeps its rules."""
    is_new = "defaults" not in (elements.graph.styling or {})
    return is_new and elements.target == "nodes" and elements.graph.node_count > 1


class Automatic(GenericMapping):
    """Data, mapped as its type suggests. It is what a channel makes of bare data."""

    def __init__(self, supplier: Data, cmap: ColormapLike | None = None) -> None:
        self.supplier = lasting(supplier)
        self.cmap = cmap

    def _describe(self, elements: Elements) -> Json:
        field = elements.field(self.supplier)
        return descriptor("auto", field=field, cmap=describe_colormap(self.cmap))


def as_mapping(value: Any) -> GenericMapping:
    """What a channel was given, as a mapping."""
    if isinstance(value, GenericMapping):
        return value
    if is_data(value):
        return Automatic(value)
    if isinstance(value, Number | tuple) or getattr(value, "ndim", None) == 0:
        return FixedValue(value)
    raise GraphinkError(
        f"cannot use {quote(value)}. Pass a constant, the name of an attribute or a measure,"
        " a dict, a list, an array or a mapping such as graphink.sequential(…)."
    )


def identity_of(mapping: object) -> Identity:
    if not isinstance(mapping, GenericMapping):
        raise GraphinkError(
            f"mapping: expected a mapping, such as view.nodes.colors, not {quote(mapping)}."
        )
    return mapping._identity


def describe_mapping(value: Any, elements: Elements) -> Json:
    """The descriptor of a mapping, or of a value in a mapping's place."""
    mapping = FixedValue(value) if isinstance(value, str) else as_mapping(value)
    if type(mapping).get is GenericMapping.get:
        described = mapping._describe(elements)
    else:
        described = _describe_custom(mapping, elements)
    elements.depends_on(mapping._identity)
    described = {**described, **given(icon=mapping._identity.icon)}
    title = elements.titles.get(mapping._identity, mapping._title)
    legend = title is not False and constant(mapping._legend)
    if legend is not True:
        return {**described, "legend": legend}
    return described if title is None else {**described, "title": constant(title)}


def describe_given(elements: Elements, **mappings: object) -> Json:
    """The descriptors of those that are not None."""
    return {
        name: describe_mapping(value, elements)
        for name, value in mappings.items()
        if value is not None
    }


def _describe_custom(mapping: GenericMapping, elements: Elements) -> Json:
    graph = elements.networkx()
    results = mapping.get(getattr(graph, elements.target), graph)
    if not is_per_element(results):
        raise GraphinkError(
            f"{type(mapping).__name__}.get must return a dict keyed by {elements.target[:-1]},"
            f" not {quote(results)}."
        )
    return FixedValue(results)._describe(elements)


def fixed(value: Constant | PerElement | Data) -> FixedValue:
    """One value for all elements, or a dict, list or array of one for each, taken literally.

    >>> gi.draw(G, node_color=gi.fixed("tan"))  # The colour, even if an attribute has this name.
    """
    return FixedValue(value)
