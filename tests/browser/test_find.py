"""Hover, search, details, focus and the legends' controls, with the real mouse and keyboard."""

import pytest
from picture import Picture
from playwright.sync_api import expect

# Node n is in column n // SIDE and row n % SIDE. Two of the three teams have the same colour.
GRID = """
import graphink as gi, networkx as nx
G = nx.convert_node_labels_to_integers(nx.grid_2d_graph(SIDE, SIDE))
for n in G:
    G.nodes[n].update(team=["owls", "bats", "cats"][n % 3], name=f"N{n}")
G.nodes[MIDDLE]["name"] = "Zoë <b>"
for a, b in G.edges:
    G.edges[a, b]["load"] = 100 if b - a == 1 else 0
teams = gi.qualitative("team", {"owls": "#2060ff", "bats": "#2060ff", "cats": "#ff3000"})
gi.draw(
    G, layout={n: divmod(n, SIDE) for n in G}, node_label="name", node_color=teams,
    node_size=SIZE, node_alpha=1, edge_color=gi.sequential("load"),
)
"""

# Where the raster has a node: its canvas of nodes is inked from the first node to the last.
INKED = """canvas => {
  const { width, height } = canvas;
  const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
  const box = [width, height, 0, 0];
  for (let at = 0; at < width * height; at++) {
    if (data[4 * at + 3] < 128) continue;
    const [x, y] = [at % width, Math.floor(at / width)];
    box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y),
      Math.max(box[2], x + 1), Math.max(box[3], y + 1));
  }
  return box;
}"""


class Grid(Picture):
    def __init__(self, book, side):
        self.side, self.middle, size = side, side * side // 2, 18 if side < 10 else 4
        book.run(f"SIDE, MIDDLE, SIZE = {side}, {self.middle}, {size}" + GRID)
        super().__init__(book)
        self.plot = self.root.locator(".graphink-plot")
        self.card = self.root.locator(".graphink-card")
        self.banner = self.root.locator(".graphink-banner")
        self.names = self.root.locator(".graphink-emphasis text")
        if side < 10:
            self.centre, beside = self.place(self.middle), self.place(self.middle + side)
            self.step = beside[0] - self.centre[0]
        else:
            left, top, right, bottom = self.root.locator("canvas.graphink-nodes").evaluate(INKED)
            self.centre = (left + right) / 2, (top + bottom) / 2
            self.step = (right - left - size) / (side - 1)

    def button(self, name):
        return self.root.get_by_role("button", name=name, exact=True)

    def expect_emphasis(self, name):
        if name:
            expect(self.plot).to_have_attribute("data-emphasis", name)
        else:
            expect(self.root.locator(".graphink-emphasis")).to_have_count(0)


def hover(grid):
    grid.point_at(*grid.centre)
    grid.expect_emphasis("hover")
    around = {f"N{grid.middle + step}" for step in (-1, 1, -grid.side, grid.side)}
    names = set(grid.names.all_text_contents())
    assert {"Zoë <b>"} < names <= {"Zoë <b>", *around}
    grid.page.mouse.move(0, 0)
    grid.expect_emphasis(None)


def isolate(grid):
    counts = [len(range(team, grid.side**2, 3)) for team in range(3)]
    grid.button("Isolate owls").click()
    expect(grid.banner).to_contain_text(f"{counts[0]:,} nodes")
    grid.expect_emphasis("legend")
    names = [name for name in grid.names.all_text_contents() if name.startswith("N")]
    assert {int(name[1:]) % 3 for name in names} == {0}
    grid.button("Isolate cats").click(modifiers=["Shift"])
    expect(grid.banner).to_contain_text(f"{counts[0] + counts[2]:,} nodes")
    grid.button("Isolate bats").click()
    expect(grid.button("Isolate owls")).to_have_attribute("aria-pressed", "false")
    grid.button("Isolate bats").click()
    grid.expect_emphasis(None)


def pick_range(grid):
    bar, mouse = grid.root.locator(".graphink-range").bounding_box(), grid.page.mouse
    mouse.move(bar["x"] + 5, bar["y"] + bar["height"] / 2)
    mouse.down()
    mouse.move(bar["x"] + 5, bar["y"] - 20, steps=3)
    mouse.up()
    expect(grid.banner).to_contain_text(f"{grid.side * (grid.side - 1):,} edges")
    grid.expect_emphasis("legend")
    grid.page.keyboard.press("Escape")
    grid.expect_emphasis(None)


def click_after_scrolling(grid):
    before = grid.root.bounding_box()["y"]
    grid.page.mouse.move(20 + grid.root.bounding_box()["x"], before - 40)
    grid.page.mouse.wheel(0, 120)
    grid.page.wait_for_function(
        "([root, y]) => root.getBoundingClientRect().y < y - 100",
        arg=[grid.root.element_handle(), before],
    )
    x, y = grid.centre
    grid.page.mouse.click(*grid.point_at(x + grid.step / 2, y))
    expect(grid.card).to_contain_text(f"N{grid.middle + grid.side}")
    expect(grid.card).to_contain_text("load0")
    grid.page.mouse.click(*grid.point_at(x - grid.step, y))
    expect(grid.card).to_have_accessible_name(f"Details of N{grid.middle - grid.side}")
    expect(grid.card).to_contain_text("4 neighbours")
    grid.page.keyboard.press("Escape")
    expect(grid.card).to_have_count(0)


def focus(grid):
    fitted = grid.camera()
    for leave in (grid.button("Back").click, lambda: grid.page.keyboard.press("Escape")):
        grid.page.mouse.dblclick(*grid.point_at(*grid.centre))
        expect(grid.banner).to_contain_text("Zoë <b> and 4 neighbours")
        grid.page.mouse.move(0, 0)
        grid.until("zoom > 1.2")
        grid.expect_emphasis("focus")
        leave()
        expect(grid.banner).to_have_count(0)
        grid.page.mouse.move(0, 0)
        grid.expect_emphasis(None)
        grid.finish()
        assert grid.camera() == pytest.approx(fitted, abs=1e-6)


def search(grid):
    keyboard = grid.page.keyboard
    grid.button("Find a node").click()
    keyboard.type("ZOE")
    expect(grid.root.get_by_role("listbox").get_by_role("option")).to_have_text(
        [f"Zoë <b>{grid.middle}"]
    )
    keyboard.press("Enter")
    expect(grid.card).to_have_accessible_name("Details of Zoë <b>")
    grid.button(f"N{grid.middle + 1}").click()
    expect(grid.card).to_have_accessible_name(f"Details of N{grid.middle + 1}")
    grid.button("Find a node").click()
    keyboard.type("3")
    keyboard.press("Enter")
    expect(grid.card).to_have_accessible_name("Details of N3")
    grid.until("zoom > 1.2")


@pytest.mark.parametrize(("side", "painter"), [(7, "cytoscape"), (31, "raster")])
@pytest.mark.shared_kernel
def test_the_picture_answers_questions(book, side, painter):
    grid = Grid(book, side)
    assert grid.painters() == {painter}
    for question in (hover, isolate, pick_range, click_after_scrolling, focus, search):
        question(grid)
    assert book.errors == []
