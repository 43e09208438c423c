"""The view by keyboard, by touch and by screen reader, and in little or much room."""

from pathlib import Path

import pytest
from picture import Picture
from playwright.sync_api import expect

AXE = Path(__file__).parents[2] / "node_modules/axe-core/axe.min.js"

AUDIT = """async root => (await axe.run(root)).violations
  .filter(({ impact }) => ['serious', 'critical'].includes(impact))
  .flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html} ${node.failureSummary}`))"""

CELLS = """({ content }) =>
  content.widgets.map(({ model }) => [model.type, model.sharedModel.getSource()])"""

CLIPPED = """root => {
  const view = root.getBoundingClientRect();
  return [...root.querySelectorAll('button, select, input')].filter(control => {
    const { left, right, top, bottom } = control.getBoundingClientRect();
    return control.checkVisibility() &&
      (left < view.left || right > view.right || top < view.top || bottom > view.bottom);
  }).map(control => control.outerHTML);
}"""

FITTED = [1, 0, 0]
KARATE = "nx.karate_club_graph(), node_color='club', node_size='degree'"
GRID = "nx.grid_2d_graph(40, 40), layout={(x, y): (x, y) for x in range(40) for y in range(40)}"


def draw(book, arguments, height=400):
    book.run(
        f"import graphink as gi, networkx as nx\nview = gi.draw({arguments}, height={height})\nview"
    )
    picture = Picture(book)
    picture.root.scroll_into_view_if_needed()
    return picture


def press(picture, *keys):
    for key in keys:
        picture.page.keyboard.press(key)
    picture.finish()


def top(picture):
    return picture.root.bounding_box()["y"]


def selection_becomes(book, nodes):
    return any(book.run("sorted(view.selection)") == repr(nodes) for _ in range(20))


@pytest.mark.shared_kernel
def test_keys_steer_walk_and_stay_out_of_the_notebook(book):
    picture = draw(book, KARATE)
    plot, speech = picture.root.get_by_role("application"), picture.root.locator(".graphink-speech")
    expect(plot).to_have_accessible_name("An undirected network of 34 nodes and 78 edges.")
    summary = picture.root.locator(".graphink-summary")
    expect(summary).to_contain_text("colour shows club: Mr. Hi (17 nodes), Officer (17 nodes).")
    expect(summary).to_contain_text("Node size shows degree: a scale marked from")

    cells = book.evaluate(CELLS)
    book.page.mouse.click(*picture.point_at(70, 8))
    expect(plot).to_be_focused()
    press(picture, *"ddam", "ArrowLeft", "ArrowDown")
    assert picture.camera() == [1, 50, -50]
    press(picture, "+", "+", "-")
    assert picture.camera()[0] == pytest.approx(1.6)
    press(picture, "0")
    assert picture.camera() == FITTED

    press(picture, "n", "n", "p")
    expect(speech).to_contain_text("33, node 1 of 34. 17 neighbours.")
    expect(picture.tooltip).to_contain_text("Officer")
    press(picture, "Enter", "j", "j", "k")
    expect(speech).to_contain_text("32, neighbour 1 of 17 of 33.")
    press(picture, "Space")
    expect(speech).to_have_text("Selected 32. 2 nodes selected.")

    press(picture, "Tab", *"ddam")
    expect(picture.root.get_by_role("button", name="Find a node")).to_be_focused()
    picture.root.get_by_role("button", name="Find a node").click()
    press(picture, *"ddam")
    expect(picture.root.locator("input:focus")).to_have_value("ddam")
    for _ in range(80):
        if picture.root.locator(":focus").count() > 0:
            book.page.keyboard.press("Tab")
    expect(picture.root.locator(":focus")).to_have_count(0)
    assert book.evaluate(CELLS) == cells
    assert selection_becomes(book, [32, 33])

    picture = draw(book, GRID)
    assert picture.painters() == {"raster"}
    picture.root.get_by_role("application").focus()
    press(picture, "+", "n", "j", "Enter")
    expect(picture.root.locator(".graphink-speech")).to_contain_text("Selected (1, 2).")
    box, tip = picture.root.bounding_box(), picture.tooltip.bounding_box()
    assert box["y"] < tip["y"] < box["y"] + box["height"] - tip["height"]
    assert selection_becomes(book, [(1, 2)])

    draw(book, "nx.path_graph(2)").root.get_by_role("application").focus()
    count = len(book.evaluate(CELLS))
    book.page.keyboard.press("Shift+Enter")
    book.page.wait_for_function(
        "count => jupyterapp.shell.currentWidget.content.widgets.length > count", arg=count
    )
    # The cell has run again, and draws a new view.
    book.run("pass")
    Picture(book, -3)
    assert book.errors == []


@pytest.mark.own_page
def test_scrolling_stays_scrolling_by_wheel_and_by_finger(book):
    book.run("print('\\n' * 60)")
    picture, page = draw(book, KARATE), book.page

    # The page moves under a pointer that has clicked the picture and never left it.
    page.mouse.click(*picture.point_at(70, 200))
    book.evaluate("panel => panel.content.outerNode.scrollBy(0, 30)")
    before = top(picture)
    page.mouse.wheel(0, 40)
    expect(picture.root.locator(".graphink-hint")).to_have_css("opacity", "1")
    assert top(picture) < before
    assert picture.camera() == FITTED
    page.mouse.move(0, 0)

    screen = page.context.new_cdp_session(page)
    screen.send("Emulation.setTouchEmulationEnabled", {"enabled": True, "maxTouchPoints": 2})

    def touch(*fingers, steps=6):
        """Each finger is (x, y, right, down) in the view."""
        box = picture.root.bounding_box()
        for step in range(steps + 1):
            share = step / (steps or 1)
            points = [
                {"x": box["x"] + x + right * share, "y": box["y"] + y + down * share}
                for x, y, right, down in fingers
            ]
            kind = "touchMove" if step else "touchStart"
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        # A finger that rests before it lifts does not fling the page.
        page.wait_for_timeout(200 if steps else 0)
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        picture.finish()

    before = top(picture)
    touch((70, 8, 0, 60))
    assert top(picture) > before + 20
    assert picture.camera() == FITTED

    before = top(picture)
    touch((400, 200, -60, 0), (480, 200, 60, 0))
    assert picture.camera()[0] > 1.5
    picture.root.get_by_role("application").press("0")
    picture.finish()
    touch((*picture.place(0), 0, 0), steps=0)
    expect(picture.tooltip).to_contain_text("Mr. Hi")
    touch((70, 8, 0, 60))
    assert picture.camera()[2] > 20
    assert top(picture) == pytest.approx(before, abs=2)
    assert book.errors == []


@pytest.mark.shared_kernel
def test_room_motion_and_audit(book, request):
    page = book.page
    request.addfinalizer(lambda: page.emulate_media(reduced_motion="null"))
    picture = draw(book, KARATE, height=500)
    home, place = picture.root.bounding_box(), picture.place(0)
    full = picture.root.get_by_role("button", name="Full screen")
    full.click()
    expect(full).to_have_attribute("aria-pressed", "true")
    picture.until("height > 500")
    picture.finish()
    assert picture.place(0) != pytest.approx(place, abs=5)
    full.click()
    picture.until("height === 500")
    picture.finish()
    assert picture.root.bounding_box() == pytest.approx(home, abs=1)
    assert picture.place(0) == pytest.approx(place, abs=0.5)

    page.emulate_media(reduced_motion="reduce")
    toolbar = picture.root.get_by_role("group", name="Picture controls")
    expect(toolbar).to_have_css("transition-duration", "0s")

    page.evaluate(AXE.read_text(encoding="utf-8"))

    def problems():
        picture.finish()
        return picture.root.evaluate(AUDIT)

    for theme in ("light", "dark"):
        book.set_theme(theme)
        found = problems()
        picture.root.get_by_role("application").focus()
        press(picture, "n", "Enter")
        expect(picture.root.locator(".graphink-card")).to_be_visible()
        found += problems()
        picture.root.get_by_role("button", name="Find a node").click()
        press(picture, "1")
        found += problems()
        press(picture, "Escape")
        style = toolbar.get_by_role("button", name="Style")
        style.click()
        expect(style).to_have_attribute("aria-expanded", "true")
        found += problems()
        style.click()
        assert found == []

    picture = draw(book, KARATE + ", title='Karate'", height=160)
    picture.root.evaluate("root => root.style.width = '320px'")
    picture.until("width === 320")
    picture.root.get_by_role("button", name="Download").click()
    assert picture.root.evaluate(CLIPPED) == []
    assert book.errors == []
