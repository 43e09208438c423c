"""The code that "Copy as Python" gives, run."""

import ast

import every_kind
import networkx as nx
import pytest

import graphink as gi

AWKWARD = 'a"b\'c\\\n{x} \u202e\u2028\x00 \U0001f600 # """'


def svg(view, folder):
    view.write_file(folder / "picture.svg")
    return (folder / "picture.svg").read_text(encoding="utf-8")


def run(view, graph):
    code = view._picture.ask("python")
    *steps, last = ast.parse(code).body
    names = {"gi": gi, "G": graph}
    exec(compile(ast.Module(steps, []), "copied", "exec"), names)
    return code, eval(compile(ast.Expression(last.value), "copied", "eval"), names)


def assert_reproduced(view, graph, folder):
    expected = svg(view, folder)
    code, again = run(view, graph)
    assert "left out" not in code
    assert svg(again, folder) == expected, code


LEFT_OUT = {
    "force": ["node_size"],
    "given": ["layout", "node_size"],
    "geo": ["node_size"],
}
MORE = [
    {},
    {"node_color": gi.mappers.LogColorMapper("Blues5", low=21, low_color="red").of("age")},
    {"node_shape": gi.mappers.CategoricalMarkerMapper(markers=["star"], factors=["x"]).of("team")},
    {"node_color": gi.fixed("red"), "node_label": gi.fixed("age"), "edge_size": 3},
    {"node_color": (0.1, 0.2, 0.9), "node_label": False, "arrow_size": 0, "theme": "dark"},
    {"node_size": gi.measure("pagerank", weight="weight"), "tooltip": False, "legend": False},
    {"node_color": gi.sequential("age", "eqhist", cmap=["red", (0, 0, 1.0)], legend=False)},
    {"node_color": gi.filtering("grey", "red", "team", {"x", "y"}, title="Some")},
    {"node_color": gi.filtering("grey", gi.attribute("team"), "degree", 2)},
    {"node_color": gi.filtering("grey", "red", "lat")},
    {"edge_color": gi.from_node(gi.mappings.Automatic("team", "Set2"), "outgoing")},
    {"layout": gi.layouts.given("lon", "age", y_scale="log", axes=True)},
    {"layout": gi.layouts.layered(direction="right", root="c")},
    {"layout": gi.layouts.force(group_by="team")},
    {"layout": gi.layouts.circos("team", bundle=True, edge_style="line")},
]


@pytest.mark.parametrize(("name", "options"), every_kind.options_by_layout().items())
def test_every_kind_is_reproduced_or_named_in_a_comment(name, options, tmp_path):
    graph, left_out = every_kind.network(), LEFT_OUT.get(name, [])
    code, _ = run(gi.draw(graph, **options), graph)
    assert [line.split()[1] for line in code.splitlines() if line.startswith("#")] == left_out
    rest = {keyword: value for keyword, value in options.items() if keyword not in left_out}
    assert_reproduced(gi.draw(graph, **rest), graph, tmp_path)


@pytest.mark.parametrize("options", MORE)
def test_options_are_reproduced(options, tmp_path):
    graph = every_kind.network()
    assert_reproduced(gi.draw(graph, **options), graph, tmp_path)


def test_later_changes_are_reproduced(tmp_path):
    graph = every_kind.network()
    view = gi.draw(graph, node_color="team", node_size=40)
    svg(view, tmp_path)
    view.nodes.set_sizes("degree")
    view.set_legend(view.nodes.colors, graph.nodes, "Team")
    view.highlight("a", ("c", "d"), incoming="c", color="teal")
    view.filter(nodes=gi.attribute("age") < 40, refit=True)
    assert_reproduced(view, graph, tmp_path)


def test_facets_are_reproduced(tmp_path):
    graph = every_kind.network()
    view = gi.draw(graph, node_size="age").filter(gi.attribute("weight") > 2)
    assert_reproduced(gi.facet(view, nodes="team", columns=3), graph, tmp_path)


def test_awkward_text_stays_text(tmp_path):
    graph = nx.Graph([(AWKWARD, (1, "b"))])
    nx.set_node_attributes(graph, {AWKWARD: AWKWARD, (1, "b"): "b"}, AWKWARD)
    view = gi.draw(graph, title=AWKWARD, node_color=gi.qualitative(AWKWARD, {AWKWARD: "red"}))
    view.highlight([(1, "b")])
    assert_reproduced(view, graph, tmp_path)
    assert run(view, graph)[1].title == AWKWARD


def test_a_simple_picture_is_one_line():
    graph = nx.karate_club_graph()
    code, _ = run(gi.draw(graph, node_color="club", layout="circos"), graph)
    assert code == 'gi.draw(G, layout="circos", node_color="club")'


def test_the_reading_options_are_carried(tmp_path):
    edges, nodes = tmp_path / "trips.csv", tmp_path / "places.csv"
    edges.write_text("fare,pickup,dropoff\n12.5,Harbour,Airport\n7,Airport,Centre\n")
    nodes.write_text("zone,place\n1,Harbour\n3,Airport\n1,Centre\n2,Hill\n")
    options = {"nodes": nodes, "node_id": "place", "source": "dropoff", "target": 1}
    view = gi.draw(edges, directed=True, node_color="zone", **options)
    assert_reproduced(view, edges, tmp_path)
    # A Graph has had its options applied, and would refuse them.
    assert_reproduced(gi.draw(view.graph), view.graph, tmp_path)


def test_callouts_are_reproduced(karate, tmp_path):
    view = gi.draw(karate).annotate(AWKWARD, nodes=[0, 1]).annotate("Tie", edge=(0, 2), at=(1, 2))
    assert_reproduced(view, karate, tmp_path)
