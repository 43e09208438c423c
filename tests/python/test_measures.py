import random

import networkx as nx
import pytest

import graphink as gi

CLASSES = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]
TIGHT = {"tol": 1e-13, "max_iter": 10_000}


@pytest.fixture(params=[(kind, seed) for kind in CLASSES for seed in (1, 2)], ids=str)
def graph(request):
    """Has loops, a separate pair, a lone node and, where the class allows, parallel edges."""
    kind, seed = request.param
    rng = random.Random(seed)
    graph = nx.empty_graph(23, kind)
    for _ in range(80):
        graph.add_edge(rng.randrange(20), rng.randrange(20), w=rng.randint(1, 4))
    graph.add_edges_from([(20, 21), (3, 3)], w=1)
    return graph


def merged(graph):
    """Parallel edges as one of their total weight, for what networkx refuses on multigraphs."""
    kind = nx.DiGraph if graph.is_directed() else nx.Graph
    simple = nx.empty_graph(graph, kind)
    for u, v, w in graph.edges(data="w"):
        simple.add_edge(u, v, w=w + simple.get_edge_data(u, v, {"w": 0})["w"])
    return simple


def measured(graph, name, weight=None):
    return gi.measure(name, weight=weight).get(graph.nodes, graph)


@pytest.mark.parametrize("weight", [None, "w"])
def test_weighted_measures_agree_with_networkx(graph, weight):
    directed = graph.is_directed()
    counted = graph.copy()
    if weight is None:
        nx.set_edge_attributes(counted, 1, "w")
    expected = {
        "degree": graph.degree(weight=weight),
        "indegree": (graph.in_degree if directed else graph.degree)(weight=weight),
        "outdegree": (graph.out_degree if directed else graph.degree)(weight=weight),
        "betweenness": nx.betweenness_centrality(graph, weight=weight),
        "closeness": nx.closeness_centrality(graph, distance=weight),
        "pagerank": nx.pagerank(graph, weight=weight, **TIGHT),
        "eigenvector": nx.eigenvector_centrality(merged(counted), weight="w", **TIGHT),
        "clustering": nx.clustering(merged(graph), weight=weight),
    }
    for name, values in expected.items():
        assert measured(graph, name, weight) == pytest.approx(dict(values), abs=1e-7), name


@pytest.mark.parametrize("weight", [None, "w"])
def test_edge_betweenness_agrees_with_networkx(graph, weight):
    values = gi.measure("betweenness", weight=weight).get(graph.edges, graph)
    assert values == pytest.approx(nx.edge_betweenness_centrality(graph, weight=weight))


def test_unweighted_measures_agree_with_networkx(graph):
    assert measured(graph, "centrality") == pytest.approx(nx.degree_centrality(graph))
    simple = merged(graph)
    simple.remove_edges_from(list(nx.selfloop_edges(simple)))
    assert measured(graph, "core_number") == nx.core_number(simple)
    parts = sorted(nx.connected_components(graph.to_undirected()), key=len, reverse=True)
    assert measured(graph, "component") == {n: i for i, part in enumerate(parts) for n in part}


def test_a_weight_that_means_nothing_is_refused_at_the_call(karate):
    with pytest.raises(gi.GraphinkError, match=r"node_size: .*takes no weight"):
        gi.draw(karate, node_size=gi.measure("core_number", weight="weight"))
