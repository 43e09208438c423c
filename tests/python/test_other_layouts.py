"""Layered, ForceAtlas2, concentric and scatter layouts, and files of positions."""

import math
from dataclasses import dataclass
from datetime import date

import networkx as nx
import pytest

import graphink as gi

KARATE = nx.karate_club_graph()


def positions(graph, layout):
    return gi.draw(graph, layout=layout).positions


@pytest.mark.parametrize("count", [0, 1, 2])
@pytest.mark.parametrize(
    "layout",
    ["layered", "forceatlas2", "concentric", gi.layouts.given("degree", "pagerank", x_scale="log")],
    ids=str,
)
def test_tiny_graphs_are_drawn(layout, count, tmp_path):
    view = gi.draw(nx.path_graph(count), layout=layout).write_file(tmp_path / "tiny.svg")
    assert len(view.positions) == count
    assert "NaN" not in (tmp_path / "tiny.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("direction", "axis", "sign"), [("down", 1, -1), ("up", 1, 1), ("right", 0, 1), ("left", 0, -1)]
)
def test_every_arrow_of_a_dag_points_the_same_way(direction, axis, sign):
    dag = nx.DiGraph(list(nx.gnm_random_graph(30, 55, seed=1).edges))
    at = positions(dag, gi.layouts.layered(direction=direction))
    assert all(sign * (at[v][axis] - at[u][axis]) > 0 for u, v in dag.edges)
    assert all(math.dist(at[u], at[v]) > 0.99 for u in dag for v in dag if u < v)


def test_only_one_edge_of_a_cycle_points_back():
    graph = nx.DiGraph([(0, 1), (1, 2), (2, 3), (3, 0), (2, 2)])
    at = positions(graph, "layered")
    assert [(u, v) for u, v in graph.edges if at[v][1] > at[u][1]] == [(3, 0)]


def test_an_undirected_tree_hangs_from_its_middle_or_its_root():
    for root, top in [(None, 2), (0, 0)]:
        at = positions(nx.path_graph(5), gi.layouts.layered(root=root))
        assert max(at, key=lambda node: at[node][1]) == top


def test_a_very_deep_tree_is_layered_and_a_large_mesh_refused():
    at = positions(nx.path_graph(20_000, nx.DiGraph), "layered")
    assert len({y for _, y in at.values()}) == 20_000
    with pytest.raises(gi.GraphinkError, match="up to 2,000 nodes"):
        gi.draw(nx.grid_2d_graph(50, 50), layout="layered")


def test_too_many_layers_are_refused():
    ladder = nx.DiGraph((node, node + step) for node in range(600) for step in (1, 2))
    with pytest.raises(gi.GraphinkError, match="more layers"):
        gi.draw(ladder, layout="layered")
    assert len(positions(ladder.subgraph(range(500)), "layered")) == 500


def test_trees_that_point_at_their_roots_do_not_overlap():
    forest = nx.disjoint_union(nx.gn_graph(40, seed=1), nx.gn_graph(6, seed=2))
    at = positions(forest, "layered")
    assert all(at[v][1] < at[u][1] for u, v in forest.edges)
    assert all(math.dist(at[u], at[v]) > 0.99 for u in forest for v in forest if u < v)


def test_forceatlas2_follows_its_seed_and_weights():
    first, again, other = (positions(KARATE, gi.layouts.forceatlas2(seed=s)) for s in (1, 1, 2))
    assert first == again != other
    ring = nx.cycle_graph(8)
    ring.edges[0, 1]["pull"] = 20
    at = positions(ring, gi.layouts.forceatlas2(weight="pull"))
    assert min(ring.edges, key=lambda edge: math.dist(at[edge[0]], at[edge[1]])) == (0, 1)


def test_rings_count_hops_and_the_unreachable_are_outermost():
    graph = nx.disjoint_union(KARATE, nx.path_graph(3))
    at, hops = positions(graph, gi.layouts.concentric(0)), nx.shortest_path_length(graph, 0)
    assert [math.hypot(*at[n]) for n in graph] == pytest.approx([hops.get(n, 4) for n in graph])
    assert all(math.dist(at[u], at[v]) > 0.3 for u in graph for v in graph if u < v)


def test_rings_keep_the_rim_of_a_wheel_in_order():
    wheel = nx.Graph(sorted(nx.wheel_graph(13).edges, key=lambda edge: edge[1] * 5 % 13))
    at = positions(wheel, "concentric")
    assert max(math.dist(at[u], at[v]) for u, v in wheel.edges if u and v) < 0.6


def test_a_log_axis_sets_apart_what_is_not_positive():
    with pytest.warns(UserWarning, match="0 or less for 1 node, drawn at the far left"):
        at = positions(nx.path_graph(3), gi.layouts.given([0, 10, 1000], "degree", x_scale="log"))
    assert at[0][0] < at[1][0]
    assert (at[1], at[2]) == ((1, 2), (3, 1))


@pytest.mark.parametrize(
    ("layout", "words"),
    [
        (gi.layouts.layered(direction="dwon"), '"dwon"'),
        (gi.layouts.layered(root="nobody"), "the root 'nobody'"),
        (gi.layouts.concentric(99), "the ego 99"),
        (gi.layouts.forceatlas2(slow_down=0), "slow_down"),
        (gi.layouts.forceatlas2(iterations=0), "iterations"),
        (gi.layouts.given("degree", "degree", y_scale="sqrt"), "y_scale"),
    ],
)
def test_mistakes_are_named(layout, words):
    with pytest.raises(gi.GraphinkError, match=words):
        gi.draw(KARATE, layout=layout)


@dataclass(frozen=True)
class Person:
    name: str


def test_every_kind_of_node_survives_a_file(tmp_path):
    plain = [7, "7", "__int__7", 2.5, True, 2**70, "é\n", (1, ("a", 2.0)), date(2020, 1, 2)]
    graph = nx.path_graph([*plain, frozenset({1, "b"}), Person("Ann"), (Person("Bo"), 1)])
    path = tmp_path / "positions.json"
    saved = gi.draw(graph).write_positions(path).positions
    assert list(gi.layouts.read_positions(path))[: len(plain)] == plain
    view = gi.draw(graph, layout="concentric")
    view.nodes.set_positions(str(path))
    path.unlink()
    assert view.change_graph(graph).positions == saved


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_dsstools_file_is_read(tmp_path, encoding):
    path = tmp_path / "positions.json"
    path.write_text('{"__int__1": [0, 1.5], "__float__0.5": [2, 3], "é": [4, 5]}', encoding)
    assert gi.layouts.read_positions(path) == {1: (0, 1.5), 0.5: (2, 3), "é": (4, 5)}


@pytest.mark.parametrize(
    "text", ["", "[]", '{"a": [1]}', '{"a": [1, NaN]}', '{"__int__a": [1, 2]}', '{"a": 1, "a": 2}']
)
def test_a_broken_file_is_refused_by_name(tmp_path, text):
    (tmp_path / "broken.json").write_text(text)
    with pytest.raises(gi.GraphinkError, match=r"broken\.json"):
        gi.draw(KARATE, layout=tmp_path / "broken.json")
