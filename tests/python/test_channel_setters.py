"""Shapes, patterns, dashes and curves, as Python spells them."""

import networkx as nx
import pytest

import graphink as gi


@pytest.fixture
def view():
    return gi.draw(nx.path_graph(2))


@pytest.mark.parametrize("dash", ["4 2", (4, 2), (0, (4, 2))])
def test_a_dash_may_be_lengths(view, dash):
    assert view.edges.set_dashes(dash).values("dash") == ["4 2"]


def test_values_keep_their_spelling(view):
    view.nodes.set_shapes(["^", "hexagon"]).set_patterns("/")
    assert view.nodes.values("shape") == ["^", "hexagon"]
    assert view.nodes.values("pattern") == ["/", "/"]


def test_a_wrong_curve_leaves_the_view_as_it_was(view):
    view.edges.set_curves(-0.2)
    with pytest.raises(gi.GraphinkError, match="edge_curve"):
        view.edges.set_curves(3)
    assert view.edges.values("curve") == [-0.2]
