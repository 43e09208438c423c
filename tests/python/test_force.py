from itertools import combinations
from math import dist
from statistics import mean

import networkx as nx
import pytest

import graphink as gi
from graphink.layouts import force

KARATE = nx.karate_club_graph()


def place(graph, **options):
    return gi.draw(graph, layout=force(**options)).positions


def mean_length(positions, pairs):
    return mean(dist(positions[u], positions[v]) for u, v in pairs)


def test_heavy_edges_are_shorter():
    ring = nx.cycle_graph(12)
    heavy = [(node, node + 1) for node in range(0, 12, 2)]
    nx.set_edge_attributes(ring, dict.fromkeys(heavy, 10), "strength")
    positions = place(ring, weight="strength")
    assert 1.5 * mean_length(positions, heavy) < mean_length(positions, set(ring.edges) - {*heavy})
    assert place(ring, weight=dict.fromkeys(heavy, 10)) == positions


def test_groups_gather_whatever_their_edges():
    graph = nx.gnm_random_graph(90, 120, seed=1)
    positions = place(graph, group_by={node: node % 3 for node in graph})
    for node in graph:
        groups = [[(node, other) for other in range(group, 90, 3)] for group in range(3)]
        assert min(groups, key=lambda pairs: mean_length(positions, pairs)) is groups[node % 3]


def test_pins_are_exact_and_set_the_units():
    pins = {0: (1000.1, 0.3), 33: (1200.7, 0.3)}
    positions = place(KARATE, pinned=pins)
    assert {node: positions[node] for node in pins} == pins
    assert 30 < mean_length(positions, KARATE.edges) < 200


@pytest.mark.parametrize("step", [1, 3])
def test_the_result_stays_near_the_start(step):
    turned = {node: (500 - 40 * y, 40 * x) for node, (x, y) in place(KARATE, seed=3).items()}
    start = dict(list(turned.items())[::step])
    positions = place(KARATE, start=start)
    moved = mean(dist(positions[node], start[node]) for node in start)
    assert 0 < moved < mean_length(start, combinations(start, 2)) / 6


def test_new_nodes_settle_beside_their_pinned_neighbours():
    graph = nx.grid_2d_graph(20, 20)
    start = {node: node for node in graph}
    graph.add_edges_from([("new", (3, 3)), ("new", (4, 4)), ("newer", "new")])
    positions = place(graph, start=start, pinned=iter(start))
    assert {node: positions[node] for node in start} == start
    assert dist(positions["new"], (3.5, 3.5)) < 1.5
    assert dist(positions["newer"], positions["new"]) < 2.5


def test_nodes_can_be_held_at_the_graphs_own_positions():
    graph = nx.path_graph(4)
    graph.add_nodes_from([0], pos=(2, 3), fixed=True)
    graph.add_nodes_from([3], pos=(8, 9), fixed=False)
    assert place(graph, pinned="fixed")[0] == place(graph, pinned={0})[0] == (2, 3)
    assert place(graph, pinned="pos")[3] == (8, 9)


@pytest.mark.parametrize("size", [0, 1, 2])
def test_tiny_graphs_take_every_option(size):
    graph = nx.path_graph(size)
    start = dict.fromkeys(graph, (1, 2))
    options = {"weight": [2] * (size // 2), "group_by": [1] * size, "pinned": list(graph)[:1]}
    assert len(set(place(graph, start=start, **options).values())) == size


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"weight": "wieght"}, 'Did you mean "weight"'),
        ({"weight": {(0, 1): -2}}, "not negative, but one is -2"),
        ({"group_by": "clubs"}, "group_by.*no node attribute"),
        ({"pinned": [0]}, "node 0 has no position"),
        ({"pinned": [99]}, "99, which is not a node"),
        ({"pinned": 3}, "a list of nodes, not 3"),
        ({"start": "degree"}, "start.*positions are pairs"),
        ({"start": {0: (float("inf"), 0)}}, "must be finite"),
    ],
)
def test_mistakes_are_named(options, message):
    with pytest.raises(gi.GraphinkError, match=message):
        place(KARATE, **options)
