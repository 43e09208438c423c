import copy
import datetime as dt
import gc
import json
import math
import traceback
import weakref

import matplotlib as mpl
import networkx as nx
import pandas as pd
import polars as pl
import pytest

import graphink as gi
from graphink import mappings
from graphink._codec import unpack

RED, BLUE = "#ff0000", "#0000ff"


@pytest.fixture
def people():
    graph = nx.path_graph("abcd")
    nx.set_node_attributes(graph, {"a": 20, "b": 35, "c": 50}, "age")
    nx.set_node_attributes(graph, dict(zip("abcd", "xyxy", strict=True)), "club")
    nx.set_node_attributes(graph, {n: dt.date(2020, 1, 1 + i) for i, n in enumerate(graph)}, "day")
    nx.set_edge_attributes(graph, {("a", "b"): 1, ("b", "c"): 2, ("c", "d"): 3}, "weight")
    return graph


def results(mapping, graph):
    return list(mapping.get(graph.nodes, graph).values())


def matches(graph, *test):
    found = gi.filtering(0, 1, *test).get(graph.nodes, graph)
    return "".join(node for node, value in found.items() if value)


def svg(view, folder):
    view.write_file(folder / "view.svg")
    return (folder / "view.svg").read_text(encoding="utf-8")


def test_get_tells_colours_numbers_and_text_apart(people):
    assert gi.fixed("red").get(people.nodes, people) == dict.fromkeys(people, RED)
    assert results(gi.sequential("age", out_range=(-1, 1), fallback=9), people) == [-1, 0, 1, 9]
    assert results(gi.qualitative("club", {"x": "X", "y": "red"}), people) == ["X", "red"] * 2
    widths = gi.linear("weight", out_range=(0, 1)).get(people.edges, people)
    assert widths == {("a", "b"): 0, ("b", "c"): 0.5, ("c", "d"): 1}
    view = gi.draw(people, node_color="club")
    assert results(view.nodes.colors, people) == view.nodes.values("color")
    with pytest.raises(gi.GraphinkError, match="unknown colormap"):
        results(gi.sequential("age", cmap="nope"), people)


def test_get_keys_parallel_edges_as_networkx_does():
    graph = nx.MultiGraph([(0, 1), (0, 1)])
    assert gi.fixed([3, 4]).get(graph.edges, graph) == {(0, 1, 0): 3, (0, 1, 1): 4}


def test_predicates(people):
    age, degree = gi.attribute("age"), gi.measure("degree")
    assert matches(people, age > 30) == "bc"
    assert matches(people, (age <= 20) | ~(degree == 2)) == "ad"
    assert matches(people, age.between(20, 35) & gi.attribute("club").isin(["y"])) == "b"
    assert matches(people, gi.attribute("day") >= dt.date(2020, 1, 3)) == "cd"
    assert matches(people, "age", None) == "d"
    assert matches(people, "age", {20, 50}) == "ac"
    assert matches(people, [True, False, False, True]) == "ad"
    assert results(gi.qualitative(age > 30, {True: 1, False: 0}), people) == [0, 1, 1, 0]
    with pytest.raises(gi.GraphinkError, match="between"):
        _ = 1 < age < 5
    with pytest.raises(gi.GraphinkError, match="brackets"):
        _ = age > 3 & degree


def test_functions_see_the_original_values(people):
    assert matches(people, "day", lambda day: day.day == 2) == "b"
    assert matches(people, "age", lambda age: age > 30) == "bc"
    assert matches(people, "degree", lambda degree: degree == 1) == "ad"
    assert matches(people, gi.measure("degree", weight="weight"), lambda total: total == 5) == "c"
    assert results(gi.sequential(nx.degree, out_range=(0, 1)), people) == [0, 1, 1, 0]


def test_functions_of_a_share_see_the_real_measures(karate):
    mapping = gi.sequential("degree", out_range=(0, 1))
    view = gi.draw(karate, node_alpha=mapping.also(math.sqrt))
    expected = [math.sqrt((degree - 1) / 16) for _, degree in karate.degree]
    assert view.nodes.values("alpha") == pytest.approx(expected)
    assert results(mapping, karate)[0] == 15 / 16
    doubled = mappings.Sequential("degree", out_range=(0, 1), post_processor=lambda y: 2 * y)
    assert max(results(doubled, karate)) == 2


@pytest.mark.parametrize(
    "wrap",
    [
        lambda f: f,
        lambda f: gi.filtering(1, 2, "age", f),
        lambda f: gi.sequential("age", f, (1, 2)),
    ],
)
def test_an_error_in_a_function_keeps_its_traceback(people, wrap):
    def broken(_value):
        return 1 / 0

    view = gi.draw(people, node_size=7)
    with pytest.raises(ZeroDivisionError) as caught:
        view.nodes.set_sizes(wrap(broken))
    assert traceback.extract_tb(caught.tb)[-1].name == "broken"
    assert view.nodes.values("size") == [7] * 4


@pytest.mark.parametrize(
    "data",
    [
        pd.Series([4, 3, 2, 1], index=list("dcba")),
        pd.Series([1, 2, 3, 4]),
        pl.Series([1, 2, 3, 4]),
        range(1, 5),
        dict(zip("dcba", [4, 3, 2, 1], strict=True)),
    ],
)
def test_values_line_up_with_the_nodes(people, data):
    assert gi.draw(people, node_size=gi.fixed(data)).nodes.values("size") == [1, 2, 3, 4]


def test_row_numbers_are_not_taken_for_nodes():
    assert results(gi.fixed(pd.Series([5, 6, 7])), nx.path_graph([1, 2, 3])) == [5, 6, 7]


def test_networkx_views_and_partitions(people):
    view = gi.draw(people, node_size=gi.fixed(people.degree))
    assert view.nodes.values("size") == [1, 2, 2, 1]
    view.edges.set_sizes(gi.fixed(people.edges(data="weight")))
    assert view.edges.values("size") == [1, 2, 3]
    groups = [{"a", "c"}, {"b", "d"}]
    expected = view.nodes.set_colors("club").values("color")
    for partition in (groups, tuple(groups), iter(groups), lambda _graph: iter(groups)):
        view.nodes.set_colors(partition)
        assert view.change_graph(people).nodes.values("color") == expected


def test_ordered_categories_keep_their_order(people):
    order, values = ["low", "mid", "high"], ["high", "low", "mid", None]
    for data in (
        pd.Series(pd.Categorical(values, order, ordered=True)),
        pl.Series(values, dtype=pl.Enum(order)),
    ):
        assert results(gi.sequential(data, out_range=(0, 2), fallback=9), people) == [2, 0, 1, 9]


def test_a_subclass_nests_like_any_mapping(people):
    class Vowels(mappings.GenericMapping):
        def __init__(self, color):
            self.color = color

        def get(self, graph_element, graph):
            return {node: self.color if node in "aeiou" else "blue" for node in graph_element}

    view = gi.draw(people, edge_color=gi.from_node(Vowels("red"), "incoming"))
    assert view.edges.values("color") == [RED, BLUE, BLUE]
    assert repr(Vowels("red")) == "Vowels(color='red')"


def test_helpers(people):
    assert mappings.parse_color((1, 0, 0)) == mappings.parse_color("r") == RED
    assert [mappings.parse_color(value) for value in (3, "nope", None)] == [3, "nope", None]
    assert "viridis" in mappings.SCALABLE_COLORMAPS
    assert mappings.parse_colormap("Set1", mappings.QUALITATIVE_COLORMAPS).N == 9
    with pytest.raises(gi.GraphinkError, match="viridis"):
        mappings.parse_colormap("viridis", mappings.QUALITATIVE_COLORMAPS)
    assert isinstance(mappings.supplier_helper("degree"), mappings.StructuralAttribute)
    assert results(mappings.supplier_helper("age"), people) == [20, 35, 50, None]
    turned = mappings.StructuralAttribute("indegree", reverse=True)
    assert results(turned, nx.DiGraph([(0, 1)])) == [1, 0]
    expected = results(gi.sequential("degree", gi.linear(), colormap="magma"), people)
    for cmap in ("magma", mappings.parse_colormap("magma"), mpl.colormaps["magma"]):
        assert gi.draw(people).nodes.set_colors("degree", cmap=cmap).values("color") == expected


def test_reprs_read_like_the_calls():
    scale = gi.sequential("age", cmap="magma").also(math.sqrt)
    assert repr(gi.filtering(scale, "red", ~(gi.measure("degree") > 3))) == (
        "Filter(base=Sequential(supplier='age', scale='lin', cmap='magma').also(sqrt),"
        " supplier=~(measure('degree') > 3), new_mapping='red')"
    )


@pytest.mark.parametrize(
    ("mapping", "word"),
    [
        (gi.filtering("red", "blue", gi.attribute("agee") > 1), "agee"),
        (gi.filtering("red", "blue", "agee", bool), "agee"),
        (gi.filtering("red", "bleu", "age", 1), "bleu"),
        (gi.sequential("age", cmap="nope"), "nope"),
        (gi.percentile("red", "blue", "age", (0, 120)), "perc_range"),
        (gi.filter_ego_network("red", "blue", "zed"), "zed"),
    ],
)
def test_a_mistake_leaves_the_view_as_it_was(people, messages, mapping, word):
    view = gi.draw(people, node_color="blue")
    view.open()
    before = len(messages), view.nodes.colors
    with pytest.raises(gi.GraphinkError, match=f"node_color: .*{word}"):
        view.nodes.set_colors(mapping)
    assert (len(messages), view.nodes.colors) == before
    assert view.nodes.values("color") == [BLUE] * 4


def test_later_changes_to_a_mapping_do_not_reach_the_view(people):
    table = {"x": "red", "y": "blue"}
    inner = gi.qualitative("club", table)
    view = gi.draw(people, node_color=gi.filtering(inner, "red", "age", 0))
    table["x"], inner.supplier = "green", "age"
    assert view.change_graph(people).nodes.values("color") == [RED, BLUE] * 2


def test_change_graph_is_all_or_nothing(people, messages):
    view = gi.draw(people, node_color="club", node_size=gi.fixed(nx.degree))
    view.open()
    sent = len(messages)
    with pytest.raises(gi.GraphinkError, match="club"):
        view.change_graph(nx.path_graph(2))
    assert view.graph is people
    assert len(messages) == sent

    assert view.change_graph(people.subgraph("abc")).nodes.values("size") == [1, 2, 1]
    assert len(messages) == sent + 1
    traits = [view._graph, view._details, view._layout, view._nodes_size, view._edges_dash]
    assert {unpack(trait)["revision"] for trait in traits} == {1}


def test_a_copy_changes_separately(people):
    view = gi.draw(people, node_color="red")
    twin = copy.deepcopy(view)
    assert twin.positions == view.positions
    twin.nodes.set_colors("blue").set_transparency(0.5)
    assert view.nodes.values("color") == [RED] * 4
    assert twin.graph is not people


def test_a_mapper_does_not_keep_its_views_alive(people):
    mapper = gi.mappers.LinearColorMapper(palette=["red", "blue"])
    view = gi.draw(people, node_color=mapper.of("degree"))
    mapper.palette = ["blue", "red"]
    assert view.nodes.values("color") == [BLUE, RED, RED, BLUE]
    picture = weakref.ref(view._picture)
    del view
    gc.collect()
    assert picture() is None


def test_legend_titles_and_the_description(people, tmp_path):
    view = gi.draw(people, node_color="club").draw()
    view.set_legend(view.nodes.colors, people.nodes, "Faction").description.set_text("Four people")
    view.edges.arrow_size = 3
    text = svg(view.change_graph(people), tmp_path)
    assert "Faction" in text
    assert "Four people" in text
    assert view.edges.arrow_size == 3


def test_write_json(people, tmp_path):
    view = gi.draw(people, node_color="red", node_size=5)
    view.nodes.set_positions({node: (index, 1) for index, node in enumerate(people)})
    view.write_json(tmp_path / "a.json")
    graph = nx.node_link_graph(json.loads((tmp_path / "a.json").read_text()), edges="links")
    assert list(graph.edges(data=True)) == list(people.edges(data=True))
    look = {"x": 3, "y": 1, "nodeColor": RED, "nodeSize": 5}
    assert graph.nodes["d"] == {"club": "y", "day": "2020-01-04", **look}
