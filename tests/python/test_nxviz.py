import json
import math
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from jupyter_client.manager import start_new_kernel

import graphink as gi
from graphink.compat import nxviz
from graphink.compat.nxviz import annotate, edges, highlights, nodes, utils

VECTORS = json.loads((Path(__file__).parents[1] / "reference/vectors/layouts.json").read_text())
SET3 = ["#8dd3c7", "#ffffb3", "#bebada"]


@pytest.fixture(autouse=True)
def fresh_figure():
    nxviz.new_figure()


@pytest.fixture
def graph():
    graph = nx.DiGraph()
    for node, team in enumerate(["beta", "Zeta", "alpha"] * 2):
        graph.add_node(node, team=team, load=node + 1, longitude=node, latitude=node % 2)
    for node in range(5):
        graph.add_edge(node, node + 1, weight=node + 1, kind="odd" if node % 2 else "even")
    return graph


@pytest.fixture
def svg(tmp_path):
    def paint():
        nxviz.current_view().write_file(tmp_path / "figure.svg")
        return (tmp_path / "figure.svg").read_text()

    return paint


def words(svg):
    texts = ElementTree.fromstring(svg).iterfind(".//{*}text")
    return {"".join(text.itertext()) for text in texts}


def cases(target):
    found = [case for case in VECTORS["cases"] if case["target"] == target]
    return pytest.mark.parametrize("case", found, ids=[case["name"] for case in found])


def graph_of(case):
    graph = nx.Graph()
    listed = VECTORS["graphs"][case["graph"]]["nodes"]
    graph.add_nodes_from((node["id"], node.get("attrs", {})) for node in listed)
    return graph


@cases("nodes")
def test_reference_positions(case):
    options = dict(case["call"]["kwargs"])
    order = [options.pop(name, None) for name in ("group_by", "sort_by")]
    draw = getattr(nodes, case["call"]["fn"])
    if "error" in case:
        with pytest.raises(gi.GraphinkError, match="groups"):
            draw(graph_of(case), *order, layout_kwargs=options)
        return
    pos = draw(graph_of(case), *order, layout_kwargs=options)
    np.testing.assert_allclose(list(pos.values()), case["expected"], atol=1e-5)
    assert nxviz.current_view().positions == pos


@cases("groups")
def test_reference_group_labels(case):
    getattr(annotate, case["call"]["fn"])(graph_of(case), **case["call"]["kwargs"])
    notes = nxviz.current_view()._picture.figure([])["layout"].value["notes"]
    assert notes == [
        {**note, "at": pytest.approx(note["at"], abs=1e-5)} for note in case["expected"]
    ]


def test_defaults_are_blue_nodes_and_faint_black_edges(graph, svg):
    pos = nodes.circos(graph)
    view = nxviz.current_view()
    assert view.graph.number_of_edges() == 0
    edges.circos(graph, pos)
    assert set(view.nodes.values("color")) == {"#0000ff"}
    assert view.edges.values("color") == ["#000000"] * 5
    assert view.edges.values("alpha") == pytest.approx([0.1] * 5)
    assert not words(svg())


def test_encodings(graph):
    pos = nodes.arc(graph, color_by="team", alpha_by="load")
    edges.arc(graph, pos, color_by="weight", lw_by="weight", encodings_kwargs={"lw_scale": 3})
    view = nxviz.current_view()
    assert view.nodes.values("color") == [SET3[2], SET3[0], SET3[1]] * 2
    assert view.nodes.values("alpha") == pytest.approx([0, 0.2, 0.4, 0.6, 0.8, 1])
    assert view.edges.values("color")[::4] == ["#440154", "#fde725"]
    assert view.edges.values("size") == pytest.approx([4, 8, 12, 16, 20])


def test_size_by_multiplies_the_area(graph, svg):
    nodes.arc(graph, size_by="load", encodings_kwargs={"size_scale": 0.2})
    circles = ElementTree.fromstring(svg()).iterfind(".//{*}circle")
    radii = sorted(float(circle.get("r")) for circle in circles)
    assert [(radius / radii[0]) ** 2 for radius in radii] == pytest.approx(range(1, 7), rel=0.05)


def test_edges_take_the_colour_of_an_end(graph):
    view = nxviz.arc(graph, node_color_by="team", edge_color_by="target_node_color")
    assert view.edges.values("color") == view.nodes.values("color")[1:]


def test_many_categories_need_a_palette():
    graph = nx.empty_graph(13)
    nx.set_node_attributes(graph, {node: f"g{node}" for node in graph}, "group")
    with pytest.raises(gi.GraphinkError, match=r"13 categories.*palette"):
        nodes.circos(graph, color_by="group")
    nodes.circos(graph, color_by="group", palette=["red", "lime"])
    assert nxviz.current_view().nodes.values("color")[:3] == ["#ff0000", "#00ff00", "#ff0000"]


def test_legends_show_only_when_asked_for(graph, svg):
    nxviz.circos(graph, node_color_by="team", edge_color_by="kind")
    assert not words(svg())
    annotate.node_colormapping(graph, "team")
    assert {"team", "Zeta"} <= words(svg()) and "odd" not in words(svg())
    annotate.edge_colormapping(graph, "kind")
    assert {"Zeta", "odd"} <= words(svg())


@pytest.mark.parametrize("layout", nodes.__all__)
def test_any_layout_takes_any_edges(graph, svg, layout):
    pos = getattr(nodes, layout)(graph, group_by="team")
    pictures = set()
    for style in edges.__all__:
        getattr(edges, style)(graph, pos)
        pictures.add(svg())
    assert len(pictures) == len(edges.__all__)
    assert "NaN" not in "".join(pictures)


@pytest.mark.parametrize("name", ["arc", "circos", "hive", "matrix", "parallel"])
def test_one_call_plots_return_a_view_that_takes_labels(graph, svg, name):
    view = getattr(nxviz, name)(graph, group_by="team")
    getattr(annotate, f"{name}_group")(graph, group_by="team")
    assert view is nxviz.current_view()
    assert words(svg()) == {"Zeta", "alpha", "beta"}
    getattr(annotate, f"{name}_labels")(graph, group_by="team")
    assert "1" in words(svg())


def test_a_second_hive_adds_the_cloned_axes(graph, svg):
    pos = nodes.hive(graph, group_by="team")
    assert svg().count("<circle") == 6
    cloned = nodes.hive(graph, group_by="team", layout_kwargs={"rotation": math.pi / 6})
    edges.hive(graph, pos, pos_cloned=cloned)
    assert svg().count("<circle") == 12
    assert nxviz.current_view().positions == pos


def test_pos_is_any_dict_and_edges_alone_show_no_nodes(graph):
    edges.line(graph, {node: np.array([node, 2.0]) for node in graph})
    view = nxviz.current_view()
    assert view.positions[3] == (3, 2)
    assert set(view.nodes.values("alpha")) == {0}


def test_subgraphs_add_up(graph):
    pos = nodes.circos(graph)
    edges.circos(graph.subgraph([0, 1, 2]), pos)
    edges.circos(graph.subgraph([3, 4, 5]), pos, color_by="kind")
    view = nxviz.current_view()
    assert list(view.graph.edges) == [(0, 1), (1, 2), (3, 4), (4, 5)]
    assert view.edges.values("color") == ["#000000", "#000000", SET3[1], SET3[0]]


def test_parallel_edges_are_kept():
    view = nxviz.circos(nx.MultiGraph([(0, 1), (1, 0), (1, 2)]))
    assert view.graph.number_of_edges() == 3


def test_the_view_keeps_its_own_restyling(graph):
    view = nxviz.circos(graph, group_by="team")
    view.nodes.set_colors("red")
    view.title = "Teams"
    annotate.circos_group(graph, "team")
    annotate.circos_labels(graph)
    assert (view.title, view.nodes.values("color")[0]) == ("Teams", "#ff0000")


@pytest.mark.parametrize("name", ["arc", "circos", "hive", "matrix", "parallel"])
def test_highlights(graph, svg, name):
    getattr(nxviz, name)(graph, group_by="team")
    getattr(highlights, f"{name}_node")(graph, 2, group_by="team", color="#123456")
    getattr(highlights, f"{name}_edge")(graph, 0, 1, group_by="team", color="#abcdef")
    assert "#123456" in svg() and "#abcdef" in svg()


def test_a_highlighted_edge_need_not_be_drawn_first(graph):
    nodes.circos(graph)
    highlights.circos_edge(graph, 0, 1)
    assert list(nxviz.current_view().graph.edges) == [(0, 1)]


def test_matrix_row(graph, svg):
    nxviz.matrix(graph)
    highlights.matrix_row(graph, 2, color="#123456")
    assert "#123456" in svg()


@pytest.mark.parametrize("count", [0, 1, 2])
@pytest.mark.parametrize("name", ["arc", "circos", "matrix"])
def test_tiny_graphs(svg, name, count):
    assert len(getattr(nxviz, name)(nx.path_graph(count)).positions) == count
    assert "NaN" not in svg()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda G: nodes.circos(G, group_by="tema"), "no node attribute.*tema"),
        (lambda G: nodes.circos(G, color_by="tema"), "color_by.*tema"),
        (lambda G: nodes.circos(G, size_by="team"), "size_by"),
        (lambda G: nodes.circos(G, layout_kwargs={"turn": 1}), "turn.*radius"),
        (lambda G: nodes.arc(G, layout_kwargs={"turn": 1}), "layout_kwargs: .*no options"),
        (lambda G: nodes.arc(G, encodings_kwargs={"lw": 1}), "encodings_kwargs: .*size_scale"),
        (lambda G: nodes.arc(G, encodings_kwargs=[1]), "encodings_kwargs must be a dict"),
        (lambda G: nxviz.hive(G, "team", edge_line_kwargs={"bend": 1}), "edge_line_kwargs.*curves"),
        (lambda G: edges.line(G, {0: (0, 0)}), "pos.*no position"),
        (lambda G: annotate.arc_group(G, "tema"), "group_by.*tema"),
        (lambda G: annotate.arc_group(G, "team", ha="middle"), "ha.*middle.*center"),
        (lambda G: nodes.arc(G, encodings_kwargs={"size_scale": "big"}), "size_scale.*big"),
        (lambda G: nodes.arc(G, color_by="team", palette=[]), "palette"),
        (lambda G: highlights.arc_node(G, 9), "no node 9"),
    ],
)
def test_a_mistake_leaves_no_trace(graph, call, message):
    with pytest.raises(gi.GraphinkError, match=message):
        call(graph)
    with pytest.raises(gi.GraphinkError, match="nothing has been drawn"):
        nxviz.current_view()


def test_a_list_of_colours_repeats(graph):
    nodes.arc(graph, color_by="team", palette=["red", (0, 0, 1)])
    assert nxviz.current_view().nodes.values("color")[:3] == ["#ff0000", "#0000ff", "#ff0000"]


def test_floats_of_both_signs_diverge_on_nodes_and_on_their_edges():
    graph = nx.DiGraph([(0, 1), (1, 2), (2, 0)])
    nx.set_node_attributes(graph, {0: -1.0, 1: 0.0, 2: 1.0}, "score")
    pos = nodes.circos(graph, color_by="score")
    edges.line(graph, pos, color_by="source_node_color", node_color_by="score")
    view = nxviz.current_view()
    diverging = gi.draw(graph, node_color="score").nodes.values("color")
    assert view.nodes.values("color") == view.edges.values("color") == diverging


def test_tables(graph):
    assert list(utils.node_table(graph, group_by="team").index) == [1, 4, 2, 5, 0, 3]
    assert list(utils.node_table(nx.grid_2d_graph(1, 2)).index) == [(0, 0), (0, 1)]
    assert list(utils.edge_table(graph)["target"]) == [1, 2, 3, 4, 5]
    assert len(utils.edge_table(graph.to_undirected())) == 10


def test_importing_needs_no_pandas(script):
    assert script("import sys, graphink.compat.nxviz; print('pandas' in sys.modules)") == "False"


CELL = """
import networkx as nx
from graphink.compat import nxviz
from graphink.compat.nxviz import nodes, edges, annotate
from graphink.compat.nxviz.plots import despine, aspect_equal
G = nx.karate_club_graph()
pos = nodes.circos(G, group_by="club", color_by="club")
edges.circos(G, pos)
annotate.circos_group(G, group_by="club")
despine(); aspect_equal()
"""


def test_a_cell_shows_its_figure_once():
    manager, client = start_new_kernel()

    def pictures(code):
        messages = []
        client.execute_interactive(code, output_hook=messages.append, timeout=120)
        shown = [m for m in messages if m["msg_type"] in ("display_data", "execute_result")]
        texts = [message["content"]["data"].get("text/plain", "") for message in shown]
        return [text for text in texts if "ImageGenerator" in text]

    whole, bare = (f"<ImageGenerator: 34 nodes, {count} edges>" for count in (78, 0))
    try:
        assert pictures(CELL) == [whole]
        assert pictures("1") == []
        assert pictures("nodes.arc(G);") == [bare]
        assert pictures("nxviz.circos(G)") == [whole]
        assert pictures("nxviz.arc(G); 1 / 0") == []
        assert pictures("nodes.arc(G); view = nxviz.arc(G)") == [bare, whole]
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
