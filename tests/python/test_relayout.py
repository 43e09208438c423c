"""Filters that drop isolated nodes, and that lay out what remains."""

import networkx as nx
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
