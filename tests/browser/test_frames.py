"""What VS Code and Colab impose, with the real bundle and kernel. Neither of them runs here."""

from pathlib import Path

import lab
import pytest
from picture import PATIENCE_MS, Picture
from playwright.sync_api import expect

FILES = Path(__file__).parent / "frames"

START_HOST = """async ({ sessionContext }, script) => {
  const address = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  window.runInFrames = (await import(address)).frameHost(sessionContext.session.kernel);
}"""

# What the frame's policy says of workers, and what its host does to the constructor.
WORKERS = {
    "allowed": ("blob:", ""),
    "refused by the policy": ("'none'", ""),
    "missing": ("blob:", "delete window.Worker"),
    "throwing": ("blob:", "Worker = function () { throw new DOMException('', 'SecurityError'); }"),
}

# VS Code's markers. Its frames are transparent, and the editor's colour shows through.
DARK_EDITOR = """body => {
  document.documentElement.style.setProperty('--vscode-editor-foreground', '#d4d4d4');
  body.style.color = 'var(--vscode-editor-foreground)';
  body.className = body.dataset.vscodeThemeKind = 'vscode-dark';
}"""


class Frames:
    """Runs cells, whose widgets each get a frame."""

    def __init__(self, book):
        self.book = book
        book.evaluate(START_HOST, (FILES / "host.js").read_text())

    def run(self, code, workers="allowed"):
        source, prelude = WORKERS[workers]
        frame = (FILES / "output.html").read_text().replace("WORKER_SOURCE", source)
        frame += f'<script nonce="host">{prelude}</script>'
        return self.book.evaluate("(_, cell) => runInFrames(...cell)", [code, frame])

    def frame(self, index):
        return self.book.page.locator("#frames iframe").nth(index)

    def body(self, index):
        return self.frame(index).content_frame.locator("body")

    def refused(self, index):
        return set(self.body(index).evaluate("() => refused"))


@pytest.fixture(scope="module")
def host(server, browser):
    with lab.open_notebook(server, browser) as book:
        frames = Frames(book)
        frames.run("import graphink as gi, networkx as nx")
        yield frames


@pytest.fixture
def frames(host):
    yield host
    host.book.page.evaluate("document.getElementById('frames').replaceChildren()")
    assert host.book.errors == []


def test_linked_views_in_two_frames(frames):
    first, _ = frames.run(
        "G = nx.karate_club_graph()\n"
        "a = gi.draw(G, node_color='club', node_shape='club', node_pattern='club', height=300)\n"
        "b = gi.draw(G, layout='circos', height=400)\n"
        "gi.link(a, b); display(a, b)"
    )
    # Both hosts pass over a type that they cannot render, and would prefer HTML to plain text.
    assert set(first) == {
        "application/vnd.jupyter.widget-view+json",
        "application/vnd.graphink+json",
        "text/plain",
    }
    a, b = (Picture(frames.book, inside=frames.body(index)) for index in range(2))
    for index, height in enumerate(["300px", "400px"]):
        expect(frames.frame(index)).to_have_css("height", height)

    a.point_at(*a.place(33))
    expect(a.tooltip).to_contain_text("Officer")
    plot = b.root.locator(".graphink-plot")
    expect(plot).to_have_attribute("data-emphasis", "hover", timeout=PATIENCE_MS)
    a.page.mouse.down()
    a.page.mouse.up()
    a.point_at(0, 0)
    # Hover outranks selection, so this also shows that its end has come through the kernel.
    expect(plot).to_have_attribute("data-emphasis", "selection", timeout=PATIENCE_MS)
    assert frames.run("b.selection") == [{"text/plain": "[33]"}]

    frames.run("b.selection = None; b.nodes.set_colors('#f00').set_sizes(14)")
    b.until("nodes[5].color === '#ff0000'")
    assert b.pixels_at([5]) == [[255, 0, 0]]
    assert frames.refused(0) == frames.refused(1) == set()
    frames.run("a.close()")


def test_a_view_is_not_at_rest_while_an_emphasis_is_about_to_come_or_go(frames):
    frames.run("gi.draw(nx.path_graph(6), layout='circos', node_color='#f00', node_size=14)")
    picture = Picture(frames.book, inside=frames.body(0))
    plot = picture.root.locator(".graphink-plot")
    picture.point_at(*picture.place(0))
    picture.finish()
    assert plot.get_attribute("data-emphasis") == "hover"
    assert picture.pixels_at([3]) == [[255, 0, 0]]
    assert plot.get_attribute("data-emphasis") is None


@pytest.mark.parametrize("workers", WORKERS)
def test_layouts_measures_and_the_raster_need_no_worker(frames, workers):
    code = "gi.draw(nx.barbell_graph(110, 2), node_color='community', height=300)"
    frames.run(code, workers)
    picture = Picture(frames.book, inside=frames.body(0))
    expect(picture.failure).to_have_count(0)
    assert picture.painters() == {"raster"}
    assert "community" in picture.texts("furniture")
    assert len(picture.screenshot().crop((0, 0, 600, 300)).getcolors(1 << 24)) > 100
    assert frames.refused(0) == ({"worker-src"} if "policy" in workers else set())


def test_the_theme_follows_what_is_behind_the_view(frames):
    frames.run("gi.draw(nx.path_graph(3), height=200)")
    view = Picture(frames.book, inside=frames.body(0)).root
    expect(view).to_have_css("background-color", "rgb(255, 255, 255)")
    frames.body(0).evaluate(DARK_EDITOR)
    expect(view).to_have_css("color", "rgb(232, 234, 237)")
    # VS Code puts widgets on white in every theme, unless the user's style sheet undoes that.
    frames.body(0).evaluate("body => { body.style.background = 'white'; }")
    expect(view).to_have_css("background-color", "rgb(255, 255, 255)")
