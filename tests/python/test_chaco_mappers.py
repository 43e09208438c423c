import copy
import math

import networkx as nx
import numpy as np
import pytest

import graphink as gi
from graphink.mappers import (
    ColorMapper,
    ColorMapTemplate,
    DataRange1D,
    DataRange2D,
    GridMapper,
    LinearMapper,
    LogMapper,
    TransformColorMapper,
)

PALETTE = [(0, 0, 0), (1, 0.5, 0)]


@pytest.fixture
def graph():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: 1, 1: 4, 2: 16}, "v")
    return graph


def heat(range, **options):
    return ColorMapper.from_palette_array(PALETTE, range=range, steps=5, **options)


def hexes(rows):
    return ["#" + bytes(row[:3]).hex() for row in rows]


def sent(messages):
    return [path for _, data, _ in messages for (path,) in data["buffer_paths"]]


def test_linear_mapper_answers_in_the_form_it_was_asked():
    mapper = LinearMapper(range=DataRange1D(0, 10), screen_bounds=(100, 0))
    assert mapper.map_screen([0, 5, 20]) == [100, 50, -100]
    assert mapper.map_data(50) == 5
    assert mapper.sign == -1
    result = mapper.map_data_array(np.array([[100, 50], [0, 0]]))
    assert isinstance(result, np.ndarray)
    assert result.tolist() == [[0, 5], [10, 10]]


def test_resizing_and_panning_move_the_range():
    mapper = LinearMapper(range=DataRange1D(2, 6), stretch_data=False, domain_limits=(0, None))
    mapper.low_pos = 20
    mapper.high_pos = 120
    mapper.screen_bounds = (0, 200)
    assert (mapper.range.low, mapper.range.high) == (2, 10)
    mapper.pan(500)
    assert (mapper.range.low, mapper.range.high) == (0, 8)


def test_log_mapper_fills_what_has_no_logarithm():
    mapper = LogMapper(range=DataRange1D(1, 100), high_pos=2, fill_value=10)
    assert mapper.map_screen([100, 0, None]) == pytest.approx([2, 1, 1])


def test_grid_mapper_keeps_its_aspect():
    grid = GridMapper(range=DataRange2D((0, 0), (10, 10)), screen_bounds=(0, 200, 0, 100))
    grid.maintain_aspect_ratio = True
    assert grid.range.high == (10, 5)
    grid.range.y_range.set_bounds(0, 20)
    assert grid.range.high == (40, 20)
    assert grid.map_screen([(20, 20)]) == [(100, 100)]
    assert grid.map_data(np.array([[100, 100]])).tolist() == [[20, 20]]


def test_color_mapper():
    mapper = heat(DataRange1D(0, 4))
    assert mapper.color_bands[2] == (0.5, 0.25, 0, 1)
    assert mapper.map_screen([2, math.nan]) == [(0.5, 0.25, 0, 1), (0, 0, 0, 0)]
    assert mapper.map_index([4, None]) == [4, None]
    assert mapper.map_index(np.array([4, math.nan])).tolist() == [4, None]
    mapper.reverse_colormap()
    mapper.color_depth = "rgb"
    result = mapper.map_uint8(np.array([0, 4]))
    assert result.dtype == np.uint8
    assert result.tolist() == [[255, 127, 0], [0, 0, 0]]


def test_template_keeps_stops_steps_and_range():
    mapper = heat(DataRange1D(0, 4))
    filled = ColorMapTemplate()
    filled.from_colormap(mapper)
    for template in (filled, ColorMapTemplate(mapper), ColorMapTemplate.from_colormap(mapper)):
        assert template.to_colormap().map_screen([1, 3]) == mapper.map_screen([1, 3])
    assert filled.to_colormap(DataRange1D(0, 40)).map_screen([10]) == mapper.map_screen([1])


def test_transform_color_mapper(graph):
    factory = TransformColorMapper.factory_from_color_map(heat, data_func=math.sqrt)
    mapper = factory(DataRange1D(0, 16))
    assert mapper.map_index([1, 4, 16]) == [1, 2, 4]
    view = gi.draw(graph, node_color=mapper.of("v"))
    mapper.unit_func = lambda share: 1 - share
    assert mapper.map_index([1, 4, 16]) == [3, 2, 0]
    assert view.nodes.values("color") == hexes(mapper.map_uint8([1, 4, 16]))


def test_a_colormap_file(tmp_path):
    path = tmp_path / "heat.txt"
    path.write_text("heat\n0 0 0 0\n\n1 1 1 1 0.5\n")
    mapper = ColorMapper.from_file(path, steps=2)
    assert (mapper.name, mapper.color_bands) == ("heat", [(0, 0, 0, 1), (1, 1, 1, 0.5)])
    path.write_text("heat\n0 0 0 0\n\n1 1 one 1\n")
    with pytest.raises(gi.GraphinkError, match=r"heat\.txt, line 4: "):
        ColorMapper.from_file(path)


def test_updated_fires_once_for_each_change():
    mapper, heard = LinearMapper(range=DataRange1D(0, 1)), []
    mapper.observe(heard.append)
    mapper.screen_bounds = (0, 5)
    mapper.range.high = 3
    mapper.pan(1)
    old, mapper.range = mapper.range, DataRange1D(1, 2)
    old.low = -9
    assert heard == [mapper] * 4
    mapper.unobserve(heard.append)
    mapper.low_pos = 1
    assert len(heard) == 4


def test_a_copy_follows_its_own_range():
    mapper, heard = LinearMapper(range=DataRange1D(0, 1)), []
    other = copy.deepcopy(mapper)
    other.observe(heard.append)
    other.range.high = 2
    assert (heard, mapper.range.high) == ([other], 1)


def test_a_change_repaints_what_uses_the_mapper(graph, messages):
    shared = DataRange1D(0, 16)
    colors, sizes = heat(shared), LinearMapper(range=shared, screen_bounds=(4, 20))
    view = gi.draw(graph, node_color=colors.of("v"), node_size=sizes.of("v"))
    view.open()
    messages.clear()
    shared.high = 32
    assert sorted(sent(messages)) == ["_nodes_color", "_nodes_size"]
    assert view.nodes.values("size") == [4.5, 6, 12]
    assert view.nodes.values("color") == hexes(colors.map_uint8([1, 4, 16]))


def test_mappers_place_nodes_and_move_them(graph, messages):
    x, grid = LinearMapper(high_pos=15), GridMapper(y_type="log", screen_bounds=(0, 15, 0, 2))
    axes = gi.draw(graph, layout=gi.layouts.given(x.of("v"), LogMapper(high_pos=2).of("v")))
    whole = gi.draw(graph, layout=grid.of("v", "v"))
    assert axes.positions == whole.positions
    assert whole.positions[1] == pytest.approx((3, 1))
    whole.open()
    messages.clear()
    x.high_pos = grid.x_high_pos = 30
    assert sent(messages) == ["_layout"]
    assert axes.positions == whole.positions
    assert whole.positions[1] == pytest.approx((6, 1))


def test_a_change_that_a_view_refuses_is_undone(graph):
    mapper = LinearMapper(screen_bounds=(0.2, 1))
    view = gi.draw(graph, node_alpha=mapper.of("v"))
    before = view.nodes.values("alpha")
    with pytest.raises(gi.GraphinkError):
        mapper.high_pos = 7
    assert (mapper.high_pos, view.nodes.values("alpha")) == (1, before)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda: DataRange1D("a", 1), "low must be a finite number"),
        (lambda: LinearMapper(range=(0, 1)), "must be a DataRange1D"),
        (lambda: LinearMapper(screen_bounds=(1,)), "screen_bounds must be 2"),
        (lambda: LinearMapper().map_data(1), "auto"),
        (lambda: LinearMapper().map_screen(["a"]), "expected a number"),
        (lambda: LogMapper(fill_value=0), "fill_value must be above 0"),
        (lambda: GridMapper("sqrt"), "linear"),
        (lambda: ColorMapper.from_palette_array(PALETTE, steps=0), "steps must be"),
        (lambda: ColorMapper.from_segment_map({"red": [(0, 0, 0), (1, 1, 1)]}), "green"),
    ],
)
def test_mistakes_are_named(mistake, message):
    with pytest.raises(gi.GraphinkError, match=message):
        mistake()
