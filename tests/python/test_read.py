from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import graphink as gi

CLASSES = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]
NODES = st.sampled_from([0, 1, 2, 3, "a", (1, 2)])


def graph_with(values):
    graph = nx.Graph()
    graph.add_nodes_from((node, {"v": value}) for node, value in enumerate(values))
    return graph


@settings(max_examples=60, deadline=None, derandomize=True, database=None)
@given(st.sampled_from(CLASSES), st.lists(st.tuples(NODES, NODES)), st.booleans())
def test_graphs_keep_their_class_attributes_and_edge_order(kind, edges, as_view):
    graph = kind((u, v, {"n": n}) for n, (u, v) in enumerate(edges, 1))
    if as_view:
        graph = graph.subgraph([0, 1, 2, "a"])
    read = gi.read(graph)
    assert (read.node_count, read.edge_count) == (len(graph), graph.number_of_edges())
    assert type(read.to_networkx()) is kind
    assert nx.utils.graphs_equal(read.to_networkx(), graph)
    if read.edge_count:
        labels = gi.draw(read, edge_label="n").edges.values("label")
        assert labels == [str(n) for *_, n in graph.edges(data="n")]


@pytest.mark.parametrize(
    "values",
    [
        [1, 2, 3, None],
        [np.float32(1), np.int64(2), np.longdouble(3), np.float64("nan")],
        [Decimal(1), Fraction(2), 3.0, Decimal("NaN")],
        [1, 2, 3, pd.NA],
        [date(2020, 1, 1), datetime(2020, 1, 2), pd.Timestamp("2020-01-03"), pd.NaT],
        np.array(["2020-01-01", "2020-01-02", "2020-01-03", "NaT"], "datetime64[ns]"),
    ],
)
def test_numbers_and_dates_of_any_type_are_ordered(values):
    for data in ("v", values):
        sizes = gi.sequential(data, out_range=(10, 30), fallback=1)
        assert gi.draw(graph_with(values), node_size=sizes).nodes.values("size") == [10, 20, 30, 1]


def test_long_integers_keep_their_digits():
    values = [2**63, 2**63 + 1, 10**400]
    labels = gi.draw(graph_with(values), node_label="v").nodes.values("label")
    assert labels == list(map(str, values))


def test_unlike_values_are_different_categories():
    values = [1, True, "1", (1,), {"a": 1}, object(), np.True_, 1.0]
    colours = gi.draw(graph_with(values), node_color="v").nodes.values("color")
    assert len(set(colours[:6])) == 6
    assert colours[6:] == [colours[1], colours[0]]


@pytest.mark.parametrize("others", [0, 40])
def test_values_changed_in_place_do_not_leak_in(others):
    graph = graph_with([[0, 1]])
    graph.nodes[0].update(dict.fromkeys(range(others), "x"))
    read = gi.read(graph)
    graph.nodes[0]["v"][0] = 9
    read.to_networkx().nodes[0]["v"][1] = 9
    assert read.to_networkx().nodes[0]["v"] == [0, 1]


def test_a_file_is_read_by_the_engine(tmp_path):
    path = tmp_path / "pair.txt"
    path.write_text(
        'graph [ directed 1 node [ id 4 kind "é" ] node [ id 7 ]'
        " edge [ source 7 target 4 w 1.5 ] ]",
        encoding="latin-1",
    )
    graph = gi.read(path, format="gml", encoding="latin-1").to_networkx()
    assert dict(graph.nodes(data="kind")) == {4: "é", 7: None}
    assert list(graph.edges(data="w")) == [(7, 4, 1.5)]
    assert not gi.read(str(path), directed=False).directed
    assert list(gi.draw(path, node_color="kind").positions) == [4, 7]


def test_what_cannot_be_read_is_named(tmp_path):
    (tmp_path / "bad.gml").write_text("graph [ node [")
    for data, name in [
        (tmp_path / "bad.gml", "bad.gml"),
        (tmp_path / "no.gml", "no.gml"),
        (42, "42"),
    ]:
        with pytest.raises(gi.GraphinkError, match=name):
            gi.read(data)


@pytest.mark.parametrize("late_names", [1, 40])
def test_attributes_may_appear_or_change_type_late(late_names):
    graph = graph_with([*map(float, range(3000)), "text"])
    graph.nodes[2500].update({f"late {n}": n for n in range(late_names)})
    graph.add_edge(0, 1.0)
    assert nx.utils.graphs_equal(gi.read(graph).to_networkx(), graph)
    assert gi.draw(graph, node_label="v").nodes.values("label")[-1] == "text"
