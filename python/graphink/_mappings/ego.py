"""The mappings that single out one node and its neighbourhood."""

import difflib
from collections.abc import Hashable, Mapping
from typing import Any

from .._codec import Json
from .._data.fields import Elements
from .._errors import GraphinkError, quote
from .base import GenericMapping, MappingLike, describe_given, describe_mapping
from .recipe import descriptor

_ROLES = ("ego", "neighbors", "ego_edge", None)


class EgoMapping(GenericMapping):
    """A value for a node, its neighbours, its edges and the rest. See `ego_mapping`."""

    def __init__(self, centre: Hashable, mapping: Mapping[str | None, MappingLike]) -> None:
        if not isinstance(mapping, Mapping) or not set(mapping) <= set(_ROLES):
            raise GraphinkError(
                f"mapping: expected a dict with keys among {list(_ROLES)}, not {quote(mapping)}."
            )
        self.centre = centre
        self.ego, self.neighbors, self.ego_edge, self.other = map(mapping.get, _ROLES)

    def _describe(self, elements: Elements) -> Json:
        roles = describe_given(
            elements,
            ego=self.ego,
            neighbors=self.neighbors,
            egoEdge=self.ego_edge,
            other=self.other,
        )
        return descriptor("ego", centre=locate(self.centre, elements), **roles)


class EgoFilter(GenericMapping):
    """Other mappings for the members of an ego network. See `filter_ego_network`."""

    def __init__(self, centre: Hashable, base: MappingLike, **roles: MappingLike | None) -> None:
        self.centre = centre
        self.base = base
        self.ego_network = roles.get("ego_network")
        self.ego = roles.get("ego")
        self.incoming = roles.get("incoming")
        self.outgoing = roles.get("outgoing")
        self.mutuals = roles.get("mutuals")

    def _describe(self, elements: Elements) -> Json:
        centre = locate(self.centre, elements)
        roles = describe_given(
            elements,
            network=self.ego_network,
            ego=self.ego,
            incoming=self.incoming,
            outgoing=self.outgoing,
            mutuals=self.mutuals,
        )
        base = describe_mapping(self.base, elements)
        return descriptor("egoNetwork", centre=centre, base=base, **roles)


def locate(centre: object, elements: Elements, role: str = "ego") -> Json:
    """The node's index, since only the kernel can compare the user's own objects."""
    nodes = elements.graph.ids.values
    if isinstance(centre, Hashable) and centre in nodes:
        return {"index": nodes.index(centre)}
    by_text = dict(zip(map(str, nodes), nodes, strict=True))
    near = difflib.get_close_matches(str(centre), by_text, n=1)
    hint = f"Did you mean {quote(by_text[near[0]])}?" if near else f"It has {quote(list(nodes))}."
    raise GraphinkError(f"the {role} {quote(centre)} is not a node of the graph. {hint}")


def ego_mapping(
    ego: Hashable,
    mapping: Mapping[str | None, MappingLike],
    *,
    title: str | None = None,
    legend: bool = True,
) -> EgoMapping:
    """Give values by the place of each element around the node `ego`.

    Args:
        ego: The node at the centre.
        mapping: The constants or mappings for "ego", "neighbors", "ego_edge" (the edges that
            touch the centre) and None (everything else).
        title: The heading of the legend.
        legend: False leaves this mapping's legend out.

    >>> gi.ego_mapping(0, {"ego": "crimson", "neighbors": "orange", None: "lightgrey"})
    """
    return EgoMapping(ego, mapping)._with_legend(title, legend)


def filter_ego_network(
    base: MappingLike,
    ego_network: MappingLike | None = None,
    attr: Hashable | None = None,
    ego: Any = None,
    incoming: MappingLike | None = None,
    outgoing: MappingLike | None = None,
    mutuals: MappingLike | None = None,
    *,
    title: str | None = None,
    legend: bool = True,
) -> EgoFilter:
    """Use other mappings for a node, its neighbours and the edges among them.

    Args:
        base: The mapping or constant for everything else.
        ego_network: For the members to which none of the following applies.
        attr: The node at the centre.
        ego: For the centre. Without `attr`, this is the centre itself.
        incoming: For the neighbours and edges that point at the centre.
        outgoing: For those that the centre points at.
        mutuals: For those linked both ways, which all are in an undirected graph.
        title: The heading of the legend.
        legend: False leaves this mapping's legend out.

    >>> gi.filter_ego_network("lightgrey", "orange", "Valjean", ego="crimson")
    """
    if attr is None and ego is None:
        raise GraphinkError("attr: name the node at the centre of the ego network.")
    centre, for_centre = (ego, None) if attr is None else (attr, ego)
    return EgoFilter(
        centre,
        base,
        ego_network=ego_network,
        ego=for_centre,
        incoming=incoming,
        outgoing=outgoing,
        mutuals=mutuals,
    )._with_legend(title, legend)
