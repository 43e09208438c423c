"""Graphs as other libraries and plain containers hold them."""

import copy
import io
import itertools
from collections import namedtuple
from datetime import date, datetime

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import rustworkx as rx
import scipy.sparse as sp

import graphink as gi

pytestmark = pytest.mark.filterwarnings("error::UserWarning")
FRAMES = [pd.DataFrame, pl.DataFrame, pl.LazyFrame, pa.table]
CLASSES = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]


def edges(data, attribute="weight", **options):
    return list(gi.read(data, **options).to_networkx().edges(data=attribute))


def nodes(data, **options):
    return list(gi.read(data, **options).to_networkx().nodes(data=True))


@pytest.mark.parametrize("kind", CLASSES)
def test_networkx_views_of_edges_and_neighbours(kind):
    graph = kind([(1, 2, {"weight": 3}), (2, 1, {"weight": 4}), (2, 2, {"weight": 5})])
    expected = list(graph.edges(data="weight"))
    for view in (graph.edges, graph.edges(data=True), graph.edges(data="weight")):
        assert edges(view) == expected
        assert gi.read(view).directed == graph.is_directed()
    for view in (graph.adj, nx.to_dict_of_dicts(graph), graph.subgraph([1, 2])):
        assert edges(view, directed=graph.is_directed()) == expected


def test_igraph_nodes_are_their_names_unless_those_repeat():
    graph = igraph.Graph([(0, 1), (0, 1)], directed=True, edge_attrs={"weight": [2, 3]})
    graph.add_vertex()
    graph.vs["name"] = ["a", "b", "c"]
    assert edges(graph) == [("a", "b", 2), ("a", "b", 3)]
    assert gi.read(graph).directed
    graph.vs["name"] = ["a", "b", "a"]
    view = gi.draw(graph)
    assert list(view.positions) == [0, 1, 2]
    assert view.nodes.values("label") == ["a", "b", "a"]


@pytest.mark.parametrize("kind", [rx.PyGraph, rx.PyDiGraph])
def test_rustworkx_keeps_its_indices_and_payloads(kind):
    graph = kind()
    graph.add_nodes_from(["a", "gone", {"age": 3}, None])
    graph.add_edges_from([(0, 1, 9), (0, 2, 1.5), (2, 3, {"weight": 2}), (3, 3, None)])
    graph.remove_node(1)
    assert nodes(graph) == [(0, {"value": "a"}), (2, {"age": 3}), (3, {})]
    assert edges(graph) == [(0, 2, 1.5), (2, 3, 2), (3, 3, None)]
    assert gi.read(graph).directed == (kind is rx.PyDiGraph)


@pytest.mark.parametrize("wrap", [list, tuple, iter])
@pytest.mark.parametrize(
    "rows",
    [
        [("a", "b", 2), ["b", "c"]],
        [("a", "b", {"weight": 2}), ("b", "c", {})],
        [("a", "b", 0, {"weight": 2}), ("b", "c", 0, {})],
        [{"weight": 2, "to": "b", "from": "a"}, {"from": "b", "to": "c"}],
        [namedtuple("Row", "weight src dst")(2, "a", "b")],
    ],
)
def test_edge_lists(rows, wrap):
    assert edges(wrap(rows)) == [("a", "b", 2), ("b", "c", None)][: len(rows)]


def test_an_edge_listed_at_both_ends_is_one_unless_the_entries_differ():
    assert edges({1: [2], 2: {1, 3}, 4: []}) == [(1, 2, None), (2, 3, None)]
    assert [node for node, _ in nodes({1: [2], 4: []})] == [1, 4, 2]
    assert edges({1: {2: 5}, 2: {1: 6}}) == [(1, 2, 5), (1, 2, 6)]
    assert edges({1: [(2, 5)], 2: [(1, 5)]}) == [(1, 2, 5)]
    assert edges({1: [2], 2: [1]}, directed=True) == [(1, 2, None), (2, 1, None)]
    assert edges({(0, 0): [(0, 1)]}) == [((0, 0), (0, 1), None)]


@pytest.mark.parametrize("convert", [nx.node_link_data, nx.cytoscape_data])
def test_node_link_and_cytoscape_dicts(convert):
    data = convert(nx.DiGraph([("a", "b", {"weight": np.float32(1.5)})]))
    before = copy.deepcopy(data)
    assert edges(data) == [("a", "b", 1.5)]
    assert gi.read(data).directed
    assert data == before


@pytest.mark.parametrize(
    "kind", [np.array, pd.DataFrame, sp.csr_array, sp.coo_matrix, sp.lil_array]
)
def test_a_symmetric_matrix_is_undirected(kind):
    symmetric, lopsided = kind([[1, 2], [2, 0]]), kind([[0, 2], [3, 0]])
    assert edges(symmetric) == [(0, 0, 1), (0, 1, 2)]
    assert edges(symmetric, directed=True) == [(0, 0, 1), (0, 1, 2), (1, 0, 2)]
    assert edges(lopsided) == [(0, 1, 2), (1, 0, 3)]
    assert edges(lopsided, directed=False) == [(0, 1, 2), (0, 1, 3)]
    assert gi.read(kind([[0, 0], [0, 0]])).node_count == 2


def test_matrices_take_names_and_report_gaps():
    assert edges(np.array([[0, 2], [2, 0]]), nodes=["a", "b"]) == [("a", "b", 2)]
    assert edges(pd.DataFrame([[2, 0], [0, 2]], ["a", "b"], ["b", "a"])) == [("a", "b", 2)]
    assert not gi.read(np.corrcoef(np.random.default_rng(1).random((9, 9)))).directed
    with pytest.warns(UserWarning, match="NaN in 1 of"):
        assert edges(np.array([[np.nan, 1], [1, 0]])) == [(0, 1, 1)]


def test_a_sparse_matrix_is_left_as_it_was():
    matrix = sp.csr_array(([1, 2, 0], [1, 1, 0], [0, 2, 3]), shape=(2, 2))
    assert edges(matrix) == [(0, 1, 3)]
    assert matrix.data.tolist() == [1, 2, 0]


def test_an_array_that_is_not_square_lists_edges():
    assert edges(np.array([[5, 6], [6, 7], [7, 8]]))[0] == (5, 6, None)
    assert repr(edges(np.array([[5, 6, 0.5]]))) == "[(5, 6, 0.5)]"


@pytest.mark.parametrize("frame", FRAMES)
def test_tables_with_a_table_of_nodes(frame):
    links = frame({"weight": [1.5, None], "Target": ["b", "007"], "Source": ["a", "b"]})
    people = frame({"age": [3, 4, 5], "id": ["alone", "b", "a"]})
    assert edges(links) == [("a", "b", 1.5), ("b", "007", None)]
    assert edges(links, source="Target", target="Source", directed=True)[0] == ("b", "a", 1.5)
    with pytest.warns(UserWarning, match="1 of the graph's 3 nodes, such as '007'"):
        view = gi.draw(links, nodes=people, node_label="age")
    assert list(view.positions) == ["alone", "b", "a", "007"]
    assert view.nodes.values("label") == ["3", "4", "5", ""]
    assert view.graph.to_networkx().edges["a", "b"] == {"weight": 1.5}


@pytest.mark.parametrize("convert", [pd.DataFrame, pa.table, pl.from_pandas])
def test_tables_keep_dates_and_the_order_of_categories(convert):
    order = ["low", "mid", "high"]
    table = pd.DataFrame({"u": [1, 2, 3], "v": [2, 3, 4]})
    table["level"] = pd.Categorical(["high", "low", "mid"], order, ordered=True)
    table["when"] = pd.to_datetime(["2020-01-03", None, "2020-01-01"])
    table["day"] = [date(2020, 1, 3), None, date(2020, 1, 1)]
    table = convert(table)
    if isinstance(table, pl.DataFrame):
        table = table.cast({"level": pl.String}).cast({"level": pl.Enum(order)})
    high, low, mid = gi.draw(table, edge_size="level").edges.values("size")
    assert low < mid < high
    assert [when for *_, when in edges(table, "when")][:2] == [datetime(2020, 1, 3), None]
    for name in ("when", "day"):
        assert gi.draw(table, edge_label=name).edges.values("label")[:2] == ["2020-01-03", ""]


def test_a_row_with_a_blank_end_keeps_the_other():
    table = pd.DataFrame({"source": ["z", "a"], "target": [None, "b"], "weight": [1, 2]})
    with pytest.warns(UserWarning, match="missing from 1 of the 2 edges"):
        graph = gi.read(table).to_networkx()
    assert (list(graph), list(graph.edges(data="weight"))) == (["z", "a", "b"], [("a", "b", 2)])


def test_a_pandas_index_can_hold_the_ends():
    table = pd.DataFrame({"source": [1, 1], "target": [2, 2], "weight": [3, 4]})
    assert edges(table.groupby(["source", "target"]).sum()) == [(1, 2, 7)]


def test_later_changes_to_a_table_do_not_show():
    table = pd.DataFrame({"u": [1], "v": [2], "weight": [3], "tags": [["x"]]})
    graph = gi.read(table)
    table.loc[0, "weight"] = 4
    table.loc[0, "tags"].append("y")
    assert graph.to_networkx().edges[1, 2] == {"weight": 3, "tags": ["x"]}


@pytest.mark.parametrize(
    "listed",
    [
        {"b": {"age": 2}, "a": {"age": 1}},
        [("b", {"age": 2}), ("a", {"age": 1})],
        [{"name": "b", "age": 2}, {"name": "a", "age": 1}],
        pd.DataFrame({"age": [2, 1]}, index=["b", "a"]),
        pd.DataFrame({"age": [2, 1]}, index=pd.Index(["b", "a"], name="who")),
        pd.Series({"b": 2, "a": 1}, name="age"),
    ],
)
def test_forms_of_nodes(listed):
    for data in ([("a", "b")], nx.Graph([("a", "b")])):
        assert nodes(data, nodes=listed) == [("b", {"age": 2}), ("a", {"age": 1})]


def test_edges_and_nodes_may_each_be_in_a_file_or_in_memory():
    expected = [(2, {"age": 5}), (1, {"age": 6})]
    assert nodes([(1, 2)], nodes=io.StringIO("id,age\n2,5\n1,6\n")) == expected
    assert nodes(io.StringIO("source,target\n1,2\n"), nodes=dict(expected)) == expected


def test_change_graph_takes_the_options_of_read():
    view = gi.draw([(1, 2)]).change_graph(
        pl.DataFrame({"x": [1], "y": [2]}), source="y", target="x", nodes=[3, 2, 1], directed=True
    )
    assert list(view.positions) == [3, 2, 1]
    assert list(view.graph.to_networkx().edges) == [(2, 1)]


@pytest.mark.parametrize(
    ("data", "options", "message"),
    [
        (["ab", "cd"], {}, "an edge from 'ab', at position 0"),
        ([([1], 2)], {}, "cannot be a node"),
        ({"a": "b"}, {}, "the neighbours of 'a'"),
        (np.zeros((2, 5, 2)), {}, r"shape \(2, 5, 2\)"),
        (sp.csr_array((2, 5), dtype=complex), {}, r"shape \(2, 5\)"),
        (np.eye(3), {"nodes": ["a"]}, "nodes: .* 3 rows, not 1"),
        ([(1, 2)], {"nodes": [1, 2, 1]}, "nodes: 1 is listed more than once"),
        ([(1, 2)], {"source": "a"}, "source: this applies only"),
        ([(1, 2)], {"delimiter": ";"}, "delimiter: this applies only"),
        (pl.DataFrame({"a": [1], "b": [2]}), {"target": "c"}, 'target: no column "c"'),
        (pd.DataFrame([[1, 2]], columns=["a", "a"]), {}, "two columns called 'a'"),
        (sp.coo_array((10**9, 10**9)), {}, "1,000,000,000 nodes"),
        (itertools.repeat((1, 2)), {}, "at least .* 5,500,000 edges"),
        (pl.select(u=pl.repeat(0, 6_000_000, dtype=pl.Int8), v=1), {}, "6,000,000 edges"),
    ],
)
def test_mistakes_are_named(data, options, message):
    with pytest.raises(gi.GraphinkError, match=message):
        gi.read(data, **options)


def test_no_library_is_imported_for_plain_data(script):
    loaded = script("""
        import sys, graphink as gi
        gi.read([(1, 2)], nodes={1: {}, 2: {}}), gi.read({1: [2]})
        libraries = "networkx igraph rustworkx numpy scipy pandas polars pyarrow".split()
        print([name for name in libraries if name in sys.modules])
    """)
    assert loaded == "[]"


def test_three_lists_that_could_be_a_matrix_are_queried():
    with pytest.warns(UserWarning, match='set format="matrix"'):
        gi.read([[0, 1, 0], [1, 0, 1], [0, 1, 0]])


@pytest.mark.parametrize("frame", FRAMES)
@pytest.mark.parametrize("spell", [int, str, float, lambda number: 2**62 + number])
def test_a_table_is_read_like_the_list_of_its_rows(frame, spell):
    pairs = np.random.default_rng(0).integers(30, size=(60, 2)).tolist()
    rows = [(spell(u), spell(v)) for u, v in pairs]
    table = frame({"source": [u for u, _ in rows], "target": [v for _, v in rows]})
    assert (nodes(table), edges(table)) == (nodes(rows), edges(rows))
