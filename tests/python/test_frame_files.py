"""Arrow's layouts, and Parquet and Feather files."""

import io
import sys
from decimal import Decimal

import networkx as nx
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import graphink as gi

EDGES = {"source": ["a", "b", "c"], "target": ["b", "c", "a"], "weight": [1, 2, 3]}
NODES = {"id": ["a", "b", "c"], "team": ["x", "x", "y"]}
TEXT = {
    "view": lambda values: pa.array(values, pa.string_view()),
    "large": lambda values: pa.array(values, pa.large_string()),
    "dictionary": lambda values: pa.array(values).dictionary_encode(),
    "dictionary of views": lambda values: pa.DictionaryArray.from_arrays(
        pa.array(range(len(values)), pa.uint32()), pa.array(values, pa.string_view())
    ),
    "runs": lambda values: pa.RunEndEncodedArray.from_arrays([1, 2, 3], values),
}
OTHERS = {
    "bytes": pa.array([b"a", None, b"c"], pa.binary_view()),
    "price": pa.array([Decimal("1.5"), None, Decimal(2)], pa.decimal32(5, 1)),
    "half": pa.array([1.5, None, 2], pa.float32()).cast(pa.float16()),
    "tags": pa.array([["a", "b"], None, []], pa.list_view(pa.string_view())),
    "record": pa.array([{"a": "b"}, None, {"a": "c"}], pa.struct({"a": pa.string_view()})),
    "nothing": pa.nulls(3),
}


def triples(graph, name="weight"):
    return {(*sorted(ends), value) for *ends, value in graph.to_networkx().edges(data=name)}


@pytest.mark.parametrize("text", TEXT.values(), ids=TEXT)
def test_every_arrow_layout_reads(text):
    ends = {end: text(EDGES[end]) for end in ("source", "target")}
    edges = pa.table({**EDGES, **ends, **OTHERS})
    nodes = pa.table({name: text(values) for name, values in NODES.items()})
    graph = gi.read(edges, nodes=nodes)
    assert triples(graph, "price") == {("a", "b", 1.5), ("b", "c", None), ("a", "c", 2)}
    assert len(set(gi.draw(graph, node_color="team").nodes.values("color"))) == 2
    assert gi.aggregate(edges, nodes=nodes, by="team").group("x").edge_count == 1


def test_views_read_from_a_batch_and_from_pandas():
    table = pa.table(pl.DataFrame(EDGES))
    for data in (table.to_batches()[0], table.to_pandas(types_mapper=pd.ArrowDtype)):
        assert triples(gi.read(data)) == triples(gi.read(pd.DataFrame(EDGES)))


def write(folder, name, table):
    frame = pl.DataFrame(table)
    writers = {"parquet": frame.write_parquet, "feather": frame.write_ipc, "csv": frame.write_csv}
    writers[name.rpartition(".")[2]](folder / name)
    return folder / name


@pytest.mark.parametrize(
    ("suffix", "hidden"),
    [
        ("parquet", []),
        ("feather", []),
        ("parquet", ["pyarrow"]),
        ("feather", ["pyarrow"]),
    ],
)
def test_files_read_with_the_library_at_hand(tmp_path, monkeypatch, suffix, hidden):
    edges, nodes = write(tmp_path, f"e.{suffix}", EDGES), write(tmp_path, f"n.{suffix}", NODES)
    for library in hidden:
        monkeypatch.setitem(sys.modules, library, None)
    assert f"format: {suffix.title()}." in gi.read(edges).reading
    for file in (edges, io.BytesIO(edges.read_bytes()), write(tmp_path, "e.csv", EDGES)):
        graph = gi.read(file, nodes=nodes)
        assert triples(graph) == {("a", "b", 1), ("b", "c", 2), ("a", "c", 3)}
        assert graph.to_networkx().nodes["c"] == {"team": "y"}


def test_the_index_that_pandas_saved_is_restored(tmp_path):
    pd.DataFrame(EDGES, index=[5, 1, 3]).to_parquet(tmp_path / "e.parquet")
    pd.DataFrame({"team": NODES["team"]}, index=NODES["id"]).to_parquet(tmp_path / "n.parquet")
    graph = gi.read(tmp_path / "e.parquet", nodes=tmp_path / "n.parquet").to_networkx()
    assert (graph.edges["a", "b"], graph.nodes["c"]) == ({"weight": 1}, {"team": "y"})


@pytest.mark.parametrize("suffix", ["parquet", "feather"])
def test_a_file_that_cannot_be_read_says_why(tmp_path, monkeypatch, suffix):
    path = write(tmp_path, f"e.{suffix}", EDGES)
    path.write_bytes(path.read_bytes()[:-20])
    with pytest.raises(gi.GraphinkError, match=f"e.{suffix}: cannot read this as"):
        gi.read(path)
    rows = pl.select(source=pl.repeat(True, 5_000_001), target=False)
    with pytest.raises(gi.GraphinkError, match="5,000,001 edges"):
        gi.read(write(tmp_path, f"big.{suffix}", rows))
    for library in ("pyarrow", "polars", "duckdb", "fastparquet"):
        monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(gi.GraphinkError, match="pip install pyarrow"):
        gi.read(path)


@pytest.mark.parametrize("edges", ["parquet", "feather", "csv", "frame"])
@pytest.mark.parametrize("nodes", ["parquet", "csv", "frame"])
def test_aggregate_takes_files(tmp_path, edges, nodes):
    edges = pd.DataFrame(EDGES) if edges == "frame" else write(tmp_path, f"e.{edges}", EDGES)
    nodes = pd.DataFrame(NODES) if nodes == "frame" else write(tmp_path, f"n.{nodes}", NODES)
    teams = gi.aggregate(edges, nodes=nodes, by="team", weight="weight")
    found = set(teams.to_networkx().edges(data="weight"))
    assert found == {("x", "x", 1), ("x", "y", 2), ("y", "x", 3)}
    assert triples(teams.group("x")) == {("a", "b", 1)}


def test_aggregate_takes_graphs(tmp_path):
    karate = nx.karate_club_graph()
    nx.write_graphml(karate, tmp_path / "karate.graphml")
    hi = [node for node, club in karate.nodes(data="club") if club == "Mr. Hi"]
    for graph in (karate, gi.read(karate), tmp_path / "karate.graphml"):
        clubs = gi.aggregate(graph, by="club", weight="weight")
        assert not clubs.directed
        assert clubs.to_networkx().edges["Mr. Hi", "Officer"] == {
            "count": nx.cut_size(karate, hi),
            "weight": nx.cut_size(karate, hi, weight="weight"),
        }
        assert clubs.group("Mr. Hi").edge_count == karate.subgraph(hi).size()
    around = gi.aggregate(karate, by="community").neighborhood(5).to_networkx()
    assert nx.utils.edges_equal(around.edges, nx.ego_graph(karate, 5).edges)
    with pytest.raises(gi.GraphinkError, match=r"by: .*clb.*club"):
        gi.aggregate(karate, by="clb")
