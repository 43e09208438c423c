"""`top`, `abs`, functions of an element, the disparity filter, and the numbers behind a picture."""

import json
import random

import networkx as nx
import pytest

import graphink as gi

WEIGHT = gi.attribute("weight")


@pytest.fixture
def novel():
    return nx.les_miserables_graph()


@pytest.fixture
def signed():
    graph = nx.Graph()
    graph.add_weighted_edges_from([("a", "b", -0.9), ("b", "c", 0.1), ("c", "d", 0.5)])
    return graph


def reopened(view, tmp_path):
    view.write_file(tmp_path / "saved.graphink")
    return gi.load(tmp_path / "saved.graphink")


def test_top_labels_exactly_the_highest(novel, tmp_path):
    view = gi.draw(novel, node_label=gi.top(15))
    best = sorted(novel, key=lambda node: -novel.degree[node])[:15]
    wanted = [node if node in best else "" for node in novel]
    assert view.nodes.values("label") == wanted
    assert reopened(view, tmp_path).nodes.values("label") == wanted


def test_top_breaks_ties_by_order_and_skips_missing_values():
    graph = nx.path_graph("abcd")
    rank = {"b": 1, "c": 1, "d": 1}
    assert list(gi.top(2, rank).get(graph.nodes, graph).values()) == ["", "b", "c", ""]
    view = gi.draw(graph, node_label=gi.top(9, rank, text={"a": "A", "c": "C"}))
    assert view.nodes.values("label") == ["", "b", "C", "d"]


def test_top_gives_edges_their_values(signed):
    view = gi.draw(signed, edge_label=gi.top(1, by="weight"))
    assert view.edges.values("label") == ["", "", "0.5"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"node_label": 15}, r"gi\.top\(15\)"),
        ({"node_label": gi.top(-1)}, "whole number"),
        ({"node_label": gi.top(None)}, "count"),
        ({"node_label": gi.top(2, by="degre")}, '"degree"'),
        ({"node_size": gi.top(2)}, "chooses labels"),
        ({"node_size": lambda u, v, d: 1}, r"\(node, data\)"),
        ({"node_size": gi.measure("disparity")}, "measure of edges"),
        ({"edge_size": gi.measure("disparity")}, "not negative"),
    ],
)
def test_mistakes_name_their_fix(signed, options, message):
    with pytest.raises(gi.GraphinkError, match=message):
        gi.draw(signed, **options)


def test_a_number_can_still_be_a_label(signed):
    assert gi.draw(signed, node_label=gi.fixed(15)).nodes.values("label") == ["15"] * 4
    assert gi.draw(nx.path_graph(1), node_label=15).nodes.values("label") == ["15"]


def test_abs_maps_and_tests_magnitudes(signed, tmp_path):
    view = gi.draw(signed, edge_size=gi.sequential(abs(WEIGHT), out_range=(1, 9)))
    view.filter(abs(WEIGHT) > 0.4)
    for each in (view, reopened(view, tmp_path)):
        assert each.edges.values("size") == pytest.approx([9, 1, 5])
        assert list(each.edges.to_frame()["shown"]) == [True, False, True]
    view.write_file(tmp_path / "picture.svg")
    assert "|weight|" in (tmp_path / "picture.svg").read_text()
    assert list(abs(WEIGHT).get(signed.edges, signed).values()) == [0.9, 0.1, 0.5]


def test_a_function_gets_the_element_or_with_one_argument_the_graph(signed):
    view = gi.draw(
        signed,
        edge_size=gi.fixed(lambda u, v, d: 10 * abs(d["weight"])),
        edge_label=lambda u, v: u + v,
        node_label=lambda node, d: node.upper(),
        node_size=gi.fixed(lambda graph: dict(graph.degree)),
    )
    assert view.edges.values("size") == [9, 1, 5]
    assert view.edges.values("label") == ["ab", "bc", "cd"]
    assert view.nodes.values("label") == list("ABCD")
    assert view.nodes.values("size") == [1, 2, 2, 1]


def chance(share, degree):
    """The paper's integral, by Simpson's rule."""
    if degree == 1:
        return 1
    heights = [(1 - share * step / 200) ** (degree - 2) for step in range(201)]
    area = heights[0] + heights[-1] + 4 * sum(heights[1:-1:2]) + 2 * sum(heights[2:-1:2])
    return 1 - (degree - 1) * area * share / 600


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_disparity_is_the_papers_integral(kind):
    rng = random.Random(3)
    graph = kind([(0, 0), (1, 2), (1, 2), (2, 1), (3, "leaf"), ("lone", "pair")])
    graph.add_edges_from((rng.randrange(12), rng.randrange(12)) for _ in range(50))
    simple = nx.DiGraph()
    for u, v, data in graph.edges(data=True):
        data["load"] = rng.paretovariate(1)
        for pair in {(u, v)} if graph.is_directed() else {(u, v), (v, u)}:
            before = simple.get_edge_data(*pair, {"load": 0})["load"]
            simple.add_edge(*pair, load=before + data["load"])
    simple.remove_edges_from(list(nx.selfloop_edges(simple)))

    def expected(u, v):
        ends = ((simple.out_degree, u), (simple.in_degree, v))
        return min(chance(simple[u][v]["load"] / of(end, "load"), of(end)) for of, end in ends)

    found = gi.measure("disparity", weight="load").get(graph.edges, graph)
    wanted = [1 if u == v else expected(u, v) for u, v in graph.edges()]
    assert list(found.values()) == pytest.approx(wanted, abs=1e-6)


def test_the_frame_has_what_the_picture_used(novel):
    strength = gi.measure("degree", weight="weight")
    view = gi.draw(novel, node_color="community", node_size=strength, edge_size="betweenness")
    frame = view.nodes.to_frame("pagerank", "community")
    assert list(frame) == ["id", "community", "degree by weight", "pagerank", "x", "y"]
    assert list(frame["degree by weight"]) == [size for _, size in novel.degree(weight="weight")]
    assert {row.id: (row.x, row.y) for row in frame.itertuples()} == view.positions
    groups = frame.groupby("community")["id"].agg(set)
    assert len(set(zip(frame["community"], view.nodes.values("color"), strict=True))) == len(groups)
    assert frame.attrs["modularity"] == pytest.approx(
        nx.community.modularity(novel, groups, weight=None)
    )
    edges = view.edges.to_frame("disparity", backend="polars")
    assert edges.columns == ["source", "target", "weight", "betweenness", "disparity"]
    assert [row[:3] for row in edges.rows()] == list(novel.edges(data="weight"))


@pytest.mark.parametrize("backend", ["pandas", "polars"])
def test_the_frame_loses_nothing_to_a_clash_of_names(backend):
    graph = nx.MultiGraph([(1, "1"), (1, "1")])
    graph.add_node(1, degree="PhD", id="first")
    view = gi.draw(graph, node_size="degree")
    frame = view.nodes.to_frame(backend=backend)
    assert list(frame.columns) == ["id", "degree_", "id_", "degree", "x", "y"]
    assert list(frame["id"]) == [1, "1"]
    assert (frame["degree_"][0], frame["degree"][0]) == ("PhD", 2)
    assert list(view.edges.to_frame(backend=backend)["key"]) == [0, 1]
    assert len(gi.draw(nx.Graph()).nodes.to_frame("community", backend=backend)) == 0


def test_values_points_to_the_frame(signed):
    view = gi.draw(signed)
    with pytest.raises(gi.GraphinkError, match=r'view\.nodes\.to_frame\("community"\)'):
        view.nodes.values("community")
    with pytest.raises(gi.GraphinkError, match="polars"):
        view.nodes.to_frame(backend="arrow")


def test_screen_coordinates_stay_upright_through_networkx(tmp_path):
    nodes = [
        {"data": {"id": name}, "position": {"x": y / 2, "y": y}}
        for name, y in [("a", 0), ("b", 90)]
    ]
    edges = [{"data": {"source": "a", "target": "b"}}]
    path = tmp_path / "network.cyjs"
    path.write_text(json.dumps({"elements": {"nodes": nodes, "edges": edges}}))
    graph = gi.read(path).to_networkx()
    assert graph.nodes["b"]["y"] == 90
    assert gi.draw(graph.subgraph("ab").copy()).positions == gi.draw(path).positions
    nx.write_graphml(graph, tmp_path / "network.graphml")
    for _, data in graph.nodes(data=True):
        del data["y"]
    assert len(gi.draw(graph).positions) == 2
