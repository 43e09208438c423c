"""Filters that drop isolated nodes, and that lay out what remains."""

import re

import networkx as nx
import pandas as pd
import pytest

import graphink as gi

HEAVY = gi.attribute("weight") >= 4


def heavy_part(graph):
    part = graph.copy()
    part.remove_edges_from([(u, v) for u, v, weight in graph.edges(data="weight") if weight < 4])
    part.remove_nodes_from(list(nx.isolates(part)))
    return part


def test_isolates_alone_hides_the_nodes_that_never_had_an_edge(tmp_path):
    graph = nx.Graph([(0, 1), (2, 2)])
    graph.add_node(3)
    gi.draw(graph).filter(isolates=False).write_file(tmp_path / "view.svg")
    assert "A filter shows 3 nodes and 2 edges" in (tmp_path / "view.svg").read_text()


@pytest.mark.parametrize(
    "layout",
    [
        lambda graph: gi.layouts.force(weight={(u, v): 1 + u for u, v in graph.edges}),
        lambda graph: gi.layouts.circos(group_by="club", sort_by={n: -n for n in graph}),
        lambda graph: gi.layouts.hive(group_by="club"),
        lambda graph: gi.layouts.concentric(ego=33),
        lambda graph: "layered",
        lambda graph: "matrix",
    ],
)
def test_what_remains_lies_as_if_it_were_drawn_alone(karate, layout, tmp_path):
    part = heavy_part(karate)
    view = gi.draw(karate, layout=layout(karate), node_size=9)
    first = view.positions
    view.filter(HEAVY, isolates=False, relayout=True).write_file(tmp_path / "view.graphink")
    assert view.positions == gi.draw(part, layout=layout(part), node_size=9).positions
    reopened = gi.load(tmp_path / "view.graphink")
    assert reopened.positions == view.positions
    assert view.filter().positions == reopened.filter().positions == first


def test_a_stored_layout_gives_way_and_comes_back(karate, tmp_path):
    gi.draw(karate).write_file(tmp_path / "view.graphink")
    view = gi.load(tmp_path / "view.graphink")
    first = view.positions
    relaid = view.filter(HEAVY, relayout=True).positions
    assert relaid.keys() == first.keys()
    assert relaid != first
    assert view.filter(HEAVY).positions == first


def test_the_largest_component_takes_one_line():
    view = gi.draw(nx.Graph([(0, 1), (2, 3), (3, 4)]))
    assert set(view.filter(gi.measure("component") == 0, relayout=True).positions) == {2, 3, 4}


def test_given_positions_stay_and_nothing_need_remain(tmp_path):
    places = {0: (0, 0), 1: (1, 2), 2: (50, 50)}
    view = gi.draw(nx.path_graph(3), layout=places).filter([0, 1], relayout=True)
    assert view.positions == {0: (0, 0), 1: (1, 2)}
    view.write_json(tmp_path / "view.json")
    assert view.filter([], relayout=True).write_file(tmp_path / "view.svg").positions == {}


def test_default_sizes_and_opacities_suit_what_remains(tmp_path):
    def drawn(view):
        view.write_file(tmp_path / "view.svg")
        svg = (tmp_path / "view.svg").read_text()
        return set(re.findall(r' r="[^"]+"|stroke-opacity="[^"]+"', svg))

    view = gi.draw(nx.path_graph(900)).filter(range(6), relayout=True)
    assert drawn(view) == drawn(gi.draw(nx.path_graph(6)))


def test_the_diagonal_of_correlations_keeps_no_node():
    rows = [[1, 0.9, 0.1], [0.9, 1, -0.2], [0.1, -0.2, 1]]
    view = gi.draw(pd.DataFrame(rows, index=list("abc"), columns=list("abc")))
    view.filter(gi.attribute("weight") > 0.5, isolates=False, relayout=True)
    assert set(view.positions) == {"a", "b"}


def test_the_backbone_takes_one_line():
    graph = nx.Graph()
    graph.add_weighted_edges_from((0, leaf, 100 if leaf == 1 else 1) for leaf in range(1, 9))
    significant = gi.measure("disparity", weight="weight") < 0.05
    view = gi.draw(graph).filter(edges=significant, isolates=False, relayout=True)
    assert set(view.positions) == {0, 1}
