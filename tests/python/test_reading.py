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


@pytest.mark.parametrize("is_file", [True, False])
def test_node_id_chooses_the_key_beside_a_graph_in_memory(is_file, tmp_path):
    people = pd.DataFrame({"id": [0, 1, 2], "rank": [2, 0, 1], "name": ["Ada", "Bo", "Cy"]})
    people.to_csv(tmp_path / "people.csv", index=False)
    nodes = tmp_path / "people.csv" if is_file else people
    graph = gi.read(nx.path_graph(3), nodes=nodes, node_id="rank").to_networkx()
    assert dict(graph.nodes(data="name")) == {2: "Ada", 0: "Bo", 1: "Cy"}


@pytest.mark.parametrize(
    "data",
    [
        {"name": "root", "children": [{"name": "a"}, {"name": "b"}]},
        [{"id": 1}, {"id": 2, "parent": 1}, {"id": 3, "parent": 1}],
        {
            "network": {
                "items": [{"id": 1}, {"id": 2}, {"id": 3}],
                "links": [{"source_id": 1, "target_id": 2}, {"source_id": 1, "target_id": 3}],
            }
        },
    ],
)
def test_loaded_json_reads_as_its_file_does(data):
    graph = gi.read(data)
    assert (graph.node_count, graph.edge_count) == (3, 2)
