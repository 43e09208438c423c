"""Every case of graph-mappings.json, through the public names."""

import json
import math
import operator
import os
import warnings
from pathlib import Path

import networkx as nx
import pytest

import graphink as gi

FOLDER = os.environ.get("GRAPHINK_REFERENCE") or Path(__file__).parents[1] / "reference" / "vectors"
VECTORS = json.loads(Path(FOLDER, "graph-mappings.json").read_text(encoding="utf-8"))
FUNCTIONS = {"sqrt": math.sqrt, "square": lambda t: t * t, "invert": lambda t: 1 - t}
OPERATORS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
CLASSES = {
    (False, False): nx.Graph,
    (True, False): nx.DiGraph,
    (False, True): nx.MultiGraph,
    (True, True): nx.MultiDiGraph,
}


def build(data):
    """networkx reorders edges, so each notes its place in the vectors."""
    graph = CLASSES[data["directed"], data["multigraph"]]()
    graph.add_nodes_from((node["id"], node["attrs"]) for node in data["nodes"])
    for index, edge in enumerate(data["edges"]):
        graph.add_edges_from([(edge["source"], edge["target"], {**edge["attrs"], "_at": index})])
    return graph


def revive(item):
    if isinstance(item, list):
        return tuple(item)
    if not isinstance(item, dict):
        return item
    if "pairs" in item:
        return {revive(key): revive(value) for key, value in item["pairs"]}
    if "func" in item:
        return FUNCTIONS[item["func"]]
    if "op" in item:
        return lambda value: OPERATORS[item["op"]](value, item["value"])
    function = gi.mappings.Sequential.also if item["fn"] == "also" else getattr(gi, item["fn"])
    options = {name: revive(value) for name, value in item["kwargs"].items()}
    return function(*map(revive, item["args"]), **options)


def run(case):
    graph = build(VECTORS["graphs"][case["graph"]])
    elements = getattr(gi.ImageGenerator(graph), case["target"])
    channel = case["channel"]
    owner = elements.labels if channel.startswith("label_") else elements
    getattr(owner, f"set_{channel.removeprefix('label_')}s")(revive(case["call"]))
    values = elements.values(channel)
    if case["target"] == "nodes":
        return values
    places = [edge[-1] for edge in graph.edges(data="_at")]
    return [value for _, value in sorted(zip(places, values, strict=True))]


@pytest.mark.parametrize("case", VECTORS["cases"], ids=lambda case: case["name"])
def test_case(case):
    if "error" in case:
        with pytest.raises(gi.GraphinkError):
            run(case)
        return
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        values = run(case)
    assert values == pytest.approx(case["expected"], abs=1e-6)
    assert caught or "warning" not in case
