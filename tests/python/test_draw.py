import copy
import inspect
import math
from collections import Counter, defaultdict
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest

import graphink as gi

RED, BLUE = "#ff0000", "#0000ff"


def test_categories_get_a_colour_each_and_sizes_follow_degree(karate):
    view = gi.draw(karate, node_color="club", node_size="degree")
    pairs = set(
        zip(dict(karate.nodes(data="club")).values(), view.nodes.values("color"), strict=True)
    )
    assert len(pairs) == len({colour for _, colour in pairs}) == 2
    sizes = view.nodes.values("size")
    assert [sizes[node] for node in sorted(karate, key=karate.degree)] == sorted(sizes)
    assert min(sizes) < max(sizes)


def test_a_misspelt_name_suggests_the_right_one(karate):
    with pytest.raises(gi.GraphinkError, match=r'^node_color: .*Did you mean "degree"'):
        gi.draw(karate, node_color="degre")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"edge_label_size": "wieght"}, 'edge_label_size: .*"weight"'),
        ({"node_size": [1, 2]}, "node_size: .*34 nodes, not 2"),
        ({"node_size": {"0": 1}}, "node_size: no key"),
        ({"node_size": object()}, "node_size: cannot use"),
        ({"node_size": math.nan}, "node_size: .*nan"),
        ({"node_size": gi.sequential("degree", out_range=(1, 2, 3))}, "node_size: .*out_range"),
        ({"node_color": gi.sequential("degree", cmap="virdis")}, "node_color: .*viridis"),
        ({"node_color": gi.qualitative("club", ["red"])}, "node_color: mapping"),
        ({"node_color": "`aB`"}, '"`aB`"'),
        ({"layout": "forse"}, 'layout: .*"force"'),
        ({"layout": {0: (1, 2, 3)}}, "layout: .*pair"),
        ({"tooltip": ["clubb"]}, 'tooltip: .*"club"'),
        ({"theme": "drak"}, 'theme.*"dark"'),
        ({"height": -1}, "height"),
        ({"format": "gml"}, "format: .*file"),
    ],
)
def test_mistakes_name_the_option(karate, options, message):
    with pytest.raises(gi.GraphinkError, match=message):
        gi.draw(karate, **options)


def test_a_mistake_leaves_the_view_as_it_was(karate):
    view = gi.draw(karate, node_color="red")
    with pytest.raises(gi.GraphinkError):
        view.nodes.set_colors("degre")
    assert set(view.nodes.values("color")) == {RED}


def test_warnings_point_at_the_callers_line():
    with pytest.warns(UserWarning, match="^node_color: ") as caught:
        gi.draw(nx.path_graph(3), node_color=gi.qualitative(list("abc"), cmap=["red", "blue"]))
    assert caught[0].filename == __file__


@pytest.mark.parametrize("count", [0, 1])
def test_tiny_graphs_draw(count, tmp_path):
    view = gi.draw(nx.empty_graph(count), node_color="community", node_size="degree")
    assert len(view.positions) == len(view.nodes.values("color")) == count
    view.write_file(tmp_path / "tiny.svg")
    assert ElementTree.parse(tmp_path / "tiny.svg").getroot().tag.endswith("svg")


def test_every_keyword_reaches_its_channel():
    samples = {
        "color": BLUE,
        "size": 7,
        "alpha": 0.5,
        "label": "x",
        "font": "serif",
        "style": "bold",
    }
    samples |= {"shape": "square", "pattern": "dot", "dash": "dashed", "curve": 0.25}
    keywords = [k for k in inspect.signature(gi.draw).parameters if k[:5] in ("node_", "edge_")]
    keywords.remove("node_id")  # An option of reading.
    for keyword in keywords:
        target, _, channel = keyword.partition("_")
        value = samples[channel.rpartition("_")[2]]
        view = gi.draw(nx.path_graph(2), **{keyword: gi.fixed(value)})
        assert getattr(view, f"{target}s").values(channel)[0] == pytest.approx(value), keyword


def test_setters_chain_and_read_back(karate):
    view = gi.ImageGenerator(karate)
    sizes = gi.sequential("degree", out_range=(2, 18))
    assert view.nodes.colors is None
    view.nodes.set_colors((1, 0, 0)).set_sizes(sizes).labels.set_colors("blue").set_sizes(9)
    assert view.nodes.sizes is sizes
    assert view.nodes.values("size") == [degree + 1 for _, degree in karate.degree]
    assert set(view.nodes.labels.values("color")) == {BLUE}
    view.nodes.set_contour_colors(view.nodes.colors).set_colors(None)
    assert set(view.nodes.values("contour_color")) == {RED}
    assert view.nodes.values("color") == gi.draw(karate).nodes.values("color")
    with pytest.raises(gi.GraphinkError, match='Did you mean "color"'):
        view.nodes.values("colour")


@pytest.mark.parametrize(
    "data", [[1, 0, 2], np.array([1, 0, 2]), {2: 2, 1: 0, 0: 1, 9: 9}, Counter([0, 2, 2])]
)
def test_data_lines_up_with_the_nodes(data):
    view = gi.draw(nx.path_graph(3), node_size=gi.sequential(data, out_range=(10, 30)))
    assert view.nodes.values("size") == [20, 10, 30]


def test_edge_dicts_take_either_direction_and_keys():
    graph = nx.MultiGraph([(0, 1), (0, 1), (1, 2)])
    view = gi.draw(graph, edge_size=gi.fixed({(1, 0, 1): 2, (0, 1): 1, (2, 1): 3}))
    assert view.edges.values("size") == [1, 2, 3]


def test_qualitative_falls_back():
    colours = defaultdict(str, {0: "a", 1: "b"})
    view = gi.draw(nx.path_graph(3), node_color=gi.qualitative(colours, {"a": "red", None: "blue"}))
    assert view.nodes.values("color") == [RED, BLUE, BLUE]
    assert len(colours) == 2


def test_positions_are_keyed_by_the_users_nodes():
    positions = {(0, 1): (0, 0), frozenset("a"): (1, 2), object(): (3, -1), 2**70: (4, 4)}
    graph = nx.path_graph(positions)
    assert gi.draw(graph, layout=positions).positions == positions
    nx.set_node_attributes(graph, {node: np.array(xy) for node, xy in positions.items()}, "at")
    assert gi.draw(graph, layout=gi.layouts.given("at")).positions == positions


def test_the_seed_decides_the_layout_and_restyling_keeps_it(karate):
    view = gi.draw(karate, layout=gi.layouts.force(seed=1))
    before = view.positions
    assert before == gi.draw(karate, layout=gi.layouts.force(seed=1)).positions
    view.nodes.set_sizes(60)
    assert view.positions == before
    view.nodes.set_sizes(None).set_positions(gi.layouts.force(seed=2))
    assert view.positions != before


def test_the_graph_and_the_view_do_not_affect_each_other(karate):
    original = copy.deepcopy(karate)
    view = gi.draw(karate, node_size="degree")
    assert view.positions
    assert nx.utils.graphs_equal(karate, original)
    karate.nodes[0]["club"] = "changed"
    karate.remove_node(1)
    view.nodes.set_labels("club")
    assert view.nodes.values("label") == [club for _, club in original.nodes(data="club")]


def test_a_failed_write_leaves_nothing_behind(karate, tmp_path):
    view = gi.draw(karate)
    (tmp_path / "taken.svg").mkdir()
    for name in ("taken.svg", "absent/a.svg", "a.bmp"):
        with pytest.raises(gi.GraphinkError, match="cannot write"):
            view.write_file(tmp_path / name)
    assert [path.name for path in tmp_path.iterdir()] == ["taken.svg"]


def test_text_stays_text_in_a_file(tmp_path):
    gi.draw(nx.path_graph(["<b>é&", "😀"]), title="</svg>").write_file(tmp_path / "a.svg")
    assert {"<b>é&", "😀", "</svg>"} <= set(
        ElementTree.parse(tmp_path / "a.svg").getroot().itertext()
    )


@pytest.mark.parametrize(
    ("keyword", "advice"),
    [
        ("pos", "Use layout"),
        ("with_labels", "Use node_label"),
        ("cmap", "Use node_color=gi.sequential"),
        ("node_colour", "Did you mean 'node_color'"),
        ("xyzzy", "lists the keywords"),
    ],
)
def test_an_unknown_keyword_is_answered_with_the_right_one(karate, keyword, advice):
    with pytest.raises(TypeError, match=f"unexpected keyword argument '{keyword}'.*{advice}"):
        gi.draw(karate, **{keyword: True})
