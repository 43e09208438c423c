"""Part of a graph."""

from array import array
from collections.abc import Sequence
from dataclasses import replace

from .._codec import Shared
from .attributes import Ids, select
from .graph import Columns


def induced(graph: Columns, nodes: Sequence[int]) -> Columns:
    """The nodes at these indices, and every edge that joins two of them."""
    place = {node: index for index, node in enumerate(nodes)}
    source, target = graph.source.value, graph.target.value
    ends = enumerate(zip(source, target, strict=True))
    edges = [edge for edge, (u, v) in ends if u in place and v in place]
    ids, keys = graph.ids.values, graph.edge_keys
    return replace(
        graph,
        ids=Ids(graph.ids.key, [ids[node] for node in nodes]),
        node_count=len(nodes),
        source=Shared(array("I", [place[source[edge]] for edge in edges])),
        target=Shared(array("I", [place[target[edge]] for edge in edges])),
        attributes={
            "nodes": select(graph.attributes["nodes"], nodes),
            "edges": select(graph.attributes["edges"], edges),
        },
        edge_keys=None if keys is None else [keys[edge] for edge in edges],
        anonymous=False,
    )
