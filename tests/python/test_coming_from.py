"""The graphink column of docs/coming-from.md runs, and what it makes can be drawn."""

import re
from pathlib import Path

import networkx as nx
import pytest

import graphink as gi

PAGE = (Path(__file__).parents[2] / "docs" / "coming-from.md").read_text(encoding="utf-8")
SECTIONS = dict(section.split("\n", 1) for section in PAGE.split("\n## ")[1:])


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize("library", SECTIONS)
def test_our_calls_run(library, karate, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    view = gi.draw(karate, node_color="club")
    mapper = gi.mappers.LinearColorMapper("Viridis256")
    given = {"gi": gi, "nx": nx, "G": karate, "view": view, "mapper": mapper}
    calls = re.findall(r"^\| `[^|]*\| `([^`]*)`", SECTIONS[library], re.M)
    assert len(calls) == SECTIONS[library].count("\n|") - 2
    for call in calls:
        result = eval(call, given)
        if isinstance(result, gi.layouts.Layout):
            assert len(gi.draw(karate, layout=result).positions) == len(karate)
        elif isinstance(result, gi.mappings.GenericMapping):
            elements = karate.edges if "weight" in call else karate.nodes
            assert len(result.get(elements, karate)) == len(elements)
