"""Wherever a view is shown, its loader finds the bundle."""

from contextlib import contextmanager

import pytest
from picture import PATIENCE_MS, Picture
from playwright.sync_api import expect
from saved import RED, saved_views, shows
from test_frames import FILES, Frames

SETUP = """
import graphink as gi, networkx as nx, os, time
def red(): return gi.draw(nx.path_graph(3), node_color='#f00', node_size=20, height=120)
def hold(path):
    while not os.path.exists(path): time.sleep(0.05)
"""

COUNT_BUNDLES = """({ sessionContext }) => {
  window.bundles = 0;
  sessionContext.iopubMessage.connect((_, { content }) => {
    if (JSON.stringify(content).length > 100_000) bundles++;
  });
}"""


def is_red(picture):
    return picture.pixels_at([1]) == [list(RED)]


def bundles(book):
    return book.page.evaluate("bundles")


def use_another_build(route):
    response = route.fetch()
    route.fulfill(response=response, body=response.text().replace("graphink.widget.", "another."))


@pytest.mark.own_page
def test_the_bundle_crosses_once_and_outlives_a_cleared_view_and_a_reload(book):
    book.page.route("**/extensions/graphink/static/*.js*", use_another_build)
    book.open()
    book.evaluate(COUNT_BUNDLES)
    book.run(SETUP + "first = red(); first")
    assert is_red(Picture(book))
    book.run("first.close()")
    book.evaluate("() => jupyterapp.commands.execute('notebook:clear-all-cell-outputs')")
    book.run("red()")
    assert is_red(Picture(book))
    assert bundles(book) == 1

    book.reload()
    assert [shows(data, RED) for data in saved_views(book)] == [True]
    book.evaluate(COUNT_BUNDLES)
    expect(book.output().locator(".graphink-widget .graphink-view")).to_be_visible(
        timeout=PATIENCE_MS
    )
    before = bundles(book)
    book.run("red()")
    assert is_red(Picture(book))
    assert bundles(book) == before
    assert book.errors == []


def test_a_client_that_joins_later_is_sent_the_bundle_unasked(book):
    book.run(SETUP + "red().open()")
    count = """async ({ sessionContext }) => {
      const kernel = sessionContext.session.kernel.clone();
      const request = kernel.requestExecute({ code: 'red().open(); red().open()' });
      let bundles = 0;
      request.onIOPub = ({ content }) => { bundles += JSON.stringify(content).length > 100_000; };
      await request.done;
      kernel.dispose();
      return bundles;
    }"""
    assert book.evaluate(count) == 1


@pytest.fixture
def frames(book):
    host = Frames(book)
    host.run(SETUP)
    yield host
    book.page.evaluate("document.getElementById('frames').remove()")
    assert book.errors == []


@contextmanager
def busy(frames, code, flag, prelude=""):
    """Runs `code` in a cell that ends only with the block."""
    frame = (FILES / "output.html").read_text().replace("WORKER_SOURCE", "blob:")
    cell = [f"{code}; hold({str(flag)!r})", f'{frame}<script nonce="host">{prelude}</script>']
    frames.book.evaluate("(_, cell) => { window.running = runInFrames(...cell); }", cell)
    try:
        yield
    finally:
        flag.touch()
        frames.book.evaluate("() => running")


def test_frames_show_their_pictures_while_the_cell_still_runs(frames, tmp_path):
    with busy(frames, "display(red(), red())", tmp_path / "done"):
        for index in range(2):
            assert is_red(Picture(frames.book, inside=frames.body(index)))
            assert frames.refused(index) == set()


def test_a_host_that_shares_no_models_says_why_it_waits_and_then_shows_the_picture(
    frames, tmp_path
):
    notice = frames.body(0).get_by_text("Waiting for the kernel")
    with busy(frames, "display(red())", tmp_path / "done", "delete model.widget_manager"):
        expect(notice).to_be_visible(timeout=PATIENCE_MS)
    assert is_red(Picture(frames.book, inside=frames.body(0)))
    expect(notice).to_have_count(0)


@pytest.mark.own_page
def test_the_extension_stands_in_for_a_model_that_the_page_lacks(book):
    # Otherwise the extension loads its bundle unasked, for the word or for a picture's output.
    setup = SETUP.replace("import graphink as gi,", "gi = __import__('graph' 'ink'); import")
    hide = "view = red(); view.get_state = lambda *keys, whole=view.get_state, **options: "
    hide += "{**whole(*keys, **options), '_bundle': 'IPY_MODEL_lost'}"
    book.run(f"{setup}{hide}\nimport ipywidgets; ipywidgets.HBox([view])")
    assert is_red(Picture(book))
    assert book.run("len(view._script)") == "0"
