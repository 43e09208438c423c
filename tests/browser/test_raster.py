"""Graphs past Cytoscape's budget, and the handovers between it and the raster."""

import networkx as nx
import pytest
from picture import FORBID_WORKERS, Picture, strays
from PIL import ImageChops
from playwright.sync_api import expect

import graphink as gi

# The red node, 1890, is near the middle. There are enough edges to need the worker.
GRID = """
import graphink as gi, networkx as nx
G = nx.convert_node_labels_to_integers(nx.grid_2d_graph(60, 60))
view = gi.draw(
    G, layout={node: divmod(node, 60) for node in G}, legend=LEGEND, title="A grid",
    node_color=gi.qualitative([str(node == 1890) for node in G], COLORS), node_size=5, node_alpha=1,
    node_label=False, edge_color="#00a000",
)
view
"""
COLORS = {"False": "#0000ff", "True": "#ff0000"}
WHITE = (255, 255, 255)


# Large enough for the raster to paint the first frame, and small enough for Cytoscape to take over.
def specimen(legend):
    G = nx.MultiDiGraph(nx.grid_2d_graph(10, 6).edges)
    G.add_edges_from([((0, 0), (0, 0)), ((1, 1), (2, 2)), ((1, 1), (2, 2)), ((3, 0), (7, 5))])
    for x, y in G:
        G.nodes[x, y].update(kind="abc"[(x + y) % 3], rank=x * y)
    return gi.draw(
        G,
        layout={(x, y): (x + y % 3 / 7, y + x % 4 / 9) for x, y in G},
        legend=legend,
        node_color="kind",
        node_shape="kind",
        node_size=gi.sequential("rank", out_range=(12, 26)),
        node_label=False,
        edge_color="#444444",
        edge_size=2,
        edge_alpha=0.8,
    )


# At two pixels to the CSS pixel, a colour may lie this far, out of 255, outside the range of the
# other picture's colours within 2 pixels. A few pixels, of two million, may stray further.
TOLERANCE = 64
MOST_STRAYS = 50

WATCH_PAINTS = """() => {
  const isWatching = 'paints' in window;
  window.paints = [];
  if (isWatching) return;
  const put = CanvasRenderingContext2D.prototype.putImageData;
  CanvasRenderingContext2D.prototype.putImageData = function (...parts) {
    paints.push(this.canvas.className?.replace('graphink-', ''));
    put.apply(this, parts);
  };
}"""

# Notes how many painters can be seen in each frame.
WATCH_FRAMES = """root => {
  window.seen = new Set();
  const look = () => {
    seen.add(2 - root.querySelectorAll('.graphink-unseen').length);
    if (root.isConnected) requestAnimationFrame(look);
  };
  look();
}"""


def draw_grid(book, legend=False):
    book.run(f"LEGEND, COLORS = {legend!r}, {COLORS!r}" + GRID)
    return Picture(book)


def red_node(picture):
    """The middle of the red pixels. A legend's red, to the left or above, is left out."""
    image = picture.screenshot()
    red, green, _ = image.split()
    mask = ImageChops.subtract(red, green).point(lambda lead: 255 * (lead > 200))
    mask.paste(0, (0, 0, 200, mask.height))
    mask.paste(0, (0, 0, mask.width, 120))
    left, top, right, bottom = mask.getbbox()
    assert max(right - left, bottom - top) < 20, "The node is drawn in two places."
    return (left + right) / 2, (top + bottom) / 2


def paints(book):
    return book.page.evaluate("paints.splice(0)")


@pytest.mark.parametrize("legend", ["left", "top"])
def test_the_three_painters_agree(beside_svg, legend):
    picture, path = beside_svg(specimen(legend))
    cytoscape, raster, svg = picture.three_ways(path)
    for pair in [(raster, svg), (cytoscape, svg), (raster, cytoscape)]:
        assert strays(*pair, TOLERANCE) <= MOST_STRAYS


@pytest.mark.parametrize("legend", ["left", "top"])
@pytest.mark.shared_kernel
def test_hover_drag_and_zoom_on_a_raster(book, legend):
    picture = draw_grid(book, legend)
    assert picture.painters() == {"raster"}
    x, y = red_node(picture)
    book.page.evaluate(WATCH_PAINTS)

    page_x, page_y = picture.point_at(x, y)
    expect(picture.tooltip).to_contain_text("1890")
    assert paints(book) == []

    book.page.mouse.down()
    book.page.mouse.move(page_x + 40, page_y + 31, steps=8)
    picture.finish()
    assert picture.painters() == {"raster", "cytoscape"}
    assert picture.held() == [1, 4]
    assert paints(book) == ["edges", "nodes"]
    assert book.screenshot(picture.root).getpixel((x, y)) == WHITE
    book.page.mouse.up()
    assert red_node(picture) == pytest.approx((x + 40, y + 31), abs=1.5)
    assert picture.painters() == {"raster"}
    assert picture.camera() == [1, 0, 0]

    picture.root.evaluate(WATCH_FRAMES)
    picture.point_at(x + 40, y + 31)
    book.page.keyboard.down("Control")
    for _ in range(7):
        book.page.mouse.wheel(0, -100)
    book.page.keyboard.up("Control")
    picture.finish()
    assert picture.painters() == {"cytoscape"}
    assert 20 < picture.held()[0] < 500
    assert red_node(picture) == pytest.approx(picture.place(1890), abs=1.5)

    picture.root.get_by_label("Fit to view").click()
    assert red_node(picture) == pytest.approx((x + 40, y + 31), abs=1.5)
    assert picture.painters() == {"raster"}
    assert picture.held()[0] == 0
    assert book.page.evaluate("[...seen]") == [1]
    assert book.errors == []


@pytest.mark.own_page
def test_restyling_and_panning_where_workers_are_forbidden(book):
    book.page.evaluate(FORBID_WORKERS)
    picture = draw_grid(book)
    x, y = red_node(picture)
    book.page.evaluate(WATCH_PAINTS)

    page_x, page_y = picture.point_at(60, 300)
    book.page.mouse.down()
    book.page.mouse.move(page_x + 50, page_y + 20, steps=5)
    book.page.mouse.up()
    _, right, down = picture.camera()
    assert right > 30
    assert red_node(picture) == pytest.approx((x + right, y + down), abs=1)

    paints(book)
    book.run("view.nodes.set_colors('#ff00ff');")
    book.page.wait_for_function("paints.length > 0")
    assert picture.screenshot().getpixel((x + right, y + down)) == (255, 0, 255)
    assert paints(book) == ["nodes"]
    assert book.errors == []
