"""`gi.cooccurrence`, against networkx's projection of a two-mode graph."""

import random

import duckdb
import networkx as nx
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import graphink as gi

CHANCE = random.Random(4)
NAMES = [f"{family}, {initial}." for family in ("Ahn", "Böll", "Cruz") for initial in "ABCDE"]
PAPERS = [CHANCE.choices(NAMES, k=CHANCE.randrange(6)) for _ in range(40)]
JOINED = {"title": list(range(len(PAPERS))), "who": ["; ".join(paper) for paper in PAPERS]}
LONG = [{"paper": at, "who": name} for at, paper in enumerate(PAPERS) for name in paper]


def assert_projects(graph):
    both = nx.Graph((row["paper"], row["who"]) for row in LONG)
    expected = nx.bipartite.weighted_projected_graph(both, set(NAMES) & set(both))
    found = graph.to_networkx()
    assert dict(found.nodes(data="count")) == dict(both.degree(expected))
    assert found.adj == expected.adj


@pytest.mark.parametrize("table", [dict, pd.DataFrame, pl.LazyFrame, pa.table])
def test_cells_of_text_or_of_lists(table):
    assert_projects(gi.cooccurrence(table(JOINED), "who", sep=";"))
    assert_projects(gi.cooccurrence(table({"who": PAPERS}), "who"))


def test_cells_of_sets_or_of_arrays():
    assert_projects(gi.cooccurrence({"who": list(map(set, PAPERS))}, "who"))
    assert_projects(gi.cooccurrence(pa.table({"who": PAPERS}).to_pandas(), "who"))


def test_rows_grouped_by_a_column():
    frame = pd.DataFrame(LONG)
    for table in (LONG, frame.set_index("paper"), duckdb.from_df(frame)):
        assert_projects(gi.cooccurrence(table, "who", by="paper"))


def test_files(tmp_path):
    for delimiter in ",;\t":
        for columns in (["who"], ["title", "who"]):
            pd.DataFrame(JOINED)[columns].to_csv(tmp_path / "a.csv", sep=delimiter, index=False)
            assert_projects(gi.cooccurrence(tmp_path / "a.csv", "who", sep=";"))
    pl.DataFrame({"who": PAPERS}).write_parquet(tmp_path / "a.parquet")
    assert_projects(gi.cooccurrence(tmp_path / "a.parquet", "who"))


def test_numbers_in_a_cell_of_a_file_are_no_decimal(tmp_path):
    (tmp_path / "a.csv").write_text("basket;items\nx;1,2\ny;2,30\n")
    graph = gi.cooccurrence(tmp_path / "a.csv", "items", sep=",")
    assert list(graph.to_networkx().edges) == [(1, 2), (2, 30)]


def test_rows_with_no_group_are_not_one_group():
    table = pd.DataFrame({"who": list("abcd"), "event": [1, 1, None, None]})
    graph = gi.cooccurrence(table, "who", by="event")
    assert (graph.node_count, graph.edge_count) == (4, 1)


def test_mistakes_are_named():
    with pytest.raises(gi.GraphinkError, match="row 2 has 50,000 members"):
        gi.cooccurrence({"who": [[1], list(range(50_000))]}, "who")
    with pytest.raises(gi.GraphinkError, match='group "all" has 3,000 members'):
        gi.cooccurrence({"who": range(3000), "list": ["all"] * 3000}, "who", by="list")
    with pytest.raises(gi.GraphinkError, match=r"by: no column 'papr'.*'paper'"):
        gi.cooccurrence(LONG, "who", by="papr")
    with pytest.raises(gi.GraphinkError, match="sep: expected text"):
        gi.cooccurrence(JOINED, "who", sep="")
    with pytest.warns(UserWarning, match="Set sep"):
        gi.cooccurrence(JOINED, "who")
