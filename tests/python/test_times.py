"""Durations are quantities, and times keep their zone."""

import random
import re
from datetime import date, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import duckdb
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import graphink as gi

OSLO = ZoneInfo("Europe/Oslo")
WAITS = [timedelta(minutes=30), timedelta(hours=2), None, timedelta(hours=8)]
ENDS = {"source": list("abcd"), "target": list("bcda")}
TABLES = {
    "pandas": pd.DataFrame,
    "polars": pl.DataFrame,
    "arrow": pa.table,
    "pandas on arrow": lambda data: pa.table(data).to_pandas(types_mapper=pd.ArrowDtype),
    "duckdb": lambda data: duckdb.from_arrow(pa.table(data)),
    "records": lambda data: pa.table(data).to_pylist(),
}


def path_with(**attributes):
    graph = nx.path_graph(len(next(iter(attributes.values()))))
    for name, values in attributes.items():
        nx.set_node_attributes(graph, dict(enumerate(values)), name)
    return graph


def texts(view, folder):
    view.write_file(folder / "picture.svg")
    return re.findall(r">([^<>]+)</(?:text|tspan)>", (folder / "picture.svg").read_text("utf-8"))


def reopened(view, folder):
    view.write_file(folder / "saved.graphink")
    return gi.load(folder / "saved.graphink")


def passing(graph, predicate):
    sizes = gi.draw(graph, node_size=gi.filtering(1, 2, predicate)).nodes.values("size")
    return [node for node, size in enumerate(sizes) if size == 2]


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_durations_get_a_scale_with_round_ticks(table, tmp_path):
    graph = gi.read(table({**ENDS, "wait": WAITS}))
    assert graph.to_networkx().edges["b", "c"] == {"wait": timedelta(hours=2)}
    view = gi.draw(graph, edge_color="wait")
    assert {"2 h", "4 h", "8 h", "no value"} <= set(texts(view, tmp_path))
    assert texts(reopened(view, tmp_path), tmp_path) == texts(view, tmp_path)


def test_durations_from_numpy_label_nodes_and_axes(tmp_path):
    waits = np.array([90, 3600, 5400], dtype="m8[s]").astype("m8[ns]")
    view = gi.draw(path_with(wait=waits, rank=[3, 1, 2]), node_label=waits)
    assert {"1 min 30 s", "1 h", "1 h 30 min"} <= set(texts(view, tmp_path))
    view = gi.draw(
        path_with(wait=waits, rank=[3, 1, 2]), layout=gi.layouts.given(x="wait", y="rank")
    )
    assert {"30 min", "1 h"} <= set(texts(view, tmp_path))


# DuckDB keeps no zone with a column.
@pytest.mark.parametrize("library", [name for name in TABLES if name != "duckdb"])
def test_times_are_shown_in_their_zone(library, tmp_path):
    table = TABLES[library]
    times = [datetime(2024, 7, 1, hour, tzinfo=OSLO) for hour in (9, 10, 12, 13)]
    view = gi.draw(table({**ENDS, "when": times}), edge_color="when")
    shown = texts(view, tmp_path)
    assert {"2024-07-01 09:00", "2024-07-01 13:00", "Europe/Oslo"} <= set(shown)
    assert texts(reopened(view, tmp_path), tmp_path) == shown


@pytest.mark.parametrize("name", ["Europe/Oslo", "America/Sao_Paulo", "Australia/Lord_Howe"])
def test_any_time_reads_as_the_zone_database_has_it(name):
    chance, zone = random.Random(name), ZoneInfo(name)
    times = [datetime.fromtimestamp(1800 * chance.randrange(10**6), zone) for _ in range(300)]
    labels = gi.draw(path_with(when=times), node_label="when", layout="arc").nodes.values("label")
    expected = [f"{time:%Y-%m-%d %H:%M}".removesuffix(" 00:00") for time in times]
    assert [re.sub(r"([+-]\d\d:\d\d)? \S+$", "", text) for text in labels] == expected


def test_an_hour_that_comes_twice_is_told_apart():
    times = [datetime(2024, 10, 27, 2, 30, tzinfo=OSLO, fold=fold) for fold in (0, 1)]
    labels = gi.draw(path_with(when=times), node_label="when").nodes.values("label")
    assert labels == [f"2024-10-27 02:30+0{hour}:00 Europe/Oslo" for hour in (2, 1)]


def test_an_axis_has_local_midnights_on_both_sides_of_a_clock_change(tmp_path):
    times = [datetime(2024, 3, day, tzinfo=OSLO) + timedelta(days=2) for day in (26, 28, 31)]
    graph = path_with(when=times, rank=[3, 1, 2])
    shown = texts(gi.draw(graph, layout=gi.layouts.given(x="when", y="rank")), tmp_path)
    assert {"when (Europe/Oslo)", "2024-03-30", "2024-04-01"} <= set(shown)


def test_predicates_take_durations():
    graph, wait = path_with(wait=WAITS, plain=[1, 2, 3, 4]), gi.attribute("wait")
    for two in (timedelta(hours=2), pd.Timedelta("2h"), np.timedelta64(2, "h"), "2 h", "1h60min"):
        assert (passing(graph, wait == two), passing(graph, wait > two)) == ([1], [3])
    with pytest.raises(gi.GraphinkError, match='"2 moons" is not a duration'):
        passing(graph, wait > "2 moons")
    with pytest.raises(gi.GraphinkError, match="cannot compare"):
        passing(graph, gi.attribute("plain") > timedelta(hours=2))


def test_any_duration_or_time_equals_itself():
    chance = random.Random(1)
    waits = [timedelta(microseconds=chance.randint(-(10**k), 10**k)) for k in range(3, 15)]
    times = [datetime(2024, 1, 1) + wait for wait in waits]
    graph = path_with(wait=waits, when=times)
    for name, values in [("wait", waits), ("wait", map(pd.Timedelta, waits)), ("when", times)]:
        assert passing(graph, gi.attribute(name).isin(values)) == list(graph)


def test_a_time_with_no_zone_is_in_the_zone_of_the_data(tmp_path):
    graph = path_with(when=[datetime(2024, 7, 1, hour, tzinfo=OSLO) for hour in (0, 9, 10)])
    when, nine = gi.attribute("when"), datetime(2024, 7, 1, 9)
    for same in (nine, "2024-07-01 09:00", datetime(2024, 7, 1, 7, tzinfo=timezone.utc)):
        assert passing(graph, when == same) == [1]
    assert passing(graph, when >= date(2024, 7, 1)) == [0, 1, 2]
    for mapping, sizes in [
        (gi.sequential("when", in_range=(date(2024, 7, 1), nine), out_range=(1, 2)), [1, 2, 2]),
        (gi.qualitative("when", {nine: 2}, fallback=1), [1, 2, 1]),
    ]:
        assert gi.draw(graph, node_size=mapping).nodes.values("size") == sizes


def test_a_reopened_picture_gives_back_durations_and_zones(tmp_path):
    times = [datetime(2024, month, 1, 9, tzinfo=OSLO) for month in (1, 4, 7, 12)]
    view = reopened(gi.draw(path_with(wait=WAITS, when=times)), tmp_path)
    seen = []
    view.nodes.set_sizes(lambda graph: seen.append(graph) or [5] * 4)
    assert [wait for _, wait in seen[0].nodes(data="wait")] == WAITS
    assert [(time, time.tzinfo) for _, time in seen[0].nodes(data="when")] == [
        (time, OSLO) for time in times
    ]
