"""Highlights of the user's own nodes and edges."""

import random
from concurrent.futures import ThreadPoolExecutor

import networkx as nx
import pytest

import graphink as gi

TEAL = "#008080"


@pytest.fixture
def count(tmp_path):
    def count(view):
        """How many lines, and how many nodes, are teal."""
        view.write_file(tmp_path / "view.svg")
        lines = [line for line in (tmp_path / "view.svg").read_text().split("\n") if TEAL in line]
        return tuple(sum(line.startswith(tag) for line in lines) for tag in ("<path", "<circle"))

    return count


def test_tuples_are_nodes_and_highlights_add_up_until_cleared(count):
    view = gi.draw(nx.grid_2d_graph(3, 3))
    assert count(view.highlight((1, 1), outgoing=(1, 1), color="teal")) == (4, 1)
    assert count(view.highlight([(0, 0)], ((0, 1), (0, 0)), color="teal")) == (5, 2)
    assert count(view.clear_highlights()) == (0, 0)


def test_a_pair_means_all_parallel_edges_and_a_key_one(count):
    graph = nx.MultiDiGraph([("a", "b"), ("a", "b"), ("b", "a")])
    assert count(gi.draw(graph).highlight(edges=("a", "b"), color="teal")) == (2, 0)
    assert count(gi.draw(graph).highlight(edges=[("a", "b", 1)], color="teal")) == (1, 0)


def test_highlights_follow_their_nodes_to_a_changed_graph(count):
    view = gi.draw(nx.path_graph(3)).highlight(incoming=0, color="teal")
    assert count(view.change_graph(nx.Graph([(5, 6), (6, 0), (0, 5)]))) == (2, 0)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [({"nodes": 9}, "no node 9"), ({"edges": (0, 2)}, r"no edge \(0, 2\)"), ({}, "give nodes")],
)
def test_mistakes_are_named(arguments, message):
    with pytest.raises(gi.GraphinkError, match=message):
        gi.draw(nx.path_graph(3)).highlight(**arguments)


class Counted(int):
    """A node that counts how often any is looked up."""

    hashes = 0

    def __hash__(self):
        Counted.hashes += 1
        return int.__hash__(self)


def test_a_call_looks_up_only_what_it_names():
    graph = nx.path_graph(map(Counted, range(500)))
    first, *others = list(graph.edges)[:31]
    view = gi.draw(graph).highlight(edges=[first])
    Counted.hashes = 0
    for edge in others:
        view.highlight(edges=[edge])
    view.title = "A path"
    assert Counted.hashes <= 4 * len(others)


def test_no_thread_loses_a_highlight(karate, count):
    view = gi.draw(karate)
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda node: view.highlight(node, color="teal"), range(33)))
    assert count(view) == (0, 33)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_every_spelling_of_an_edge_finds_what_networkx_does(kind, count, tmp_path):
    dice = random.Random(4)
    graph = kind((dice.randrange(5), dice.randrange(5)) for _ in range(14))
    view = gi.draw(graph, layout="circos")
    for edge in dice.sample(list(graph.edges), 4):
        u, v = edge[:2] if graph.is_directed() else edge[1::-1]
        both = count(view.clear_highlights().highlight(edges=(u, v), color="teal"))
        one = count(view.clear_highlights().highlight(edges=(u, v, *edge[2:]), color="teal"))
        assert both[0] == one[0] * graph.number_of_edges(u, v) > 0
        view.write_file(tmp_path / "view.graphink")
        assert count(gi.load(tmp_path / "view.graphink")) == one
