import datetime
import math

import networkx as nx
import pandas as pd
import pytest

import graphink as gi
from graphink import layouts

ORDERED = [layouts.circos, layouts.arc, layouts.parallel, layouts.hive, layouts.matrix]


def row(graph, **options):
    positions = gi.draw(graph, layout=layouts.arc(**options)).positions
    return sorted(positions, key=lambda node: positions[node][0])


@pytest.mark.parametrize("count", [0, 1, 2])
@pytest.mark.parametrize("layout", [*(make("lat", "crossings") for make in ORDERED), "geo"])
def test_the_smallest_graphs_are_drawn(count, layout, tmp_path):
    graph = nx.path_graph(count)
    for node in graph:
        graph.nodes[node].update(lat=node, lon=-node)
    view = gi.draw(graph, layout=layout)
    view.write_file(tmp_path / "small.svg")
    assert list(view.positions) == list(graph)
    assert "NaN" not in (tmp_path / "small.svg").read_text(encoding="utf-8")


def test_a_layout_can_be_named():
    positions = gi.draw(nx.path_graph(2), layout="circos").positions
    assert [*positions[0], *positions[1]] == pytest.approx([1, 0, -1, 0])


def test_ordered_categories_and_dates_keep_their_order():
    graph = nx.path_graph(3)
    levels = pd.Categorical(["high", "low", "mid"], ["low", "mid", "high"], ordered=True)
    assert row(graph, group_by=pd.Series(levels)) == [1, 2, 0]
    dates = {node: datetime.date(year, 1, 1) for node, year in enumerate([2001, 2020, 1950])}
    assert row(graph, sort_by=dates) == [2, 0, 1]


def test_measures_group_and_sort():
    graph = nx.Graph([("hub", "a"), ("x", "y"), ("hub", "b")])
    assert row(graph, group_by="community", sort_by="degree") == ["a", "b", "hub", "x", "y"]


def test_an_attribute_can_be_called_crossings():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: 5, 1: 9, 2: 1}, "crossings")
    assert row(graph, sort_by="crossings") == [0, 1, 2]
    assert row(graph, sort_by=gi.attribute("crossings")) == [2, 0, 1]


def test_a_hive_of_too_many_communities_raises_at_once():
    with pytest.raises(gi.GraphinkError, match="at most 3 groups"):
        gi.draw(nx.caveman_graph(4, 3), layout=layouts.hive("community"))


def test_options_reach_the_layout():
    layout = layouts.hive("degree", inner_radius=3, rotation=math.pi / 2)
    assert gi.draw(nx.path_graph(2), layout=layout).positions[1] == pytest.approx((0, 8))
    assert "inner_radius=3" in repr(layout)


@pytest.mark.parametrize(
    ("layout", "message"),
    [
        (layouts.hive(list("abcd")), "at most 3 groups, but .?group_by.? gives 4"),
        (layouts.circos("team"), 'no node attribute "team"'),
        (layouts.circos([None] * 4), "no node has a value for .?group_by"),
        ("hive", "hive needs .?group_by"),
        (layouts.hive("degree", inner_radius=-1), "inner_radius.? must be a number from 0 up"),
    ],
)
def test_mistakes_raise_at_once(layout, message):
    with pytest.raises(gi.GraphinkError, match=message):
        gi.draw(nx.path_graph(4), layout=layout)
