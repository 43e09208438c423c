"""Callouts, as files show them."""

import math
import pickle
import re
from xml.etree import ElementTree

import networkx as nx
import pytest

import graphink as gi

SVG = "{http://www.w3.org/2000/svg}"
HOSTILE = '</text><script>alert("x")</script>'


@pytest.fixture
def layer(tmp_path):
    def layer(view, name="annotations", tag="*"):
        view.write_file(tmp_path / "view.svg")
        root = ElementTree.parse(tmp_path / "view.svg")
        return root.findall(f".//{SVG}g[@class='{name}']/{SVG}{tag}")

    return layer


def texts(elements):
    return [" ".join(element.itertext()) for element in elements]


def test_a_leader_ends_at_its_node(karate, layer):
    colors = ["red" if node == 33 else "gray" for node in karate]
    view = gi.draw(karate, node_color=gi.fixed(colors)).annotate(HOSTILE[:15], nodes=33)
    (node,) = (item for item in layer(view, "nodes") if item.get("fill") == "#ff0000")
    (leader,) = layer(view, tag="path")
    x, y = map(float, re.match(r"M(\S+) ([\d.]+)", leader.get("d")).groups())
    gap = math.dist((x, y), (float(node.get("cx")), float(node.get("cy")))) - float(node.get("r"))
    assert 0 < gap < 2
    assert texts(layer(view, tag="text")) == [HOSTILE[:15]]
    assert layer(view.clear_annotations()) == []


def test_callouts_keep_clear_of_labels_and_of_each_other(layer):
    graph = nx.les_miserables_graph()
    view = gi.draw(graph)
    for name in ("Valjean", "Javert", "Cosette", "Marius"):
        view.annotate(f"About {name}", nodes=name)
    frames = [
        [float(frame.get(side)) for side in ("x", "y", "width", "height")]
        for frame in layer(view, tag="rect")
    ]
    anchors = [(float(t.get("x")), float(t.get("y"))) for t in layer(view, "labels", "text")]
    anchors += [(x + width / 2, y + height / 2) for x, y, width, height in frames]
    for left, top, width, height in frames:
        assert sum(0 <= x - left <= width and 0 <= y - top <= height for x, y in anchors) == 1


def test_a_callout_follows_filters_and_facets(karate, layer):
    view = gi.draw(karate).annotate("Mr Hi", nodes=0).annotate("A tie", edge=(33, 32))
    assert texts(layer(gi.facet(view, nodes="club"), tag="text")) == ["Mr Hi", "A tie"]
    assert texts(layer(view.filter(lambda node: node > 0), tag="text")) == ["A tie"]


def test_members_are_ringed_only_where_the_outline_holds_others(layer):
    view = gi.draw(nx.path_graph(4), layout={node: (node, 0) for node in range(4)})
    assert len(layer(view.annotate("Ends", nodes=[0, 3]), tag="circle")) == 2
    assert layer(view.clear_annotations().annotate("Pair", nodes=[0, 1]), tag="circle") == []


def test_callouts_are_stored(karate, layer, tmp_path):
    view = gi.draw(karate).annotate("Some", nodes=[4, 10]).annotate("Note", at=(0, 0))
    view.annotate("Tie", edge=(0, 1)).write_file(tmp_path / "a.graphink")
    expected = [item.attrib for item in layer(view)]
    for again in (gi.load(tmp_path / "a.graphink"), pickle.loads(pickle.dumps(view))):
        assert [item.attrib for item in layer(again)] == expected


@pytest.mark.parametrize(
    ("text", "subject", "message"),
    [
        ("x", {}, "what the text is about"),
        ("x", {"nodes": 99}, "annotate: nodes: the graph has no node 99"),
        ("x", {"edge": (0, 33)}, r"no edge \(0, 33\)"),
        ("x", {"nodes": 0, "edge": (0, 1)}, "not both"),
        ("x", {"at": (1, math.nan)}, "an x and a y"),
        (" ", {"nodes": 0}, "some text"),
    ],
)
def test_mistakes_are_named(karate, text, subject, message):
    with pytest.raises(gi.GraphinkError, match=message):
        gi.draw(karate).annotate(text, **subject)
