"""Whatever `layout=` takes, as a descriptor of src/core/layouts."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field

from .._codec import Json
from .._data.columns import encode
from .._data.fields import Data, Elements
from .._data.lookup import locate
from .._data.shapes import is_per_element
from .._data.values import constant, simplify
from .._errors import GraphinkError, quote
from .._files.positions import with_own_nodes
from .._mappings.base import GenericMapping
from .._mappings.recipe import Recipe, arguments, given
from .._mappings.stored import Stored
from .._spelling import camel_case, snake_case


@dataclass(frozen=True, eq=False, repr=False)
class Layout(Recipe):
    """A way to place nodes. The functions of `graphink.layouts` make these."""

    _kind: str
    _options: Mapping[str, object] = field(default_factory=dict)
    _fields: Mapping[str, object] = field(default_factory=dict)
    """The options that are data about the nodes."""
    _nodes: Mapping[str, object] = field(default_factory=dict)
    """The options that name one node."""
    _plain: Json = field(default_factory=dict)
    """The options that are already as the core takes them."""

    def __repr__(self) -> str:
        options = given(**self._nodes, **self._fields, **self._options)
        shown = ", ".join(f"{snake_case(name)}={quote(value)}" for name, value in options.items())
        return f"layouts.{self._kind}({shown})"


def layout_of(kind: str, scope: Mapping[str, object], *fields: str) -> Layout:
    """From a builder's `locals()`. `fields` names the arguments that are data about the nodes."""
    options = {camel_case(name): value for name, value in arguments(scope).items()}
    data = {name: options.pop(name) for name in map(camel_case, fields)}
    return Layout(kind, options, data)


LayoutLike = Layout | Data | os.PathLike[str] | None


def describe_layout(layout: object, nodes: Elements) -> Json:
    if layout is None or isinstance(layout, str):
        return {"kind": "auto" if layout is None else layout}
    if isinstance(layout, Layout):
        return {
            "kind": layout._kind,
            **layout._plain,
            **{
                name: locate(nodes.graph, node, name)
                for name, node in given(**layout._nodes).items()
            },
            **{name: constant(value) for name, value in given(**layout._options).items()},
            **{name: _source(data, nodes) for name, data in given(**layout._fields).items()},
        }
    if isinstance(layout, Stored):
        return layout._describe(nodes)
    if is_per_element(layout):
        return {"kind": "given", **coordinates(layout, nodes)}
    raise GraphinkError(
        f"cannot use {quote(layout)}. Pass a layout's name, the result of a function in"
        " graphink.layouts, a {node: (x, y)} dict or a file of positions."
    )


def coordinates(positions: object, nodes: Elements) -> Json:
    """An (x, y) pair for each node, as two Fields."""
    points = list(map(point_of, nodes.align(with_own_nodes(positions, nodes.keys()))))
    return {
        "x": {"column": encode([x for x, _ in points]), "name": "x"},
        "y": {"column": encode([y for _, y in points]), "name": "y"},
    }


def _source(data: object, nodes: Elements) -> str | Json:
    return data._describe(nodes) if isinstance(data, GenericMapping) else nodes.field(data)


def point_of(position: object) -> tuple[object, object]:
    simple = simplify(position)
    if simple is None:
        return None, None
    if not isinstance(simple, tuple) or len(simple) != 2:
        raise GraphinkError(f"a position must be an (x, y) pair, not {quote(position)}.")
    return simple
