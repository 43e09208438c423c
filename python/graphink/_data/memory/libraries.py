"""The graph classes of networkx, igraph and rustworkx."""

from array import array
from dataclasses import replace
from itertools import chain, count
from typing import Any

from ..attributes import Attribute, Raw, by_name, detach, snapshot
from ..graph import Columns
from ..networkx import from_networkx
from .parts import Options, as_node_record, as_record, assemble, check_size, is_instance


def read_networkx(graph: Any, _options: Options) -> Columns:
    check_size(len(graph), graph.number_of_edges())
    return from_networkx(graph)


def is_igraph(data: object) -> bool:
    return is_instance(data, "igraph", "Graph")


def read_igraph(graph: Any, _options: Options) -> Columns:
    """A node is known by its name if each has its own, and otherwise by its index."""
    check_size(graph.vcount(), graph.ecount())
    nodes = _igraph_attributes(graph.vs)
    names = nodes["name"].values if "name" in nodes else ()
    distinct = {name for name in names if isinstance(name, str | int)}
    ends = array("I", chain.from_iterable(graph.get_edgelist()))
    columns = assemble(
        names if len(distinct) == graph.vcount() else range(graph.vcount()),
        (ends[::2], ends[1::2]),
        directed=graph.is_directed(),
        nodes=nodes,
        edges=_igraph_attributes(graph.es),
    )
    label = next((name for name in ("label", "name") if name in nodes), None)
    return replace(columns, styling={"nodes": {"label": label}}) if label else columns


def _igraph_attributes(elements: Any) -> dict[str, Attribute]:
    return by_name([Raw(name, detach(elements[name])) for name in elements.attribute_names()])


def is_rustworkx(data: object) -> bool:
    return is_instance(data, "rustworkx", "PyGraph", "PyDiGraph")


def read_rustworkx(graph: Any, _options: Options) -> Columns:
    """A node is known by its index, as in rustworkx's results. Removals leave gaps in those."""
    check_size(graph.num_nodes(), graph.num_edges())
    ids = list(graph.node_indices())
    position = dict(zip(ids, count(), strict=False))
    ends = array("I", map(position.__getitem__, chain.from_iterable(graph.edge_list())))
    payloads = graph.nodes()
    columns = assemble(
        ids,
        (ends[::2], ends[1::2]),
        directed=is_instance(graph, "rustworkx", "PyDiGraph"),
        nodes=snapshot(map(as_node_record, payloads)),
        edges=snapshot(map(as_record, graph.edges())),
    )
    are_names = payloads and all(isinstance(payload, str) for payload in payloads)
    return replace(columns, styling={"nodes": {"label": "value"}}) if are_names else columns
