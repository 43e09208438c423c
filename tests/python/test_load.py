"""A .graphink file gives back the picture that was saved."""

import json
from datetime import datetime

import networkx as nx
import pytest

import graphink as gi
from graphink import layouts, mappers
from graphink._codec import unpack


@pytest.fixture
def graph():
    graph = nx.DiGraph(nx.florentine_families_graph().edges)
    for index, (_, data) in enumerate(graph.nodes(data=True)):
        data.update(side="abc"[index % 3], age=20 + index * 7 % 31, lon=index, lat=index**2 % 11)
    for index, (_, _, data) in enumerate(graph.edges(data=True)):
        data["weight"] = 1 + index % 4
    del graph.nodes["Pazzi"]["age"]
    return graph


@pytest.fixture
def svg(tmp_path):
    def paint(view):
        view.write_file(tmp_path / "picture.svg")
        return (tmp_path / "picture.svg").read_text(encoding="utf-8")

    return paint


@pytest.fixture
def path(tmp_path):
    return tmp_path / "picture.graphink"


@pytest.fixture
def reopen(path):
    def save_and_load(view):
        view.write_file(path)
        return gi.load(path)

    return save_and_load


class ByInitial(gi.mappings.GenericMapping):
    def get(self, graph_element, graph):
        return {node: "red" if node < "M" else "blue" for node in graph_element}


MAPPINGS = {
    "default": {},
    "fixed": {"node_color": gi.fixed("tan"), "node_size": 9, "edge_dash": "4 2"},
    "auto": {"node_color": "community", "node_shape": "side", "edge_size": "weight"},
    "qualitative": {"node_color": gi.qualitative("side", cmap="Set2"), "node_pattern": "side"},
    "sequential": {"node_size": gi.sequential("age", out_range=(5, 30), title="Years")},
    "filtering": {"node_color": gi.filtering("grey", "red", gi.attribute("age") > 30)},
    "percentile": {"node_color": gi.percentile("grey", "red", "betweenness", (50, 100))},
    "from_node": {"edge_color": gi.from_node(gi.qualitative("side", cmap="Set2"), "matching")},
    "ego": {"node_color": gi.ego_mapping("Medici", {"ego": "red", None: "grey"})},
    "ego network": {"node_color": gi.filter_ego_network("grey", "blue", "Medici")},
    "stack": {"node_color": mappers.WeightedStackColorMapper(["red", "blue"]).of(["lon", "lat"])},
    "mapper": {"node_color": mappers.EqHistColorMapper("viridis").of("age")},
    "lambda of the graph": {"node_size": lambda graph: dict(graph.degree)},
    "lambda of a value": {"node_color": gi.filtering("grey", "red", "age", lambda age: age % 2)},
    "lambda as a scale": {"node_size": gi.sequential("age", lambda x: x**3, out_range=(5, 30))},
    "subclass": {"node_color": ByInitial()},
}

LAYOUTS = [
    "auto",
    layouts.force(seed=3, weight="weight", pinned={"Medici": (0, 0)}),
    layouts.forceatlas2(),
    layouts.layered(root="Medici"),
    layouts.concentric("Medici"),
    layouts.given("lon", "lat"),
    layouts.geo("lon", "lat"),
    layouts.circos(group_by="side", sort_by=lambda graph: dict(graph.degree)),
    layouts.arc(group_by="side"),
    layouts.parallel(group_by="side"),
    layouts.hive(group_by="side"),
    layouts.matrix(group_by="side"),
]


@pytest.mark.parametrize("name", MAPPINGS)
def test_every_mapping_gives_the_same_svg(graph, name, reopen, svg):
    view = gi.draw(graph, tooltip=False, **MAPPINGS[name])
    assert svg(reopen(view)) == svg(view)


@pytest.mark.parametrize("layout", LAYOUTS, ids=lambda layout: str(layout).partition("(")[0])
def test_every_layout_gives_the_same_svg(graph, layout, reopen, svg):
    view = gi.draw(graph, layout=layout, node_size="lat", tooltip=False, title="Florence")
    first = view.positions
    view.nodes.set_sizes("degree")
    view.highlight("Medici", edges=("Medici", "Salviati"), color="teal")
    loaded = reopen(reopen(view))
    assert svg(loaded) == svg(view)
    assert loaded.positions == first


def test_a_loaded_view_is_restyled_like_the_original(graph, reopen, svg):
    view = gi.draw(graph, node_color="side", description="Marriages")
    loaded = reopen(view)
    assert loaded.nodes.colors.get(graph.nodes, graph) == view.nodes.colors.get(graph.nodes, graph)
    for each in (view, loaded):
        each.nodes.set_sizes("age")
        each.edges.set_colors(gi.from_node(each.nodes.colors, "matching"))
        each.set_legend(each.nodes.colors, "nodes", "Faction").highlight("Medici").title = "Again"
    assert svg(loaded) == svg(view)
    for each in (view, loaded):
        each.change_graph(graph.subgraph(list(graph)[:12])).nodes.set_positions("circos")
    assert svg(loaded) == svg(view)


def test_stored_values_are_refused_for_another_graph(reopen):
    loaded = reopen(gi.draw(nx.path_graph("abc"), node_size=[1, 2, 3]))
    with pytest.raises(gi.GraphinkError, match=r"node_size.*suits no other"):
        loaded.change_graph(nx.path_graph("cba"))


def test_positions_come_from_the_file_and_reach_the_browser(path, messages):
    gi.draw(nx.path_graph("ab"), layout="force").write_file(path)
    figure = json.loads(path.read_text())
    assert "settled" in figure
    camera = {"x": 1, "y": 2, "zoom": 3}
    places = {"settled": [1, 2, 3, 4], "moved": {"nodes": [1], "xy": [5, 6]}, "camera": camera}
    path.write_text(json.dumps({**figure, **places}))
    view = gi.load(path)
    assert view.positions == {"a": (1, 2), "b": (5, 6)}
    state = view.get_state()
    assert list(unpack(state["_settled"])) == [1, 2, 3, 4]
    assert list(unpack(state["_moved"])["xy"]) == [5, 6]
    assert unpack(state["_camera"]) == camera


@pytest.mark.parametrize(
    "nodes",
    [[3, 1, 2], [0.5, 2], ["1", 1, (0, "a"), 2.5], [datetime(2020, 1, 2, 3)], ["\u2028", "😀"], []],
    ids=ascii,
)
def test_nodes_come_back_as_they_were(nodes, reopen):
    assert list(reopen(gi.draw(nx.path_graph(nodes))).positions) == nodes


@pytest.mark.parametrize("suffix", [".graphink", ".html"])
def test_attributes_that_are_not_shown_are_not_stored(graph, path, suffix):
    nx.set_node_attributes(graph, "confidential", "diagnosis")
    path = path.with_suffix(suffix)
    gi.draw(graph).write_file(path)
    assert "confidential" in path.read_text(encoding="utf-8")
    gi.draw(graph, tooltip=["age"], node_color="side").write_file(path)
    text = path.read_text(encoding="utf-8")
    assert "confidential" not in text
    assert "diagnosis" not in text
    assert '"name":"age"' in text
    assert '"name":"side"' in text


def test_a_file_keeps_its_own_styling(tmp_path, reopen, svg):
    source = tmp_path / "styled.gml"
    node = 'node [ id {0} label "n{0}" graphics [ x {0} y {0} fill "#ff0000" ] ]'
    source.write_text(f"graph [ {node.format(1)} {node.format(2)} edge [ source 1 target 2 ] ]")
    view = gi.draw(source, tooltip=False)
    assert svg(reopen(view)) == svg(view)
    covered = reopen(gi.draw(source, tooltip=False, node_color="blue", layout="circos"))
    assert covered.nodes.set_colors(None).values("color") != ["#ff0000"] * 2


def test_a_bad_file_is_named(path):
    with pytest.raises(gi.GraphinkError, match=r"cannot read.*picture\.graphink"):
        gi.load(path)
    path.write_text('{"version": 1, "gra')
    with pytest.raises(gi.GraphinkError, match=r"picture\.graphink.*cut short"):
        gi.load(path)
