"""Ordinary graphs with values that JSON, JavaScript or a painter could get wrong."""

import math
import pickle
from datetime import date
from decimal import Decimal
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import graphink as gi


class Thing:
    def __str__(self):
        return "a thing"


@pytest.fixture
def svg(tmp_path):
    def paint(view):
        view.write_file(tmp_path / "picture.svg")
        return ElementTree.parse(tmp_path / "picture.svg").getroot()

    return paint


def texts(root):
    return {text for item in root.iterfind(".//{*}text") for text in item.itertext()}


def with_values(values):
    graph = nx.path_graph(len(values))
    nx.set_node_attributes(graph, dict(enumerate(values)), "v")
    return graph


@pytest.mark.parametrize(
    ("nodes", "labels"),
    [
        ([(0, 1), (0, "1"), ((0, 1), 2)], None),
        ([Thing(), Thing(), frozenset([1])], ["a thing", "a thing", "frozenset({1})"]),
        ([np.int64(3), np.float32(0.5), np.str_("s")], ["3", "0.5", "s"]),
        ([2**53, 2**53 + 1, -(2**60)], [str(2**53), str(2**53 + 1), str(-(2**60))]),
        ([2**53 + 1, 0.5, 2**53 + 3], [str(2**53 + 1), "0.5", str(2**53 + 3)]),
        ([1, "1", "1.0"], ["1", "1", "1.0"]),
        (["__proto__", "constructor", "toString"], ["__proto__", "constructor", "toString"]),
    ],
)
@pytest.mark.parametrize("form", [nx.Graph, list, lambda rows: pd.DataFrame(rows, dtype=object)])
def test_any_hashable_is_a_node(nodes, labels, form, svg):
    a, b, c = nodes
    data = form([(a, b), (b, c)])
    view = gi.draw(data, node_size=gi.fixed({a: 10, b: 20, c: 30}), node_label=True)
    assert list(view.positions) == nodes
    assert len(set(view.positions.values())) == 3
    assert view.nodes.values("size") == [10, 20, 30]
    assert list(gi.read(data).to_networkx().edges) == [(a, b), (b, c)]
    if labels:
        assert view.nodes.values("label") == labels
        assert texts(svg(view)) >= set(labels)


@pytest.mark.parametrize("name", ["id", "source", "target", "parent", "label", "__proto__"])
def test_no_attribute_name_is_special(name, svg):
    graph = nx.Graph([("a", "b", {name: "edge"})])
    nx.set_node_attributes(graph, {"a": "b", "b": "other"}, name)
    view = gi.draw(graph, node_label=name, edge_label=name)
    assert list(view.positions) == ["a", "b"]
    assert view.nodes.values("label") == ["b", "other"]
    assert texts(svg(view)) == {"b", "other", "edge"}
    assert nx.utils.graphs_equal(gi.read(graph).to_networkx(), graph)


@pytest.mark.parametrize(
    "gap", [None, math.nan, np.float32("nan"), pd.NaT, pd.NA, np.datetime64("NaT"), Decimal("NaN")]
)
@pytest.mark.parametrize("known", [(1, 2), (date(2020, 1, 1), date(2021, 1, 1)), ("a", "b")])
def test_a_missing_value_is_like_an_absent_attribute(gap, known):
    graph = with_values([*known, gap])
    graph.add_node("bare")
    view = gi.draw(graph, node_color="v", node_label="v")
    first, second, missing, absent = view.nodes.values("color")
    assert missing == absent and len({first, second, missing}) == 3
    assert view.nodes.values("label") == [*map(str, known), "", ""]


def test_infinities_do_not_flatten_the_scale(svg):
    view = gi.draw(with_values([1, 2, 3, math.inf, -math.inf]), node_size="v", node_color="v")
    sizes = view.nodes.values("size")
    assert sizes[:3] == gi.draw(with_values([1, 2, 3]), node_size="v").nodes.values("size")
    assert sizes[3:] == [sizes[2], sizes[0]]
    assert b"NaN" not in ElementTree.tostring(svg(view))


@pytest.mark.parametrize(
    ("values", "labels"),
    [
        ([Decimal("1.5"), Decimal(2)], ["1.5", "2"]),
        ([[1, 2], ["a"]], ["(1, 2)", "(a)"]),
        ([Thing(), {1}, b"x", 1j, {"k": 1}], ["a thing", "{1}", "b'x'", "1j", "{'k': 1}"]),
        ([1, "1", 2.5, "many"], ["1", "1", "2.5", "many"]),
    ],
)
def test_any_value_can_label_and_colour(values, labels, svg):
    graph = with_values(values)
    view = gi.draw(graph, node_label="v", node_color="v")
    assert view.nodes.values("label") == labels
    assert len(set(view.nodes.values("color"))) == len(values)
    assert texts(svg(view)) >= set(labels)
    assert [value for _, value in gi.read(graph).to_networkx().nodes(data="v")] == values


@pytest.mark.parametrize("gap", [(math.nan, math.nan), (math.nan, 1), (math.inf, 0)])
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_a_node_with_no_real_position_is_put_near_the_rest(gap):
    graph = nx.path_graph(4)
    given = {0: (0, 0), 1: (1, 0), 2: (1, 1), 3: gap}
    nx.set_node_attributes(graph, given, "pos")
    for layout in ("auto", given):
        *placed, guessed = gi.draw(graph, layout=layout).positions.values()
        assert placed == [(0, 0), (1, 0), (1, 1)]
        assert 0.05 < math.dist(guessed, (1, 1)) < 1


def test_opposite_edges_loops_and_isolated_nodes_are_all_drawn_apart(svg):
    ends = [(0, 1), (1, 0), (1, 1), (1, 1), (1, 1)]
    rows = [(*pair, weight) for weight, pair in enumerate(ends, 1)]
    view = gi.draw(
        rows,
        nodes=range(4),
        directed=True,
        edge_size=gi.fixed([1, 2, 3, 4, 5]),
        edge_label="weight",
    )
    assert view.edges.values("size") == [1, 2, 3, 4, 5]
    assert len(set(view.positions.values())) == 4
    root = svg(view)
    curves = {path.get("d") for path in root.iterfind(".//{*}path")}
    assert len({curve for curve in curves if "Q" in curve or "C" in curve}) == 5
    assert texts(root) >= {"0", "1", "2", "3", "4", "5"}


def test_labels_in_any_script_stay_text(svg):
    plain = ["東京", "القاهرة", "ירושלים", "दिल्ली", "Αθήνα", "👩‍👩‍👧", "<b>&amp;</b>"]
    labels = [*plain, "two\nlines", "nul\0bell\a", "half\ud800"]
    view = gi.draw(nx.cycle_graph(labels))
    assert view.nodes.values("label") == labels
    shown = texts(svg(view))
    assert shown >= {*plain, "two", "lines"}
    assert any(text.startswith("nul") and "bell" in text for text in shown)


def test_the_graph_is_never_changed(svg):
    graph = nx.MultiDiGraph([(1, "1", {"id": [1]}), ((2, 3), 1, {"source": math.inf})])
    graph.nodes[1]["pos"] = np.array([math.nan, 1])

    def contents():
        return pickle.dumps((list(graph.nodes.items()), list(graph.edges.items()), graph.graph))

    before = contents()
    svg(gi.draw(graph, directed=False, node_color="community", nodes={n: {"a": 1} for n in graph}))
    gi.read(graph).to_networkx().edges[1, "1", 0]["id"].append(2)
    assert contents() == before
