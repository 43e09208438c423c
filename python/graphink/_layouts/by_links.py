"""The layouts that place nodes by how they are linked."""

from collections.abc import Hashable, Iterable
from typing import Literal

from .._data.fields import Data
from .base import Layout, layout_of
from .force_options import Pins, Positions, Weights


def force(
    *,
    weight: Data | None = None,
    group_by: Data | None = None,
    start: Data | None = None,
    pinned: Data | Iterable[Hashable] | None = None,
    seed: int | None = None,
) -> Layout:
    """Pull linked nodes together and push the others apart. This is the default layout.

    Args:
        weight: Data about the edges, such as an attribute's name. Heavier edges are shorter.
            An edge without a weight weighs 1.
        group_by: Data about the nodes. Those with the same value are pulled together.
        start: Positions for some or all nodes, as a {node: (x, y)} dict or the name of an
            attribute that holds pairs. The result stays near them, in the same units.
        pinned: Positions to keep exactly, in the same forms. Or the nodes to hold where `start`,
            or else the graph itself, puts them: a list, or the name of a boolean attribute.
        seed: Picks another arrangement. The same seed always gives the same picture.

    >>> gi.draw(G, layout=gi.layouts.force(weight="weight", pinned={0: (-1, 0), 33: (1, 0)}))
    """
    fields = {
        "weight": Weights.of(weight),
        "groupBy": group_by,
        "start": Positions.of(start),
        "pinned": Pins.of(pinned),
    }
    return Layout("force", {"seed": seed}, fields)


def forceatlas2(
    *,
    seed: int | None = None,
    iterations: int | None = None,
    weight: str | None = None,
    gravity: float | None = None,
    scaling_ratio: float | None = None,
    strong_gravity_mode: bool | None = None,
    lin_log_mode: bool | None = None,
    outbound_attraction_distribution: bool | None = None,
    adjust_sizes: bool | None = None,
    edge_weight_influence: float | None = None,
    slow_down: float | None = None,
    barnes_hut_optimize: bool | None = None,
    barnes_hut_theta: float | None = None,
) -> Layout:
    """Gephi's ForceAtlas2, as graphology implements it.

    Args:
        seed: Picks another arrangement. The same seed always gives the same picture.
        iterations: 600 by default, and 300 past 1,000 nodes.
        weight: The edge attribute that says how hard each edge pulls, relative to the mean.
        gravity: The pull to the centre, 0.05 by default.
        scaling_ratio: The strength of repulsion: 10 by default, or 0.5 with `lin_log_mode`.
        strong_gravity_mode: Whether gravity grows with distance, as it does by default.
        lin_log_mode: Makes attraction logarithmic, which tightens clusters.
        outbound_attraction_distribution: Pushes hubs to the edge.
        adjust_sizes: Makes nodes push each other off, by their sizes.
        edge_weight_influence: The power to which weights are raised, 1 by default.
        slow_down: Divides each step. The default is 1 + ln(nodes), or 1 with `lin_log_mode`.
        barnes_hut_optimize: Approximates repulsion, as is the default past 1,000 nodes.
        barnes_hut_theta: How coarse that approximation is, 1.2 by default.

    >>> gi.draw(G, layout=gi.layouts.forceatlas2(seed=7, lin_log_mode=True))
    """
    return layout_of("forceatlas2", locals())


def layered(
    *, direction: Literal["down", "up", "right", "left"] | None = None, root: Hashable = None
) -> Layout:
    """Put a DAG or a tree in layers, with few crossings. Edges that close a cycle point back.

    It takes up to 2,000 nodes and 4,000 edges in 500 layers, or trees of up to 200,000 nodes.

    Args:
        direction: The way that the arrows point. The default is "down".
        root: The node of the first layer; the layers lead away from it, whatever the arrows. An
            undirected graph with no root hangs from its middle.

    >>> gi.draw(G, layout=gi.layouts.layered(direction="right"))
    """
    return Layout("layered", {"direction": direction}, _nodes={"root": root})


def concentric(ego: Hashable = None) -> Layout:
    """Put one node in the centre and the others on a ring for each hop, along edges either way.

    Nodes that cannot be reached form the outermost ring.

    Args:
        ego: The node in the centre. The default is the one with the most edges.

    >>> gi.draw(G, layout=gi.layouts.concentric(0))
    """
    return Layout("concentric", _nodes={"ego": ego})
