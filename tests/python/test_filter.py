import math
import re
import time

import networkx as nx
import pytest

import graphink as gi
from graphink._codec import unpack

WEIGHT = gi.attribute("weight")


@pytest.fixture
def svg(tmp_path):
    def write(view):
        view.write_file(tmp_path / "picture.svg")
        return (tmp_path / "picture.svg").read_text()

    return write


@pytest.fixture
def shown(svg):
    def count(view):
        return tuple(map(int, re.search(r"shows (\d+) nodes? and (\d+) edge", svg(view)).groups()))

    return count


def by_node(view, channel):
    return dict(zip(view.graph, view.nodes.values(channel), strict=True))


def teams(names):
    graph = nx.path_graph(names)
    nx.set_node_attributes(graph, {name: name.upper() * 2 for name in names}, "team")
    return graph


def test_a_bare_predicate_finds_its_elements(karate, shown, svg):
    view = gi.draw(karate, node_color="club")
    whole, positions = svg(view), view.positions
    heavy = sum(weight >= 4 for *_, weight in karate.edges(data="weight"))
    assert shown(view.filter(WEIGHT >= 4)) == (34, heavy)
    assert shown(view.filter(gi.attribute("club") == "Officer")) == (17, 32)
    assert shown(view.filter(gi.measure("degree") > 15)) == (2, 0)
    assert view.positions == positions
    assert svg(view.filter()) == whole


def test_functions_collections_and_masks(karate, shown):
    view = gi.draw(karate)
    for test in ([0, 1, 2], lambda node: node < 3, [node < 3 for node in karate]):
        assert shown(view.filter(test)) == (3, 3)
    assert shown(view.filter(nodes=lambda _, data: data["club"] == "Officer")) == (17, 32)
    assert shown(view.filter(nodes={0, 1, 2}, edges=lambda u, _: u == 0)) == (3, 2)
    assert shown(view.filter(edges=[(1, 0)])) == (34, 1)
    assert shown(view.filter([])) == (0, 0)


@pytest.mark.parametrize("layout", ["circos", "matrix", "hive", "arc"])
def test_layouts_by_data_are_filtered_too(karate, shown, layout):
    view = gi.draw(karate, layout=getattr(gi.layouts, layout)(group_by="club"), node_size="degree")
    assert shown(view.highlight(0, outgoing=0).filter([0, 1, 2])) == (3, 3)


def test_legends_count_what_is_shown(karate, svg):
    text = svg(gi.draw(karate, node_color="club", node_label=False).filter([0, 1, 2]))
    words = re.findall(r">([^<>]+)</t", text)
    assert "Mr. Hi" in words
    assert "(3)" in words
    assert "Officer" not in words


def test_a_filter_refits_ranges_only_when_asked():
    view = gi.draw(nx.path_graph(3), node_size=gi.sequential([0, 1, 2], out_range=(2, 4)))
    assert view.filter([0, 1]).nodes.values("size")[:2] == [2, 3]
    assert view.filter([0, 1], refit=True).nodes.values("size")[:2] == [2, 4]


def test_mistakes_leave_the_filter_as_it_was(karate, shown):
    view = gi.draw(karate).filter([0, 1])
    for arguments, message in [
        ({"predicate": gi.attribute("clb") == 1}, "club"),
        ({"nodes": [99]}, "no node 99"),
        ({"edges": lambda edge: True}, r"\(u, v\)"),
        ({"refit": "yes"}, "refit"),
    ]:
        with pytest.raises(gi.GraphinkError, match=message):
            view.filter(**arguments)
    assert shown(view) == (2, 1)


def test_a_filter_and_kept_looks_survive_a_file(tmp_path, svg):
    view = gi.draw(teams("bcd"), node_color="team").filter(["b", "c", "d"])
    svg(view)
    view.change_graph(teams("acd")).write_file(tmp_path / "kept.graphink")
    assert svg(gi.load(tmp_path / "kept.graphink")) == svg(view)


@pytest.mark.parametrize("layout", ["auto", "force", "forceatlas2"])
def test_survivors_stay_and_newcomers_settle_nearby(karate, layout):
    view = gi.draw(karate, layout=layout)
    before = view.positions
    later = nx.Graph([("new", 16), *karate.edges])
    later.remove_node(11)
    after = view.change_graph(later).positions
    assert all(after[node] == before[node] for node in later if node != "new")
    assert math.dist(after["new"], after[16]) < math.dist(after["new"], after[0])


@pytest.mark.parametrize(
    ("channel", "mapping"),
    [("color", "team"), ("color", gi.qualitative("team", cmap="viridis")), ("shape", "team")],
)
def test_categories_keep_their_looks(channel, mapping):
    view = gi.draw(teams("bcd"), **{f"node_{channel}": mapping})
    before = by_node(view, channel)
    after = by_node(view.change_graph(teams("adc")), channel)
    assert (after["c"], after["d"]) == (before["c"], before["d"])
    assert after["a"] not in before.values()
    assert by_node(view.change_graph(teams("ab")), channel) == {"a": after["a"], "b": before["b"]}


def test_another_graph_refits_ranges_unless_told_not_to():
    view = gi.draw(nx.star_graph(5), node_size=gi.sequential("degree", out_range=(1, 5)))
    assert view.change_graph(nx.star_graph(3), refit=False).nodes.values("size")[0] == 3
    assert view.change_graph(nx.star_graph(2), refit=False).nodes.values("size")[0] == 2
    assert view.change_graph(nx.star_graph(2)).nodes.values("size")[0] == 5


def test_a_burst_of_filters_sends_no_column_and_ends_on_the_last(karate, messages):
    view = gi.draw(karate).filter(WEIGHT > -1)
    view.open()
    messages.clear()
    for least in range(5000):
        view.filter(least < WEIGHT)

    def last():
        return unpack(messages[-1][2][0])["value"]["where"]["value"]

    deadline = time.monotonic() + 30
    while last() != 4999 and time.monotonic() < deadline:
        time.sleep(0.02)
    assert last() == 4999
    assert {path[0] for _, data, _ in messages for path in data["buffer_paths"]} == {"_filter"}
