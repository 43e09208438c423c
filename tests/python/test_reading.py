"""`graph.reading` and `repr(graph)` say how an input was understood."""

import networkx as nx
import pandas as pd
import pytest

import graphink as gi

TRIPS = pd.DataFrame({"weight": [2.5, 7], "from": ["Oslo", "Rome"], "to": ["Rome", "Bern"]})


def lines_of(graph):
    return dict(line.split(": ", 1) for line in graph.reading.splitlines())


@pytest.mark.parametrize("is_file", [True, False])
def test_a_table_names_its_ends_weight_direction_and_key(is_file, tmp_path):
    places = pd.DataFrame({"size": [1, 2, 3], "city": ["Oslo", "Rome", "Bern"]})
    TRIPS.to_csv(tmp_path / "trips.csv", index=False)
    places.to_csv(tmp_path / "places.csv", index=False)
    edges, nodes = (tmp_path / "trips.csv", tmp_path / "places.csv") if is_file else (TRIPS, places)
    graph = gi.read(edges, nodes=nodes)
    lines = lines_of(graph)
    assert all(word in lines["ends"] for word in ('"from"', '"to"', "source", "target"))
    assert all(word in lines["node key"] for word in ('"city"', "node_id"))
    assert '"weight"' in lines["weight"]
    assert lines["direction"].startswith("undirected")
    assert ("csv" if is_file else "DataFrame") in lines["format"]
    assert repr(graph).startswith("<Graph: 3 nodes, 2 edges; read as ")
    assert '"from" to "to"' in repr(graph)


def test_a_graph_that_needed_no_guess_has_a_plain_repr():
    graph = gi.read(nx.path_graph(3), directed=True)
    assert repr(graph) == "<Graph: 3 nodes, 2 directed edges>"
    assert lines_of(graph)["direction"] == "directed, as directed says."
    assert "networkx" in lines_of(graph)["format"]
