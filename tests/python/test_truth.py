"""What matters lies on top, and nothing is cut off."""

from array import array
from xml.etree import ElementTree

import networkx as nx
import pytest

import graphink as gi
from graphink._codec import pack

SVG = "{http://www.w3.org/2000/svg}"


def layer(view, name, folder, **size):
    view.write_file(folder / "view.svg", **size)
    return ElementTree.parse(folder / "view.svg").findall(f".//{SVG}g[@class='{name}']/*")


def test_wide_edges_lie_on_narrow_ones_and_highlights_on_all(karate, tmp_path):
    view = gi.draw(karate, edge_size="weight").highlight(edges=(0, 17), color="teal")
    *others, last = layer(view, "edges", tmp_path)
    widths = [float(edge.get("stroke-width")) for edge in others]
    assert widths == sorted(widths)
    assert last.get("stroke") == "#008080"


def test_edges_coloured_by_a_quantity_are_stacked_by_it(karate, tmp_path):
    view = gi.draw(karate, edge_color="weight")
    weights = [weight for *_, weight in karate.edges(data="weight")]
    weight_of = dict(zip(view.edges.values("color"), weights, strict=True))
    assert [weight_of[e.get("stroke")] for e in layer(view, "edges", tmp_path)] == sorted(weights)


@pytest.mark.parametrize("width", [960, 300])
def test_a_node_dropped_far_out_stays_in_the_picture(width, tmp_path):
    view = gi.draw(nx.path_graph(3), layout={0: (0, 0), 1: (1, 0), 2: (0, 1)}, node_label=False)
    view._moved = pack({"nodes": array("I", [1]), "xy": array("d", [9, -4])})
    for node in layer(view, "nodes", tmp_path, width=width):
        x, y, radius = (float(node.get(name)) for name in ("cx", "cy", "r"))
        assert radius <= x <= width - radius
        assert radius <= y <= 600 - radius


@pytest.mark.filterwarnings("error")
def test_the_unnamed_clone_of_a_highlighted_node_is_no_missing_label(karate, tmp_path):
    view = gi.draw(karate, layout=gi.layouts.hive("club")).highlight([0, 5])
    assert {"0", "5"} <= {text.text for text in layer(view, "labels", tmp_path)}
