"""The view in a real JupyterLab. Each test costs a page and a kernel, so each checks a lot."""

import json

import pytest
from picture import FORBID_WORKERS, PATIENCE_MS, Picture, rgb
from playwright.sync_api import expect

IMPORTS = "import json, graphink as gi, networkx as nx\n"

LES_MISERABLES = """
G = nx.les_miserables_graph()
view = gi.draw(G, node_color="community", node_size="degree", edge_size="weight")
view
"""
VALJEAN = 10

# A blob's worker is a separate script, so this sees what started and whether it answered.
WATCH_WORKERS = """
window.answers = 0;
window.Worker = class extends Worker {
  constructor(address, options) {
    super(address, options);
    if (options?.name === 'graphink') this.addEventListener('message', () => window.answers++);
  }
};
"""

# With no cell, whose long output would scroll the view away and so free it.
PRINTED = """async ({ sessionContext }, code) => {
  let text = '';
  const request = sessionContext.session.kernel.requestExecute({ code });
  request.onIOPub = ({ content }) => { text += content.text ?? ''; };
  await request.done;
  return text;
}"""


def ask(book, expression):
    return json.loads(book.evaluate(PRINTED, f"print(json.dumps({expression}))"))


def draw(book, code):
    book.run(IMPORTS + code)
    return Picture(book)


def positions(picture):
    return [node["position"] for node in picture.nodes()]


def assert_same_as_engine(book, picture):
    for target, drawn in [("nodes", picture.nodes()), ("edges", picture.edges())]:
        colors, sizes = ask(book, f"[view.{target}.values(name) for name in ('color', 'size')]")
        assert [element["color"] for element in drawn] == [rgb(color) for color in colors]
        assert [element["size"] for element in drawn] == pytest.approx(sizes)

    # The page scales and shifts the layout to fit, and turns y downwards.
    expected = ask(book, "[list(view.positions[node]) for node in G]")
    for axis, sign in [(0, 1), (1, -1)]:
        on_screen = normalized([point[axis] for point in positions(picture)])
        assert on_screen == pytest.approx(normalized([sign * p[axis] for p in expected]), abs=1e-9)


def normalized(values):
    low, high = min(values), max(values)
    return [(value - low) / (high - low) for value in values]


@pytest.mark.own_page
def test_les_miserables_is_drawn_restyled_reloaded_and_reopened(book):
    book.page.add_init_script(WATCH_WORKERS)
    picture = draw(book, LES_MISERABLES)
    colors = [rgb(color) for color in ask(book, "view.nodes.values('color')")]
    assert picture.pixels_at([VALJEAN]) == [colors[VALJEAN]]
    painted = {color for _, color in picture.screenshot().getcolors(1 << 24)}
    assert painted >= set(map(tuple, colors))
    assert "Valjean" in picture.texts("labels")
    assert {"community", "degree", "weight"} <= set(picture.texts("furniture"))
    assert_same_as_engine(book, picture)

    picture.point_at(*picture.place(VALJEAN))
    expect(picture.tooltip).to_contain_text("Valjean")
    expect(picture.tooltip).to_contain_text("degree36")

    picture.root.get_by_label("Zoom in").click()
    camera, places = picture.camera(), positions(picture)
    assert camera[0] > 1
    book.run("view.nodes.set_colors('#ff0000').set_sizes(14);")
    picture.until("nodes[0].size === nodes[10].size")
    assert picture.pixels_at([VALJEAN]) == [[255, 0, 0]]
    assert picture.camera() == camera
    assert positions(picture) == places

    # The stored Figure is red, so blue nodes mean that the widget is live again.
    book.reload()
    book.run("view.nodes.set_colors('#0000ff').labels.set_colors('community');")
    Picture(book, 0).until(f"nodes[{VALJEAN}].color === '#0000ff'")
    assert Picture(book, 0).pixels_at([VALJEAN]) == [[0, 0, 255]]

    book.save()
    book.shut_down_kernel()
    book.open()
    stored = Picture(book, 0)
    assert stored.pixels_at([VALJEAN]) == [[0, 0, 255]]
    # The communities were found by a worker that the extension's own bundle started.
    assert book.page.evaluate("answers") > 0
    stored.point_at(*stored.place(VALJEAN))
    expect(stored.tooltip).to_contain_text("Valjean")
    assert book.errors == []


@pytest.mark.shared_kernel
def test_pointer_wheel_and_theme(book):
    book.run("print('\\n' * 30)")
    picture = draw(
        book,
        """
G = nx.MultiDiGraph([("a", "b"), ("b", "c"), ("b", "c"), ("c", "b"), ("c", "c"), ("c", "d")])
G.nodes["a"]["note"] = "<img src=x>"
G.edges["a", "b", 0]["kind"] = "first"
layout = {"a": (0, 0), "b": (2, 1), "c": (4, 0), "d": (6, 3)}
view = gi.draw(G, layout=layout, title="Four stops", height=400)
view
""",
    )
    (ax, ay), (bx, by) = picture.place(0), picture.place(1)
    picture.point_at(ax, ay)
    expect(picture.tooltip).to_contain_text("<img src=x>")
    picture.point_at((ax + bx) / 2, (ay + by) / 2)
    expect(picture.tooltip).to_have_text("a → bkindfirst")

    book.page.mouse.wheel(0, -60)
    expect(picture.root.locator(".graphink-hint")).to_have_css("opacity", "1")
    assert picture.camera() == [1, 0, 0]

    # The wheel has scrolled the page under Cytoscape.
    picture.drag(1, -20, -20)
    picture.drag(1, 60, -30)
    assert picture.place(1) == pytest.approx([bx + 40, by - 50], abs=1)
    x, y = ask(book, "list(view.positions['b'])")
    assert x > 2
    assert y > 1
    assert_same_as_engine(book, picture)
    assert picture.place(1) == pytest.approx([bx + 40, by - 50], abs=1)

    picture.point_at(300, 100)
    book.page.mouse.down()
    book.page.mouse.up()
    book.page.mouse.wheel(0, -100)
    picture.until("zoom > 1")
    picture.root.get_by_label("Fit to view").click()
    assert picture.camera() == [1, 0, 0]

    assert picture.screenshot().getpixel((3, 3)) == (255, 255, 255)
    book.set_theme("dark")
    expect(picture.root).to_have_css("background-color", "rgb(17, 17, 17)")
    assert picture.screenshot().getpixel((3, 3)) == (17, 17, 17)
    title = picture.root.locator(".graphink-furniture text", has_text="Four stops")
    expect(title).to_have_css("fill", "rgb(232, 234, 237)")
    assert book.errors == []


@pytest.mark.own_page
def test_tiny_graphs_failures_and_awkward_hosts(book):
    empty = draw(book, "gi.draw(nx.Graph(), height=200)")
    expect(empty.failure).to_have_count(0)
    assert empty.nodes() == []

    single = draw(book, "view = gi.draw(nx.empty_graph(1), node_color='#008000', height=200); view")
    assert single.pixels_at([0]) == [[0, 128, 0]]

    book.run("good = view._nodes_color; view._nodes_color = b'damaged on the way'")
    expect(single.failure).to_contain_text("graphink could not draw this picture")
    book.run("view._nodes_color = good")
    expect(single.failure).to_have_count(0)

    book.run("display({'application/vnd.graphink+json': {'figure': {'version': 99}}}, raw=True)")
    expect(Picture(book).failure).to_contain_text("99")

    book.run(
        "import ipywidgets as w; hidden = gi.draw(nx.path_graph(3), node_color='#0000ff')\n"
        "tabs = w.Tab([w.Label('first'), hidden]); tabs"
    )
    expect(book.output().locator(".graphink-view")).to_be_attached(timeout=PATIENCE_MS)
    book.run("tabs.selected_index = 1")
    book.output(-2).scroll_into_view_if_needed()
    assert Picture(book, -2).pixels_at([0, 2]) == [[0, 0, 255]] * 2

    book.page.evaluate(FORBID_WORKERS)
    karate = draw(book, "G = nx.karate_club_graph(); view = gi.draw(G, node_color='club'); view")
    assert_same_as_engine(book, karate)
    assert book.errors == []
