"""The mappings that single out one node and its neighbourhood."""

from collections.abc import Hashable, Mapping
from typing import Any

from .._codec import Json
from .._data.fields import Elements
from .._data.lookup import locate
from .._errors import GraphinkError, quote
from .base import GenericMapping, MappingLike, describe_given, describe_mapping
from .recipe import descriptor, show, show_call

_ROLES = ("ego", "neighbors", "ego_edge", None)


class EgoMapping(GenericMapping):
    """A value for a node, its neighbours, its edges and the rest. See `ego_mapping`."""

    def __init__(self, centre: Hashable, mapping: Mapping[str | None, MappingLike]) -> None:
        if not isinstance(mapping, Mapping) or not set(mapping) <= set(_ROLES):
            raise GraphinkError(
                f"mapping: expected a dict with keys among {list(_ROLES)}, not {quote(mapping)}."
            )
        self._centre = centre
        self._ego, self._neighbors, self._ego_edge, self._other = map(mapping.get, _ROLES)

    def _describe(self, elements: Elements) -> Json:
        roles = describe_given(
            elements,
            ego=self._ego,
            neighbors=self._neighbors,
            egoEdge=self._ego_edge,
            other=self._other,
        )
        return descriptor("ego", centre=locate(elements.graph, self._centre, "ego"), **roles)

    def __repr__(self) -> str:
        values = (self._ego, self._neighbors, self._ego_edge, self._other)
        pairs = zip(_ROLES, values, strict=True)
        shown = (f"{role!r}: {show(value)}" for role, value in pairs if value is not None)
        return f"ego_mapping({show(self._centre)}, {{{', '.join(shown)}}})"


class EgoFilter(GenericMapping):
    """Other mappings for the members of an ego network. See `filter_ego_network`."""

    def __init__(self, centre: Hashable, base: MappingLike, **roles: MappingLike | None) -> None:
        self._centre = centre
        self._base = base
        self._ego_network = roles.get("ego_network")
        self._ego = roles.get("ego")
        self._incoming = roles.get("incoming")
        self._outgoing = roles.get("outgoing")
        self._mutuals = roles.get("mutuals")

    def _describe(self, elements: Elements) -> Json:
        centre = locate(elements.graph, self._centre, "ego")
        roles = describe_given(
            elements,
            network=self._ego_network,
            ego=self._ego,
            incoming=self._incoming,
            outgoing=self._outgoing,
            mutuals=self._mutuals,
        )
        base = describe_mapping(self._base, elements)
        return descriptor("egoNetwork", centre=centre, base=base, **roles)

    def __repr__(self) -> str:
        roles = ("ego_network", "ego", "incoming", "outgoing", "mutuals")
        given = {role: vars(self)[f"_{role}"] for role in roles}
        return show_call("filter_ego_network", base=self._base, attr=self._centre, **given)


def ego_mapping(
    ego: Hashable,
    mapping: Mapping[str | None, MappingLike],
    *,
    title: str | None = None,
    legend: bool = True,
) -> GenericMapping:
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
) -> GenericMapping:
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
