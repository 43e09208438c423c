"""The public names are a promise: add to public_names.txt, but never change or remove a line."""

import doctest
import inspect
import math
from pathlib import Path

import networkx as nx
import pandas as pd
import pytest
import python_api
import python_reference

import graphink as gi
from graphink._mappings.colors import registered
from graphink.compat import nxviz

PROMISED = Path(__file__).with_name("public_names.txt").read_text(encoding="utf-8").splitlines()
ENTRIES = dict(python_api.walk())


def public(thing):
    return {name for name in dir(thing) if not name.startswith("_")}


def test_names_and_signatures_are_the_promised_ones():
    assert python_api.listing() == PROMISED


@pytest.mark.parametrize("name", python_api.MODULES)
def test_a_module_shows_nothing_else(name):
    module = python_api.MODULES[name]
    assert public(module) - {"compat"} == set(module.__all__)


def test_objects_show_nothing_else(karate):
    view = gi.draw(karate)
    mapper = gi.mappers.LinearColorMapper("viridis")
    heat = gi.mappers.ColorMapper.from_palette_array([(0, 0, 0), (1, 1, 1)])
    samples = [
        ("gi.ImageGenerator", view),
        ("view.nodes", view.nodes),
        ("view.edges", view.edges),
        ("view.nodes.labels", view.edges.labels),
        ("view.description", view.description),
        ("gi.link()", gi.link(view, view.deepcopy())),
        ("gi.Graph", view.subgraph()),
        ("gi.layouts.Layout", gi.layouts.force(seed=1)),
        ("gi.mappings.Predicate", gi.measure("degree") > 1),
        ("gi.mappings.ElementAttribute", gi.attribute("club")),
        ("gi.mappings.StructuralAttribute", gi.measure("degree")),
        ("gi.mappings.Qualitative", gi.qualitative("club")),
        ("gi.mappings.Sequential", gi.sequential("degree").also(abs)),
        ("gi.mappings.Filter", gi.percentile(1, 2, "degree", (0, 90))),
        ("gi.mappings.NodeDerivedValue", gi.from_node(1, "incoming")),
        ("gi.mappings.GenericMapping", gi.ego_mapping(0, {"ego": 1})),
        ("gi.mappings.GenericMapping", gi.filter_ego_network(1, 2, 0)),
        ("gi.mappings.GenericMapping", mapper.of("degree")),
        ("gi.mappers.LinearColorMapper", mapper),
        ("gi.mappers.ColorMapper", heat),
        ("gi.mappers.ColorMapTemplate", gi.mappers.ColorMapTemplate(heat)),
        ("gi.mappers.GridMapper", gi.mappers.GridMapper()),
        ("gi.mappers.LogMapper", gi.mappers.LogMapper()),
    ]
    for owner, sample in samples:
        signature = ENTRIES[owner].signature if owner in ENTRIES else ""
        others = {name for name in public(sample) if f"{owner}.{name}" not in ENTRIES}
        others -= {"close", "layout"} if sample is view else set()
        assert {name for name in others if name not in signature} == set(), owner


def test_every_name_has_a_docstring():
    assert [path for path, entry in ENTRIES.items() if not entry.doc] == []


def test_the_reference_is_current():
    assert python_reference.PAGE.read_text(encoding="utf-8") == python_reference.text()


def test_the_reference_has_every_keyword_of_draw():
    table = python_reference.keywords()
    keywords = inspect.unwrap(gi.draw).__kwdefaults__
    assert [name for name in keywords if f"`{name}" not in table] == []


def examples():
    docs = {"gi": gi.__doc__, **{path: entry.doc for path, entry in ENTRIES.items()}}
    docs["nxviz"] = nxviz.__doc__
    distinct = {doc: path for path, doc in reversed(docs.items()) if ">>>" in doc}
    return [pytest.param(doc, id=path) for doc, path in distinct.items()]


@pytest.fixture
def given(karate, tmp_path, monkeypatch):
    """What the examples take for granted."""
    monkeypatch.chdir(tmp_path)
    before = set(registered)
    modules = {"gi": gi, "nx": nx, "pd": pd, "math": math, "nxviz": nxviz}
    yield {**modules, "Path": Path, "G": karate, "view": gi.draw(karate, node_color="club")}
    nxviz.new_figure()
    for name in set(registered) - before:
        del registered[name]


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.parametrize("doc", examples())
def test_an_example_runs(doc, given):
    for example in doctest.DocTestParser().get_examples(doc):
        if example.want:
            assert repr(eval(example.source, given)) == example.want.strip()
        else:
            exec(example.source, given)


@pytest.mark.parametrize(
    "source",
    [
        "ego_mapping(0, {'ego': 'red', None: 'grey'})",
        "filter_ego_network(base='grey', attr=0, ego_network='red', ego='black')",
        "percentile(base=1, new_values=2, attr='degree', perc_range=(0, 90), method='linear')",
    ],
)
def test_a_mapping_without_a_public_class_reads_like_its_call(source):
    assert repr(eval(f"gi.{source}")) == source
