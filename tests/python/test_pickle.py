"""Views and Graphs cross to other processes."""

import pickle

import networkx as nx
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import graphink as gi

EDGES = {"source": ["a", "b", "c"], "target": ["b", "c", "a"], "weight": [1.5, 2, None]}


def copied(thing):
    return pickle.loads(pickle.dumps(thing))


@pytest.fixture
def svg(tmp_path):
    def svg(view):
        view.write_file(tmp_path / "view.svg")
        return (tmp_path / "view.svg").read_text()

    return svg


@pytest.mark.parametrize("frame", [pd.DataFrame, pl.DataFrame, pa.table])
def test_a_graph_from_a_frame(frame, svg):
    graph = gi.read(frame(EDGES))
    again = copied(graph)
    assert nx.utils.graphs_equal(again.to_networkx(), graph.to_networkx())
    assert svg(gi.draw(again, edge_size="weight")) == svg(gi.draw(graph, edge_size="weight"))


def test_a_view_keeps_its_look_its_mappings_and_its_selection(karate, svg):
    mapper = gi.mappers.LinearColorMapper("viridis")
    view = gi.draw(karate, node_color=mapper.of("degree"), edge_size="weight")
    view.highlight(0, (0, 1)).filter(gi.attribute("weight") > 1).selection = [2, 3]
    view.set_legend(view.edges.sizes, "edges", "Ties").on_select(lambda nodes: None)
    again, its_mapper = copied((view, mapper))
    assert svg(again) == svg(view)
    assert (again.selection, repr(again.edges.sizes)) == ([2, 3], repr(view.edges.sizes))
    assert nx.utils.graphs_equal(again.graph, karate)
    its_mapper.palette = mapper.palette = "magma"
    assert svg(again) == svg(view)


def test_functions_travel_as_their_results(karate, svg):
    view = gi.draw(
        karate,
        node_color=lambda graph: {node: node % 3 for node in graph},
        node_size=gi.sequential("degree", out_range=(5, 20)).also(lambda size: size + 1),
    ).filter(lambda node: node < 30)
    view = gi.facet(view.highlight(1), nodes=lambda graph: {node: node % 2 for node in graph})
    again = copied(view)
    again.title = view.title = "Later"
    assert svg(again) == svg(view)


def test_an_aggregate_says_that_its_tables_stayed_behind():
    nodes = pd.DataFrame({"id": ["a", "b", "c"], "team": ["x", "x", "y"]})
    again = copied(gi.aggregate(pd.DataFrame(EDGES), nodes=nodes, by="team"))
    assert again.node_count == 2
    with pytest.raises(gi.GraphinkError, match="tables stayed behind"):
        again.group("x")


def test_a_pool_returns_views(script):
    printed = script("""
        import multiprocessing, networkx as nx, graphink as gi

        def picture(size):
            return gi.draw(nx.path_graph(size), node_color="degree", title=f"{size} nodes")

        if __name__ == "__main__":
            with multiprocessing.Pool(2) as pool:
                print([(view.title, len(view.positions)) for view in pool.map(picture, [3, 4])])
    """)
    assert printed == "[('3 nodes', 3), ('4 nodes', 4)]"
