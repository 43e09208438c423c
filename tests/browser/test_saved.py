"""Notebooks that are saved, and opened again with no kernel or with no extension."""

import json
import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest
from picture import Picture
from playwright.sync_api import expect
from saved import GREEN, MIME_TYPE, RED, RUN_UNSEEN, is_dirty, saved_views, shows

FIXTURE = Path(__file__).parent.parent / "fixtures" / "v1" / "notebook.ipynb"

VIEWS = """
import graphink as gi, networkx as nx
view = gi.draw(nx.karate_club_graph(), node_color="#0000ff", node_size=20, height=400)
view
"""
FAR_BELOW = """
print("\\n" * 150)
G = nx.path_graph(300)
nx.set_node_attributes(G, {node: str(node) * 2000 for node in G}, "essay")
display(gi.draw(G, layout="circos", height=300))
crowd = gi.draw(nx.gnm_random_graph(500, 2500, seed=1), node_size="degree")
crowd
"""


@contextmanager
def without_extension(server):
    """As `jupyter labextension disable graphink`. The server reads this file for each page."""
    config = server.folder.parent / "config" / "labconfig" / "page_config.json"
    config.parent.mkdir(parents=True, exist_ok=True)
    config.write_text(json.dumps({"disabledExtensions": {"graphink": True}}))
    try:
        yield
    finally:
        config.unlink()


def stays_clean(book):
    book.page.wait_for_timeout(2500)
    return not is_dirty(book)


@pytest.mark.own_page
def test_the_last_state_survives_the_kernel_and_the_extension(book):
    book.run(VIEWS)
    picture = Picture(book, 0)
    picture.drag(0, 30, -20)
    dragged = picture.place(0)
    book.evaluate(RUN_UNSEEN, FAR_BELOW)
    book.evaluate(RUN_UNSEEN, "crowd.nodes.set_colors('#008000'); view.nodes.set_colors('#f00');")
    picture.until("nodes[0].color === '#ff0000'")

    book.save()
    assert "#f00" in json.dumps(saved_views(book)[0][MIME_TYPE]["figure"]["nodes"])
    assert "jupyter.widget-view" not in book.path.read_text(encoding="utf-8")
    first, large, crowd = saved_views(book)
    assert shows(first, RED)
    assert "image/png" in large
    assert shows(crowd, GREEN)
    assert stays_clean(book)
    assert "figure" not in large[MIME_TYPE]
    assert "Only a still is saved" in "".join(large["text/plain"])
    assert "settled" in crowd[MIME_TYPE]["figure"]
    assert len(json.dumps(crowd, indent=8)) < 300_000

    book.shut_down_kernel()
    book.open()
    assert book.evaluate("panel => [...panel.model.cells].every(cell => cell.trusted)")
    stored = Picture(book, 0)
    assert stored.pixels_at([0]) == [list(RED)]
    assert stored.place(0) == pytest.approx(dragged, abs=1)
    stored.point_at(*stored.place(0))
    expect(stored.tooltip).to_contain_text("Mr. Hi")
    book.evaluate("({ content }) => content.scrollToItem(2)")
    note = book.page.locator(".graphink-output", has_text="Only a still is saved")
    expect(note.locator("img")).to_have_js_property("naturalHeight", 300)
    assert book.errors == []

    with without_extension(book.server):
        book.open()
    expect(book.output(0).locator("img")).to_have_js_property("naturalHeight", 400)
    expect(book.page.locator(".graphink-output")).to_have_count(0)
    expect(book.page.get_by_text("model not found")).to_have_count(0)


@pytest.mark.own_page
def test_an_untrusted_notebook_of_format_version_1_opens(book):
    book.page.goto("about:blank")
    shutil.copy(FIXTURE, book.path)
    book.open()
    assert not book.evaluate("panel => panel.model.cells.get(1).trusted")
    karate = Picture(book, 0)
    assert len(karate.nodes()) == 34
    assert {"Karate club", "Mr. Hi", "Officer"} <= set(karate.texts("furniture"))
    book.output(1).scroll_into_view_if_needed()
    families = Picture(book, 1)
    assert "Medici" in families.texts("labels")
    assert {tuple(node["color"]) for node in families.nodes()} == {GREEN}
    assert book.errors == []
