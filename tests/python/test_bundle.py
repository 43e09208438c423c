"""Each widget sends a small loader, and the bundle crosses once."""

import json
import uuid
from pathlib import Path

import ipywidgets
import networkx as nx
import pytest
from ipywidgets.embed import dependency_state

import graphink as gi

STATIC = Path(gi.__file__).parent / "static"
BUNDLE = (STATIC / "widget.js").read_text(encoding="utf-8")


@pytest.fixture(autouse=True)
def no_widgets():
    ipywidgets.Widget.close_all()


def shown():
    view = gi.draw(nx.path_graph(3))
    view.open()
    return view


def size(messages):
    return sum(len(json.dumps(data)) + sum(map(len, parts or ())) for _, data, parts in messages)


def bundles(messages):
    return sum(BUNDLE in data.get("state", {}).values() for _, data, _ in messages)


def ask(view, page, *, is_model_lost=False):
    view._handle_custom_msg({"type": "script", "page": page, "isModelLost": is_model_lost}, [])


def test_the_loader_is_small_and_both_scripts_are_ascii():
    loader = (STATIC / "loader.js").read_bytes()
    assert len(loader) < 5_000
    assert loader.isascii() and BUNDLE.isascii()


def test_only_the_first_view_brings_the_bundle_even_if_it_is_closed(messages):
    shown().close()
    assert bundles(messages) == 1
    for _ in range(3):
        messages.clear()
        shown()
        assert 0 < size(messages) < 20_000


def test_the_bundle_comes_again_once_all_widgets_were_closed(messages):
    shown()
    ipywidgets.Widget.close_all()
    shown()
    assert bundles(messages) == 2


def test_embedded_state_has_the_bundle_once_whichever_views_it_holds():
    _, *later = (shown() for _ in range(3))
    models = dependency_state(later)
    (holder,) = [key for key, model in models.items() if BUNDLE in model["state"].values()]
    assert {models[view.model_id]["state"]["_bundle"] for view in later} == {f"IPY_MODEL_{holder}"}


def test_each_page_that_asks_gets_one_answer(messages):
    views = [shown() for _ in range(3)]
    messages.clear()
    page = uuid.uuid4().hex
    for view in views:
        ask(view, page)
    shown()
    assert bundles(messages) == 1
    ask(views[1], uuid.uuid4().hex)
    assert bundles(messages) == 2


def test_a_host_that_has_lost_the_bundle_gets_it_ahead_of_the_next_view(messages):
    ask(shown(), uuid.uuid4().hex, is_model_lost=True)
    messages.clear()
    shown(), shown()
    assert bundles(messages) == 1
