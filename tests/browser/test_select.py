"""Selecting with the real mouse, and what the kernel learns of it."""

import pytest
from picture import PATIENCE_MS, Picture
from playwright.sync_api import expect

# Node (x, y) is at x, y. A side of 30 is painted by the raster.
GRID = """
import graphink as gi, networkx as nx, ipywidgets
def grid(G):
    return gi.draw(G, layout={node: node for node in G}, node_label=False, height=300)
G = nx.grid_2d_graph(%d, %d)
view, clicks = grid(G), []
view.on_click(clicks.append)
"""


def expect_emphasis(picture, name):
    plot = picture.root.locator(".graphink-plot")
    if name is None:
        expect(picture.root.locator(".graphink-emphasis")).to_have_count(0, timeout=PATIENCE_MS)
    else:
        expect(plot).to_have_attribute("data-emphasis", name, timeout=PATIENCE_MS)


def trace(picture, points, key=None):
    """Press at the first point and let go at the last, with `key` held."""
    page = picture.page
    picture.point_at(*points[0])
    if key:
        page.keyboard.down(key)
    page.mouse.down()
    for point in points[1:]:
        picture.point_at(*point)
    page.mouse.up()
    if key:
        page.keyboard.up(key)


def grid_places(picture, side):
    """Where a place of the grid is in the view, from the extent of its ink."""
    image = picture.screenshot().convert("L").point(lambda value: 255 * (value < 200))
    left, _, right, bottom = image.getbbox()
    radius = picture.nodes()[0]["size"] / 2 if side < 10 else 1
    step = (right - left - 2 * radius) / (side - 1)
    return lambda x, y: (left + radius + x * step, bottom - radius - y * step)


@pytest.mark.parametrize("side", [4, 30])
@pytest.mark.shared_kernel
def test_click_box_and_lasso(book, side):
    book.run(GRID % (side, side) + "view.nodes.set_sizes(4); view")
    picture = Picture(book)
    assert picture.painters() == {"cytoscape" if side == 4 else "raster"}
    at, camera = grid_places(picture, side), picture.camera()

    trace(picture, [at(1, 1)])
    trace(picture, [at(2, 1)], "Shift")
    trace(picture, [at(3, 3)], "Shift")
    trace(picture, [at(1, 1)], "Shift")
    clicks = [(1, 1), (2, 1), (3, 3), (1, 1)]
    book.expect_value("view.selection, clicks", f"[(2, 1), (3, 3)] {clicks}")

    trace(picture, [at(1.5, 0.5), at(-0.5, -0.5)], "Shift")
    book.expect_value("view.selection", [(0, 0), (1, 0), (2, 1), (3, 3)])

    trace(picture, [at(0.5, 0.5), at(3, 0.5), at(0.5, 3)], "Alt")
    book.expect_value("view.selection", [(1, 1), (1, 2), (2, 1)])

    picture.point_at(100, 100)
    picture.root.get_by_role("button", name="Lasso").click()
    trace(picture, [at(1.5, 1.5), at(3, 1.5), at(1.5, 3)])
    book.expect_value("view.selection", [(2, 2)])
    assert picture.camera() == camera

    trace(picture, [at(-3 * side / 10, 1)])
    book.expect_value("view.selection", [])
    assert book.errors == []


@pytest.mark.shared_kernel
def test_one_view_twice_and_linked_views(book):
    book.run(GRID % (4, 4) + "other = grid(G.subgraph([(1, 1), (1, 2), (2, 2)]))")
    book.run("link = gi.link(view, other); ipywidgets.HBox([view, view, other])")
    boxes = book.output().locator(".widget-hbox > *")
    first, twin, other = (Picture(book, inside=boxes.nth(index)) for index in range(3))

    first.point_at(*first.place(5))
    expect_emphasis(other, "hover")
    trace(first, [first.place(5)])
    book.page.mouse.move(0, 0)
    for picture in (twin, other):
        expect_emphasis(picture, "selection")
    book.expect_value("other.selection", [(1, 1)])

    first.point_at(100, 100)
    first.root.get_by_role("button", name="Zoom in").click()
    other.until("Math.abs(zoom - 1.6) < 1e-9")
    other.point_at(100, 100)
    other.root.get_by_role("button", name="Fit to view").click()
    first.until("zoom === 1")

    book.run("link.unlink(); view.selection = []")
    expect_emphasis(twin, None)
    expect_emphasis(other, "selection")

    # A restyle and a selection that arrive while the output is hidden.
    hide = "(panel, hidden) => { panel.content.widgets[2].outputHidden = hidden; }"
    book.evaluate(hide, True)
    expect(first.root).to_be_hidden()
    book.run("view.nodes.set_colors('red'); view.selection = (0, 0)")
    book.evaluate(hide, False)
    first.root.scroll_into_view_if_needed()
    for picture in (first, twin):
        expect_emphasis(picture, "selection")
        picture.until("nodes[0].color === '#ff0000'")

    book.run("@view.on_click\ndef broken(node):\n    raise KeyError('<b>no</b>')")
    trace(twin, [twin.place(6)])
    trouble = book.page.locator(".graphink-trouble")
    expect(trouble.first).to_contain_text("KeyError: '<b>no</b>'", timeout=PATIENCE_MS)
    expect(trouble.first).to_contain_text("in broken")
    trouble.first.get_by_role("button", name="Dismiss the error").click()
    expect(trouble).to_have_count(0)
    assert book.errors == []


@pytest.mark.shared_kernel
def test_200_000_nodes_reach_the_kernel_whole(book):
    book.run(
        "import graphink as gi, networkx as nx\n"
        "G = nx.empty_graph(200_000)\n"
        "view = gi.draw(G, layout={node: divmod(node, 500) for node in G}, height=300)\n"
        "view"
    )
    picture = Picture(book)
    width = picture.root.bounding_box()["width"]
    trace(picture, [(100, 298), (width - 100, 1)], "Shift")
    book.expect_value("view.selection == list(G)", True)
    assert book.errors == []
