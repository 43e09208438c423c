import networkx as nx
import pytest

import graphink as gi
from graphink._codec import pack, unpack


def select_in_browser(view, bits, revision=0):
    view.set_state({"_selection": memoryview(pack({"bits": bits, "revision": revision}))})


def test_the_selection_is_the_users_own_nodes_in_graph_order():
    view = gi.draw(nx.grid_2d_graph(2, 2))
    assert view.selection == []
    view.selection = iter([(1, 1), (0, 1), (1, 1)])
    assert view.selection == [(0, 1), (1, 1)]
    view.selection = (1, 0)
    assert view.selection == [(1, 0)]
    view.selection = None
    assert view.selection == []


@pytest.mark.parametrize("nodes", [[0, 99], "0", [[0]]])
def test_an_unknown_node_raises_and_changes_nothing(karate, nodes):
    view = gi.draw(karate)
    view.selection = 3
    with pytest.raises(gi.GraphinkError, match="selection: the graph has no node"):
        view.selection = nodes
    assert view.selection == [3]


def test_callbacks_hear_of_changes_until_removed(karate):
    view, heard = gi.draw(karate), []

    @view.on_select
    def note(nodes):
        heard.append(nodes)

    view.selection = [2, 1]
    view.selection = [1, 2]
    view.on_select(note, remove=True)
    view.selection = []
    assert heard == [[1, 2]]
    with pytest.raises(gi.GraphinkError, match="on_click: expected a function"):
        view.on_click(3)


def test_a_script_prints_a_callbacks_error_and_runs_the_rest(karate, capsys):
    view, heard = gi.draw(karate), []
    view.on_select(lambda nodes: 1 / 0)
    view.on_select(heard.append)
    view.selection = [1]
    assert "ZeroDivisionError" in capsys.readouterr().err
    assert heard == [[1]]


def test_a_changed_graph_keeps_the_surviving_nodes_selected(messages):
    view, heard = gi.draw(nx.path_graph("abc")), []
    view.open()
    view.selection = ["a", "c"]
    view.on_select(heard.append)
    view.change_graph(nx.path_graph("xcb"))
    assert heard == [["c"]]
    # This click was made in the first graph.
    select_in_browser(view, b"\x01")
    assert view.selection == ["c"]
    assert list(unpack(view._selection)["bits"]) == [0b10]


def test_a_subgraph_has_attributes_direction_and_keys():
    graph = nx.MultiDiGraph([("a", "b", "x", {"w": 1}), ("c", "b", "y", {"w": 2})])
    graph.add_edge("c", "b", "z", w=3)
    nx.set_node_attributes(graph, {"a": "p", "b": "q", "c": "r"}, "kind")
    view = gi.draw(graph)
    assert view.subgraph().node_count == 0
    view.selection = ["b", "c"]
    assert nx.utils.graphs_equal(view.subgraph().to_networkx(), graph.subgraph("bc"))
    assert list(gi.draw(view.subgraph(), node_color="kind").positions) == ["b", "c"]


def test_a_million_nodes_arrive_as_bits_and_are_not_sent_back(messages):
    view = gi.draw(nx.empty_graph(1_000_000), layout="circos")
    view.open()
    messages.clear()
    select_in_browser(view, b"\xff" * 125_000)
    assert view.selection == list(range(1_000_000))
    assert messages == []


def test_links_match_nodes_by_id_and_tell_each_view_once():
    a, b, c = (gi.draw(nx.path_graph(nodes)) for nodes in ("xyz", "zy", "zx"))
    b.selection = "y"
    first = gi.link(a, b)
    assert a.selection == ["y"]
    others = [gi.link(b, c), gi.link(c, a)]
    heard = []
    a.on_select(heard.append)
    a.selection = ["x", "z"]
    assert (b.selection, c.selection, heard) == (["z"], ["z", "x"], [["x", "z"]])
    for link in (first, first, others[0]):
        link.unlink()
    a.selection = []
    assert (b.selection, c.selection) == (["z"], [])


def test_a_link_needs_two_views(karate):
    view = gi.draw(karate)
    with pytest.raises(gi.GraphinkError, match="at least two different views"):
        gi.link(view, view)
    with pytest.raises(gi.GraphinkError, match="expected views"):
        gi.link(view, karate)
