"""A save holds what is on screen, and nothing else changes a notebook's pictures."""

import re
import shutil

import lab
import pytest
from picture import PATIENCE_MS, Picture
from playwright.sync_api import expect
from saved import BLUE, GREEN, MIME_TYPE, RED, RUN_UNSEEN, is_dirty, saved_views, shows, still_of
from test_panel import Panel

IMPORTS = "import graphink as gi, ipywidgets as w, networkx as nx\n"
KARATE = "view = gi.draw(nx.karate_club_graph(), title='one', node_size=20, height=400); view"
LARGE = """
G = nx.gnm_random_graph(300, 11_000, seed=1)
view = gi.draw(G, node_color="#0000ff", node_size=12, height=400)
view
"""
CONTAINERS = """
def dots(color):
    return gi.draw(nx.path_graph(3), node_color=color, node_size=30, height=150)
left = dots("#ff0000")
display(w.VBox([w.Label("Two"), w.HBox([left, dots("#0000ff")])]))
@w.interact(color=["#ff0000", "#008000"])
def show(color):
    return dots(color)
"""

# With no cell, which would itself mark the notebook.
EXECUTE = """async ({ sessionContext }, code) => {
  await sessionContext.session.kernel.requestExecute({ code }).done;
}"""
# JupyterLab may first ask whether to sanitize the page, which it then opens in a new tab.
EXPORT = """async () => {
  const open = window.open;
  const opened = new Promise(resolve => { window.open = resolve; });
  const dialogs = new MutationObserver(() => {
    document.querySelector('.jp-Dialog input:checked')?.click();
    document.querySelector('.jp-Dialog .jp-mod-accept')?.click();
  });
  dialogs.observe(document.body, { childList: true, subtree: true });
  await jupyterapp.commands.execute('notebook:export-to-format', { format: 'html' });
  const address = await opened;
  dialogs.disconnect();
  window.open = open;
  return address;
}"""
HOLD_WORKERS = """() => {
  const { postMessage } = Worker.prototype;
  const held = [];
  Worker.prototype.postMessage = function (...message) { held.push([this, message]); };
  window.releaseWorkers = () => {
    Worker.prototype.postMessage = postMessage;
    for (const [worker, message] of held.splice(0)) worker.postMessage(...message);
  };
}"""
FIRST_WRITE = """({ context }) => new Promise(resolve => {
  context.saveState.connect((_, state) => state === 'completed' && resolve());
  window.saving = context.save();
})"""
PASTE = """({ model }, cell) => {
  model.sharedModel.addCell({ ...cell, id: undefined, metadata: { trusted: true } });
}"""


def expect_title(book, title, index=0):
    furniture = book.output(index).locator(".graphink-furniture")
    expect(furniture).to_contain_text(title, timeout=PATIENCE_MS)


def saved_titles(book):
    book.save()
    return [data[MIME_TYPE]["figure"]["options"]["title"] for data in saved_views(book)]


def reopen(book):
    """Close the notebook without saving, and open it again in the same page."""
    book.evaluate("panel => panel.dispose()")
    book.page.evaluate(lab.OPEN_NOTEBOOK, book.path.name)
    book.await_kernel()


def test_a_duplicate_and_a_pasted_cell_keep_their_own_picture(book):
    book.run(IMPORTS + KARATE)
    cell = book.save()["cells"][1]
    copy = lab.new_notebook(book.page, book.server)
    shutil.copy(book.path, copy.path)
    book.run("view.title = 'two'")
    expect_title(book, "two")

    book.page.evaluate(lab.OPEN_NOTEBOOK, copy.path.name)
    copy.await_kernel()
    try:
        copy.evaluate(PASTE, cell)
        expect(book.page.locator(".graphink-furniture:visible")).to_have_text(["one", "one"])
        assert saved_titles(copy) == ["one", "one"]
    finally:
        copy.close()
    book.await_kernel()
    assert saved_titles(book) == ["two"]
    assert book.errors == []


def test_discarded_changes_stay_discarded(book):
    book.run(IMPORTS + KARATE)
    assert saved_titles(book) == ["one"]
    offer = book.page.get_by_role("button", name=re.compile("Show the kernel"))

    book.evaluate(EXECUTE, "view.title = 'two'")
    expect_title(book, "two")
    book.evaluate("panel => panel.context.revert()")
    expect_title(book, "one")
    assert saved_titles(book) == ["one"]

    reopen(book)
    expect(offer).to_be_visible(timeout=PATIENCE_MS)
    expect_title(book, "one")
    assert saved_titles(book) == ["one"]
    offer.click()
    expect_title(book, "two")
    assert saved_titles(book) == ["two"]

    book.evaluate(EXECUTE, "view.title = 'three'")
    expect_title(book, "three")
    book.evaluate("panel => panel.context.revert()")
    expect_title(book, "two")
    book.evaluate(EXECUTE, "view.title = 'four'")
    expect_title(book, "four")
    expect(offer).to_have_count(0)

    book.shut_down_kernel()
    reopen(book)
    expect_title(book, "two")
    assert saved_titles(book) == ["two"]
    assert book.errors == []


def test_a_save_and_an_export_need_no_wait(book):
    book.evaluate(RUN_UNSEEN, IMPORTS + LARGE)
    address = book.evaluate(EXPORT)
    (exported,) = saved_views(book)
    assert shows(exported, BLUE)
    page = book.server.fetch(address.removeprefix(book.server.url).lstrip("/")).decode()
    assert exported["image/png"].strip() in page

    picture = Picture(book)
    book.save()
    assert not is_dirty(book)
    book.evaluate(EXECUTE, "view.nodes.set_colors('#008000')")
    assert is_dirty(book)
    book.evaluate(EXPORT)
    (restyled,) = saved_views(book)
    assert shows(restyled, GREEN)
    assert not shows(restyled, BLUE)

    assert not is_dirty(book)
    Panel(picture.root).pick("Layout", "Circos")
    assert is_dirty(book)
    book.save()
    assert saved_views(book)[0][MIME_TYPE]["figure"]["layout"]["kind"] == "circos"
    assert book.errors == []


def test_a_save_writes_while_a_layout_runs_and_again_when_it_ends(book):
    book.page.evaluate(HOLD_WORKERS)
    try:
        book.run(IMPORTS + KARATE)
        book.evaluate(FIRST_WRITE)
        (early,) = saved_views(book)
        assert "settled" not in early[MIME_TYPE]["figure"]
        assert is_dirty(book)
    finally:
        book.page.evaluate("releaseWorkers()")
    book.evaluate("() => saving")
    (late,) = saved_views(book)
    assert "settled" in late[MIME_TYPE]["figure"]
    assert still_of(late).height == 400
    assert not is_dirty(book)


def offset(picture, node):
    """From another node, since a reopened picture is centred beside its new legend."""
    return [at - origin for at, origin in zip(picture.place(node), picture.place(1), strict=True)]


def drag_and_restyle(book, node, field):
    """Gives where the node ends, once both changes are saved."""
    picture = Picture(book, 0)
    book.save()
    (before,) = saved_views(book)
    picture.drag(node, 30, -20)
    assert is_dirty(book)
    panel = Panel(picture.root)
    panel.pick("Data", field)
    expect_title(book, field)
    expect(panel.element).not_to_contain_text("Cannot send")
    picture.finish()
    place = offset(picture, node)
    book.save()
    (after,) = saved_views(book)
    assert after[MIME_TYPE]["figure"]["nodes"]["color"]["field"] == field
    assert after[MIME_TYPE]["figure"]["moved"] != before[MIME_TYPE]["figure"].get("moved")
    assert after["image/png"] != before["image/png"]
    return place


def test_changes_with_no_kernel_are_saved(book):
    book.run(IMPORTS + KARATE)
    Picture(book)
    book.evaluate("panel => panel.sessionContext.shutdown()")
    for node, field in [(0, "club"), (33, "degree")]:
        place = drag_and_restyle(book, node, field)
        reopen(book)
        assert offset(Picture(book, 0), node) == pytest.approx(place, abs=1)
    assert book.errors == []


def test_pictures_in_containers_reopen_as_stills(book):
    book.run(IMPORTS + CONTAINERS)
    book.save()
    row, interact = saved_views(book)
    assert shows(row, RED)
    assert shows(row, BLUE)
    assert still_of(row).height == 150
    assert shows(interact, RED)
    assert "jupyter.widget-view" not in book.path.read_text(encoding="utf-8")

    reopen(book)
    expect(book.page.locator(".graphink-view")).to_have_count(3, timeout=PATIENCE_MS)
    book.save()
    book.page.get_by_label("color").select_option("#008000")
    book.page.wait_for_function("() => jupyterapp.shell.currentWidget.context.model.dirty")
    book.evaluate(EXECUTE, "left.nodes.set_colors('#008000')")
    book.save()
    assert all(shows(data, GREEN) and not shows(data, RED) for data in saved_views(book))

    book.shut_down_kernel()
    reopen(book)
    expect(book.page.locator(".graphink-output img")).to_have_count(2)
    expect(book.page.get_by_text("model not found")).to_have_count(0)
    book.save()
    assert len(saved_views(book)) == 2
    assert book.errors == []
