"""The style panel's messages, as the kernel receives them."""

import networkx as nx
import pytest

import graphink as gi
from graphink._codec import pack


@pytest.fixture
def view():
    graph = nx.karate_club_graph()
    nx.set_node_attributes(graph, {node: 1000 + node for node in graph}, "salary")
    return gi.draw(graph, node_color="club", tooltip=["club"])


def choose(view, slot, **change):
    view._handle_custom_msg({"type": "restyle", "id": "1", "slot": slot}, [pack(change)])
    return view._restyled.get("error")


def test_a_choice_acts_as_a_setter(view):
    magma = {"kind": "sequential", "field": "degree", "cmap": "magma"}
    assert choose(view, "nodes.color", value=magma) is None
    twin = gi.draw(view.graph, node_color=gi.sequential("degree", cmap="magma"))
    assert view.nodes.values("color") == twin.nodes.values("color")
    assert choose(view, "nodes.color") is None
    assert view.nodes.colors is None


@pytest.mark.parametrize(
    ("slot", "value", "message"),
    [
        ("nodes.color", {"kind": "auto", "field": "salary"}, "tooltip"),
        ("layout", {"kind": "circos", "sortBy": "salary"}, "tooltip"),
        ("nodes.color", {"kind": "sequential", "field": "club"}, "numbers are needed"),
        ("options", {}, "cannot set"),
    ],
)
def test_a_refused_choice_changes_nothing(view, slot, value, message):
    before = view.nodes.values("color"), view.positions
    assert message in choose(view, slot, value=value)
    assert (view.nodes.values("color"), view.positions) == before
