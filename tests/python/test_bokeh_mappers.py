import copy
import math
import re
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from bokeh.palettes import all_palettes

import graphink as gi
from graphink.mappers import (
    CategoricalColorMapper,
    CategoricalMarkerMapper,
    CategoricalPatternMapper,
    EqHistColorMapper,
    LinearColorMapper,
    LogColorMapper,
    WeightedStackColorMapper,
)

RGB = RED, GREEN, BLUE = ["#ff0000", "#008000", "#0000ff"]
GREY = "#808080"


def path(**columns):
    graph = nx.path_graph(len(next(iter(columns.values()))))
    for name, values in columns.items():
        nx.set_node_attributes(graph, dict(enumerate(values)), name)
    return graph


def legend(view, tmp_path):
    view.write_file(tmp_path / "view.svg")
    groups = ElementTree.parse(tmp_path / "view.svg").iterfind(".//*[@aria-label]")
    found = [group for group in groups if group.get("aria-label").startswith("Legend")]
    return [text.text for group in found for text in group.iterfind(".//{*}text")]


@pytest.mark.parametrize("family", all_palettes)
def test_named_palettes_are_bokehs(family):
    for size, colors in all_palettes[family].items():
        name = f"{family}_{size}" if re.search(r"\d", family) else f"{family}{size}"
        mapper = CategoricalColorMapper(name, factors=range(size))
        assert mapper.map(range(size)) == [color.lower() for color in colors]


def test_continuous_mappers_divide_the_range_in_their_own_ways():
    values = np.array([1, 2, 3, 20, 30, 1000, math.nan])
    assert LinearColorMapper(RGB).map(values) == [RED] * 5 + [BLUE, GREY]
    assert LogColorMapper(RGB).map(values) == [RED] * 3 + [GREEN] * 2 + [BLUE, GREY]
    assert EqHistColorMapper(RGB).map(values) == [RED, RED, GREEN, GREEN, BLUE, BLUE, GREY]


def test_factors_are_cut_to_their_levels():
    values = [("a", "x"), ("b", "x"), ("c", "y"), None]
    assert CategoricalColorMapper(RGB, factors=["a", "b"], end=1).map(values) == [
        RED,
        GREEN,
        GREY,
        GREY,
    ]
    markers = CategoricalMarkerMapper(markers=["star"], factors=["y"], start=1)
    patterns = CategoricalPatternMapper(patterns=["/"], factors=[("b", "x")])
    view = gi.draw(path(kind=values))
    view.nodes.set_shapes(markers.of("kind")).set_patterns(patterns.of("kind"))
    assert (
        view.nodes.values("shape") == markers.map(values) == ["circle", "circle", "star", "circle"]
    )
    assert view.nodes.values("pattern") == patterns.map(values) == [" ", "/", " ", " "]


def test_changing_an_option_repaints_and_a_mistake_changes_nothing():
    mapper = LinearColorMapper(RGB)
    view = gi.draw(path(x=[0, 5, 9]), node_color=mapper.of("x"))
    assert view.nodes.values("color") == RGB
    mapper.high = 90
    assert view.nodes.values("color") == [RED] * 3
    with pytest.raises(gi.GraphinkError, match="low_color"):
        mapper.update(high=9, low_color="rde")
    with pytest.raises(gi.GraphinkError, match='"y"'):
        mapper.domain = ["y"]
    with pytest.raises(gi.GraphinkError, match="no option 'hihg'"):
        mapper.hihg = 3
    assert (mapper.high, mapper.domain) == (90, None)
    assert view.nodes.values("color") == [RED] * 3
    assert copy.deepcopy(mapper).map([0, 45]) == [RED, GREEN]


def test_a_domain_pools_columns_views_and_selected_rows():
    mapper = LinearColorMapper(RGB, domain=["x", "y"])
    small = gi.draw(path(x=[0, 1, 4], y=[0, 0, 9]), node_color=mapper.of("x"))
    assert small.nodes.values("color") == [RED, RED, GREEN]
    large = gi.draw(path(x=[0, 15, 30, 30]))
    mapper.domain = [(small, "x"), (large, "x")]
    large.nodes.set_colors(mapper.of("x"))
    assert small.nodes.values("color") == [RED] * 3
    assert large.nodes.values("color") == [RED, GREEN, BLUE, BLUE]
    mapper.update(domain=[(large.nodes, "degree"), [0, 3, 99]], domain_selected=[None, [0, 1]])
    assert mapper.map([0.5, 1.5, 2.5]) == RGB


def test_a_stack_blends_columns_and_follows_its_alpha_mapper(tmp_path):
    columns = {"sport": [2, 0, 1, None], "arts": [0, 4, 1, None]}
    rows = list(zip(*columns.values(), strict=True))
    alpha = LinearColorMapper(["#00000080", "black"])
    mapper = WeightedStackColorMapper([RED, BLUE], alpha_mapper=alpha)
    expected = ["#ff000080", BLUE, "#80008080", GREY]
    assert mapper.map(rows) == expected
    view = gi.draw(path(both=rows, **columns))
    for data in ("both", rows, pd.DataFrame(columns), ["sport", "arts"]):
        assert view.nodes.set_colors(mapper.of(data)).values("color") == expected
    assert {"sport", "arts", "total"} <= set(legend(view, tmp_path))
    alpha.palette = ["black"]
    mapper.stack_labels = ["Sport", "The arts"]
    assert view.nodes.values("color") == [RED, BLUE, "#800080", GREY]
    assert "The arts" in legend(view, tmp_path)


def test_the_legend_has_only_the_outliers_that_occur(tmp_path):
    mapper = LinearColorMapper(RGB, low=0, high=5, low_color="cyan", high_color="black")
    texts = legend(gi.draw(path(x=[1, 2, 9]), node_color=mapper.of("x")), tmp_path)
    assert "above 5" in texts
    assert not {"below 0", "no value"} & set(texts)


def test_an_equalised_bar_has_round_ticks_where_the_data_is(tmp_path):
    graph = path(x=[1.07**power for power in range(200)])
    texts = legend(gi.draw(graph, node_color=EqHistColorMapper("Magma256").of("x")), tmp_path)
    ticks = [text.replace(",", "") for text in texts if text[0].isdigit()]
    assert len(ticks) >= 4
    assert float(ticks[1]) == pytest.approx(1.07**77, rel=0.2)
    assert all(len(tick.strip("0.")) <= 2 for tick in ticks)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: LinearColorMapper("Viridis12"), "palette: .*Viridis11, Viridis256"),
        (lambda: LinearColorMapper("Virdis256"), 'Did you mean "Viridis256"'),
        (lambda: LinearColorMapper([]), "palette"),
        (lambda: LinearColorMapper(RGB, low=math.nan), "low must be a finite number"),
        (lambda: LogColorMapper(RGB, domain=(0, 1)), "domain: .*low and high"),
        (lambda: LogColorMapper(RGB, domain=["x"], domain_selected=[1]), "domain_selected"),
        (lambda: LogColorMapper(RGB, domain=["x"]).map([1]), "domain: .*no graph"),
        (lambda: LogColorMapper(RGB, domain=["degree"]).map([1]), "domain: .*no graph"),
        (lambda: LogColorMapper(RGB, domain="x"), "domain must be a list"),
        (
            lambda: WeightedStackColorMapper(
                [RED], alpha_mapper=LogColorMapper(RGB, domain=["degree"], domain_selected=[[0]])
            ).map([(1,)]),
            "domain: .*no graph",
        ),
        (lambda: EqHistColorMapper(RGB, bins=0), "bins"),
        (lambda: CategoricalColorMapper(RGB, factors="ab"), "factors must be a list"),
        (lambda: CategoricalMarkerMapper(markers=["stra"], factors=["a"]), "markers: "),
        (
            lambda: CategoricalPatternMapper(patterns=[], factors=[], default_value="?"),
            "default_value",
        ),
        (lambda: WeightedStackColorMapper(RGB, stack_labels=["a"]), "stack_labels"),
        (lambda: WeightedStackColorMapper(RGB, alpha_mapper=1), "alpha_mapper"),
        (lambda: WeightedStackColorMapper(RGB).map([(1, 2)]), "3 numbers"),
    ],
)
def test_bad_options_raise_where_they_are_given(make, message):
    with pytest.raises(gi.GraphinkError, match=message):
        make()
