"""Highlights of the user's own nodes and edges."""

import random
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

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


@pytest.fixture
def layers(tmp_path):
    def layers(view):
        """The attributes of the elements in each layer, with those that they inherit."""
        view.write_file(tmp_path / "view.svg")
        groups = ElementTree.parse(tmp_path / "view.svg").iterfind(".//{*}g[@class]")
        found = {g.get("class"): [g.attrib | item.attrib for item in g] for g in groups}
        return defaultdict(list, found)

    return layers


def test_a_highlight_leaves_mapped_colours_and_sizes_true_and_dims_the_rest(karate, layers):
    def looks(view):
        return {(n["cx"], n["cy"], n["r"], n["fill"]) for n in layers(view)["nodes"]}

    view = gi.draw(karate, node_color="club", node_size="degree", node_alpha=1, legend=False)
    before = looks(view)
    drawn = layers(view.highlight([0, 33], edges=(0, 1)))
    assert looks(view) == before
    assert (len(drawn["rings"]), len({line["d"] for line in drawn["casings"]})) == (2, 1)
    assert sum(float(node.get("fill-opacity", 1)) == 1 for node in drawn["nodes"]) == 3


@pytest.mark.parametrize(
    ("color", "look", "rings"),
    [
        (None, {}, 0),
        (None, {"style": "ring"}, 1),
        ("club", {"color": "teal"}, 0),
        ("club", {"style": "fill"}, 0),
        ("club", {"style": "ring", "color": "teal"}, 1),
    ],
)
def test_style_and_colour_choose_between_fill_and_ring(karate, layers, color, look, rings):
    assert len(layers(gi.draw(karate, node_color=color).highlight(0, **look))["rings"]) == rings


@pytest.mark.parametrize("directed", [False, True])
def test_a_path_is_as_short_as_networkx_finds(count, directed):
    graph = nx.gnm_random_graph(20, 50, seed=2, directed=directed)
    view = gi.draw(graph, layout="circos")
    for end, hops in list(nx.shortest_path_length(graph, 0).items())[::5]:
        view.clear_highlights().highlight(path=(0, end), color="teal")
        assert count(view) == (hops, hops + 1)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"path": ("a", "d")}, 'no path from "a" to "d": they are in different components'),
        ({"path": ("b", "a")}, "none follows the edges' direction"),
        ({"path": "ab"}, "its two ends"),
        ({"path": ("a", "z")}, "no node .z."),
        ({"nodes": gi.attribute("age") > 1}, "highlight.*no node attribute"),
        ({"nodes": "a", "style": "glow"}, "fill.*ring"),
    ],
)
def test_mistakes_in_paths_predicates_and_styles_are_named(arguments, message):
    with pytest.raises(gi.GraphinkError, match=message):
        gi.draw(nx.DiGraph(["ab", "cd"])).highlight(**arguments)


def test_predicates_and_functions_are_applied_again_to_a_changed_graph(karate, count):
    view = gi.draw(karate).highlight(
        gi.measure("degree") > 10, lambda u, v, data: data.get("weight", 0) > 5, color="teal"
    )
    heavy = sum(weight > 5 for *_, weight in karate.edges(data="weight"))
    assert count(view) == (heavy, sum(degree > 10 for _, degree in karate.degree))
    assert count(view.change_graph(nx.star_graph(12))) == (0, 1)


def test_labels_enter_the_legend_in_colours_of_their_own_and_reopen(karate, layers, tmp_path):
    view = gi.draw(karate, node_color="club")
    view.highlight(path=(16, 26), label="<Route>").highlight(9, label="Undecided")
    view.write_file(tmp_path / "view.graphink")
    drawn = layers(view)
    assert len({ring["stroke"] for ring in drawn["rings"]}) == 2
    assert layers(gi.load(tmp_path / "view.graphink")) == drawn
    assert {"<Route>", "Undecided"} <= set(
        ElementTree.parse(tmp_path / "view.svg").getroot().itertext()
    )


def test_a_facet_rings_a_node_only_in_its_own_panel(karate, layers):
    view = gi.draw(karate, node_color="club").highlight([0, 33])
    assert len(layers(gi.facet(view, nodes="club"))["rings"]) == 2
