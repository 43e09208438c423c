"""Python's channels follow the table in src/core/figure/channels.ts."""

import operator
import re
import subprocess
from pathlib import Path

import networkx as nx
import pytest

import graphink as gi
from graphink._channels import KEYWORDS


def test_what_is_generated_is_current():
    command = ["node", "scripts/channels.mjs", "--check"]
    result = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr


@pytest.mark.parametrize("keyword", KEYWORDS)
def test_the_keyword_and_the_advised_setter_fill_the_same_channel(keyword):
    graph = nx.path_graph(3)
    target, channel = keyword.split("_", 1)
    nx.set_node_attributes(graph, {0: "a", 1: "b", 2: "a"}, "kind")
    nx.set_edge_attributes(graph, {(0, 1): "a", (1, 2): "b"}, "kind")
    view = gi.draw(graph)

    def values(view):
        return getattr(view, f"{target}s").values(channel)

    usual = values(view)
    with pytest.raises(gi.GraphinkError) as refusal:
        setattr(view, keyword, "kind")
    setter = re.search(r"Use view\.([\w.]+)\(", str(refusal.value))[1]
    operator.attrgetter(setter)(view)("kind")
    assert values(view) == values(gi.draw(graph, **{keyword: "kind"})) != usual
