"""Small multiples."""

import re

import networkx as nx
import pytest

import graphink as gi

G = nx.karate_club_graph()


def svg_of(view, tmp_path):
    view.write_file(tmp_path / "view.svg")
    return (tmp_path / "view.svg").read_text()


def texts(view, tmp_path):
    return re.findall(r">([^<>]+)</text>", svg_of(view, tmp_path))


def test_panels_share_the_positions_and_one_legend_and_leave_the_view_alone(tmp_path):
    view = gi.draw(G, node_color="club")
    before = svg_of(view, tmp_path)
    panels = gi.facet(view, nodes="club")
    words = texts(panels, tmp_path)
    assert [word for word in words if word.startswith("club")] == [
        "club: Mr. Hi",
        "club: Officer",
        "club",
    ]
    panels.nodes.set_sizes("degree")
    assert "degree" in texts(panels, tmp_path)
    assert panels.positions == view.positions
    assert svg_of(view, tmp_path) == before


@pytest.mark.parametrize(
    "by", [{"nodes": "community"}, {"edges": "weight"}, {"nodes": {0: "<a>", 1: "b"}, "columns": 1}]
)
def test_it_is_written_to_every_format_and_loaded_again(by, tmp_path):
    panels = gi.facet(gi.draw(G, tooltip=False), **by)
    for suffix in ("png", "pdf", "html", "graphink"):
        panels.write_file(tmp_path / f"panels.{suffix}")
    assert svg_of(gi.load(tmp_path / "panels.graphink"), tmp_path) == svg_of(panels, tmp_path)


def test_another_graph_gets_its_own_panels(tmp_path):
    panels = gi.facet(gi.draw(G), edges="weight")
    panels.change_graph(nx.Graph([(0, 1, {"weight": 2020}), (1, 2, {})]))
    headings = [word for word in texts(panels, tmp_path) if word.startswith("weight")]
    assert headings == ["weight: 2020", "weight: no value"]


def test_a_filter_holds_in_every_panel(tmp_path):
    panels = gi.facet(gi.draw(G, layout="circos", node_label=True), nodes="club")
    panels.filter(nodes=gi.measure("degree") > 10)
    assert sorted(texts(panels, tmp_path)) == ["0", "32", "33", "club: Mr. Hi", "club: Officer"]


def test_the_height_suits_the_panels_unless_it_was_chosen(tmp_path):
    def height(view, **options):
        svg = svg_of(gi.facet(view, nodes="club", **options), tmp_path)
        return float(re.search(r'height="([\d.]+)', svg)[1])

    assert height(gi.draw(G)) < 600 < height(gi.draw(G), columns=1)
    assert height(gi.draw(G, height=500)) == height(gi.draw(G), height=500) == 500


def test_an_empty_graph_has_one_empty_panel(tmp_path):
    assert "club: no value" in texts(gi.facet(gi.draw(nx.Graph()), nodes="club"), tmp_path)


@pytest.mark.parametrize(
    ("by", "message"),
    [
        ({}, "either nodes or edges"),
        ({"nodes": "clubs"}, 'no node attribute "clubs"'),
        ({"nodes": [1, 2]}, "one value for each of the 77 nodes"),
        ({"nodes": "pagerank"}, r'"pagerank" would make \d+ panels, and the most is 36'),
        ({"edges": [1] * 254, "columns": 1.5}, "columns must be a whole number"),
    ],
)
def test_mistakes_raise_at_once(by, message):
    with pytest.raises(gi.GraphinkError, match=message):
        gi.facet(gi.draw(nx.les_miserables_graph()), **by)


def test_it_takes_a_view_and_not_a_graph():
    with pytest.raises(gi.GraphinkError, match="a view that `draw` made"):
        gi.facet(G, nodes="club")
