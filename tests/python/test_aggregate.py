"""Every engine gives the answer that plain pandas does."""

import math

import dask.dataframe as dd
import duckdb
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from distributed import Client, LocalCluster

import graphink as gi

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

ENGINES = {
    "pandas": lambda frame: frame,
    "polars": pl.from_pandas,
    "lazy polars": lambda frame: pl.from_pandas(frame).lazy(),
    "arrow": lambda frame: pa.Table.from_pandas(frame, preserve_index=False),
    "duckdb": duckdb.from_df,
    "dask": lambda frame: dd.from_pandas(frame, npartitions=2),
}

rng = np.random.default_rng(8)
NODES = pd.DataFrame(
    {"team": rng.choice(["red", "green", "blue"], 60), "id": range(60), "age": range(20, 80)}
)
EDGES = pd.DataFrame(
    {
        "amount": rng.integers(1, 100, 400),
        "to": rng.integers(0, 63, 400),
        "from": rng.integers(0, 60, 400),
    }
)
MATCHED = EDGES[EDGES["to"] < 60]
LEFT_OUT = rf"left out {400 - len(MATCHED)} of 400 edges .* 'id', such as 6[012]"


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    no_http = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with (
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            processes=True,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs=no_http,
            local_directory=tmp_path_factory.mktemp("dask"),
        ) as workers,
        Client(workers) as client,
    ):
        yield client


@pytest.fixture(params=ENGINES)
def load(request):
    if request.param == "dask":
        assert len(request.getfixturevalue("cluster").nthreads()) == 2
    return ENGINES[request.param]


def nodes_of(graph, name="count"):
    return dict(graph.to_networkx().nodes(data=name))


def edges_of(graph, name="count"):
    return sorted(graph.to_networkx().edges(data=name))


def among(members):
    rows = MATCHED[MATCHED["from"].isin(members) & MATCHED["to"].isin(members)]
    return sorted(zip(rows["from"], rows["to"], rows["amount"], strict=True))


def pair(nodes=(1, 2), teams=("a", "b"), source=(1,), target=(2,), **more):
    edges = pd.DataFrame({"source": source, "target": target, **more})
    return edges, pd.DataFrame({"id": nodes, "team": teams})


def test_counts_sums_and_parts_match_pandas(load):
    with pytest.warns(UserWarning, match=LEFT_OUT):
        teams = gi.aggregate(load(EDGES), nodes=load(NODES), by="team", weight="amount")
    team = NODES.set_index("id")["team"]
    links = MATCHED.groupby([MATCHED["from"].map(team), MATCHED["to"].map(team)])["amount"]
    assert isinstance(teams, gi.Graph)
    assert teams.unmatched_edges == 400 - len(MATCHED)
    assert nodes_of(teams) == team.value_counts().to_dict()
    assert edges_of(teams) == [(*ends, size) for ends, size in links.size().items()]
    assert edges_of(teams, "weight") == [(*ends, total) for ends, total in links.sum().items()]

    red = teams.group("red")
    members = team.index[team == "red"]
    assert nodes_of(red, "age") == {node: node + 20 for node in members}
    assert edges_of(red, "amount") == among(members)

    touching = MATCHED[(MATCHED["from"] == 7) | (MATCHED["to"] == 7)]
    near = {*touching["from"], *touching["to"]}
    around = teams.neighborhood(np.int64(7))
    assert list(nodes_of(around)) == sorted(near)
    assert edges_of(around, "amount") == among(near)


def test_missing_values_are_grouped_or_reported(load):
    edges, nodes = pair(
        nodes=[1, 2, 3, None],
        teams=["a", None, None, "a"],
        source=[1, 2, 2, None],
        target=[2, 3, 3, 1],
        amount=[None, 2.5, 1, 9],
    )
    with pytest.warns(UserWarning) as caught:
        teams = gi.aggregate(load(edges), nodes=load(nodes), by="team", weight="amount")
    assert [str(warning.message) for warning in caught if warning.category is UserWarning] == [
        "nodes: left out the rows with no 'id', 1 in all.",
        "weight: 'amount' is missing for 1 of 3 edges.",
        "left out 1 of 4 edges for an end that is missing.",
    ]
    assert nodes_of(teams) == {"a": 1, "(missing)": 2}
    assert edges_of(teams, "weight") == [("(missing)", "(missing)", 3.5), ("a", "(missing)", 0)]
    assert list(nodes_of(teams.group("(missing)"))) == [2, 3]


def test_ids_of_like_types_are_matched(load):
    for edges, nodes in [
        pair(source=np.int8([1]), target=np.uint32([2])),
        pair(["x", "y"], pd.Categorical(["a", "b"]), pd.Categorical(["x"]), pd.Categorical(["y"])),
    ]:
        assert edges_of(gi.aggregate(load(edges), nodes=load(nodes), by="team")) == [("a", "b", 1)]


def test_repeated_ids_and_unlike_types_are_refused(load):
    for (edges, nodes), message in [
        (pair(nodes=[1, 1]), "'id' repeats ids, such as 1 in 2 rows"),
        (pair(nodes=["1", "2"]), "'id' holds String, 'source' holds Int64"),
    ]:
        with pytest.raises(gi.GraphinkError, match=message):
            gi.aggregate(load(edges), nodes=load(nodes), by="team")


def test_nan_and_null_are_one_group_apart_from_any_other():
    edges = pl.DataFrame({"source": [1], "target": [2]})
    nodes = pl.DataFrame({"id": [1, 2], "score": [math.nan, None], "text": ["(missing)", None]})
    assert nodes_of(gi.aggregate(edges, nodes=nodes, by="score")) == {"(missing)": 2}
    assert list(nodes_of(gi.aggregate(edges, nodes=nodes, by="text"))) == [
        "(missing)",
        "((missing))",
    ]


def test_opposite_edges_are_counted_together_when_undirected():
    edges, nodes = pair(source=[1, 2, 2], target=[2, 1, 2])
    teams = gi.aggregate(edges, nodes=nodes, by="team", directed=False)
    assert edges_of(teams) == [("a", "b", 2), ("b", "b", 1)]
    assert not teams.directed and not teams.group("b").directed


def test_ids_may_be_a_named_pandas_index():
    edges, nodes = pair()
    assert edges_of(gi.aggregate(edges, nodes=nodes.set_index("id"), by="team")) == [("a", "b", 1)]


def test_groups_without_edges_are_kept():
    edges, nodes = pair()
    teams = gi.aggregate(edges[:0], nodes=nodes, by="team")
    assert (teams.node_count, teams.edge_count) == (2, 0)
    assert nodes_of(teams.neighborhood(1), "team") == {1: "a"}


def test_counts_set_the_sizes_and_have_legends(tmp_path):
    edges, nodes = pair([1, 2, 3], ["a", "b", "b"], [1, 2, 3], [2, 1, 1])
    view = gi.draw(gi.aggregate(edges, nodes=nodes, by="team"))
    for elements in (view.nodes, view.edges):
        small, large = elements.values("size")
        assert small < large
    view.write_file(tmp_path / "teams.svg")
    assert (tmp_path / "teams.svg").read_text(encoding="utf-8").count(">count<") == 2


def test_what_is_past_the_limit_is_refused():
    nodes = duckdb.sql("SELECT range AS id, 'all' AS team, range AS own FROM range(1000001)")
    edges = duckdb.sql("SELECT 0 AS source, range AS target FROM range(1000001)")
    teams = gi.aggregate(edges, nodes=nodes, by="team")
    with pytest.raises(gi.GraphinkError, match=r"group 'all': .* 1,000,001 nodes"):
        teams.group("all")
    with pytest.raises(gi.GraphinkError, match=r"neighbourhood of 0: .* 1,000,001 nodes"):
        teams.neighborhood(0)
    with pytest.raises(gi.GraphinkError, match="by: 'own' makes too many groups"):
        gi.aggregate(edges, nodes=nodes, by="own")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"by": "tem"}, "by: no column 'tem'. The columns are 'id', 'team'"),
        ({"weight": "note"}, "weight: 'note' holds String, not numbers"),
        ({"source": "start"}, "source.*start"),
        ({"directed": "no"}, "directed: expected True or False"),
        ({"nodes": "nodes.csv"}, 'nodes: cannot read "nodes.csv"'),
        ({"nodes": 3}, "nodes: expected a pandas"),
        ({"nodes": None}, "nodes: a table of edges needs"),
        ({"nodes": pl.DataFrame({"id": [1]})}, "pandas table and nodes a polars"),
    ],
)
def test_a_wrong_option_is_named(options, message):
    edges, nodes = pair(note=["x"])
    with pytest.raises(gi.GraphinkError, match=message):
        gi.aggregate(edges, **{"nodes": nodes, "by": "team", **options})


def test_an_unknown_group_or_node_is_named():
    edges, nodes = map(duckdb.from_df, pair())
    teams = gi.aggregate(edges, nodes=nodes, by="team")
    with pytest.raises(gi.GraphinkError, match=r"no group 'c'. The groups are \['a', 'b'\]"):
        teams.group("c")
    for node in (3, "1", None):
        with pytest.raises(gi.GraphinkError, match=f"no node {node!r} in the column 'id'"):
            teams.neighborhood(node)
