"""Curved edges and their arrows, on screen and in a file."""

import networkx as nx
import pytest
from picture import strays
from test_raster import MOST_STRAYS, TOLERANCE

import graphink as gi


def graph():
    """Large enough for the raster to paint first, and small enough for Cytoscape to take over."""
    made = nx.MultiDiGraph(nx.gnm_random_graph(45, 110, seed=1).edges)
    made.add_edges_from([(0, 0), (1, 2), (1, 2), (2, 1)])
    nx.set_node_attributes(made, {node: "abc"[node % 3] for node in made}, "kind")
    return made


def assert_painters_agree(picture, path):
    cytoscape, raster, svg = picture.three_ways(path)
    counts = [strays(image, svg, TOLERANCE) for image in (cytoscape, raster)]
    assert max(counts) <= MOST_STRAYS, counts


@pytest.mark.parametrize("alpha", [1, 0.5])
@pytest.mark.parametrize("kind", ["arc", "circos", "hive", "matrix"])
def test_the_three_painters_agree(beside_svg, kind, alpha):
    view = gi.draw(
        graph(),
        layout=getattr(gi.layouts, kind)(group_by="kind"),
        node_color="kind",
        node_label=False,
        edge_color="#444444",
        edge_alpha=alpha,
    )
    assert_painters_agree(*beside_svg(view.highlight(3)))


def test_they_agree_on_large_translucent_arrows_that_overlap(beside_svg):
    view = gi.draw(
        graph(),
        layout={node: divmod(node, 5) for node in range(45)},
        node_label=False,
        edge_color="#000000",
        edge_alpha=0.4,
        edge_size=3,
        edge_curve=0.3,
        arrow_size=2,
    )
    assert_painters_agree(*beside_svg(view))
