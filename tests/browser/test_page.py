"""An exported HTML page, opened from a file with the network off, and the download menu."""

import networkx as nx
import pytest
from picture import Picture, strays
from PIL import Image
from playwright.sync_api import expect

import graphink as gi

MARKUP = "</script></noscript></title><!--<img src=x onerror=hit=1>\"'&amp;]]>"
# Text is smoothed differently at each resolution, so a colour may be this far out, of 255.
TOLERANCE = 90
MOST_STRAYS = 25


def marked_up():
    graph = nx.Graph()
    graph.add_node("<b>a</b>", **{"<i>name</i>": f"{MARKUP}\u2028", "side": "<u>x</u>"})
    graph.add_edge("<b>a</b>", "</script>", note="<!--")
    return gi.draw(
        graph,
        node_color=gi.qualitative("side", cmap="Set2", title="<s>legend</s>"),
        node_label_font=f"{MARKUP}; background: url(x)",
        edge_label="note",
        title=MARKUP,
        description=f"<p>{MARKUP}",
    )


def test_markup_stays_text_and_nothing_is_fetched(publish):
    site = publish(marked_up())
    picture, page = Picture(site), site.page
    assert page.title() == MARKUP
    assert set(picture.texts("labels")) == {"<b>a</b>", "</script>", "<!--"}
    assert {MARKUP, f"<p>{MARKUP}", "<s>legend</s>", "<u>x</u>"} <= set(picture.texts("furniture"))
    picture.point_at(*picture.place(0))
    expect(picture.tooltip).to_contain_text("<i>name</i>")
    assert f"{MARKUP}\u2028" in picture.tooltip.text_content()
    assert page.locator("img, b, i, u, s, p").count() == 0
    site.check_quiet()

    page.evaluate(
        "document.body.append(Object.assign(document.createElement('script'), {text: 'hit = 1'}))"
    )
    assert page.evaluate("window.hit") is None


def test_a_still_shows_without_scripts(publish):
    site = publish(marked_up(), java_script_enabled=False)
    expect(site.page.get_by_role("img")).to_be_visible()
    assert {MARKUP, "</script>"} <= set(site.page.locator("svg text").all_text_contents())
    assert site.page.locator("img, b, i, u, s, p").count() == 0


def test_a_page_follows_its_window_and_its_reader(publish):
    graph = nx.gnm_random_graph(1500, 4000, seed=1)
    site = publish(gi.draw(graph), color_scheme="dark")
    picture = Picture(site)
    assert picture.painters() == {"raster"}
    assert picture.screenshot().getpixel((2, 2)) == (17, 17, 17)
    site.page.emulate_media(color_scheme="light")
    site.page.set_viewport_size({"width": 640, "height": 700})
    image = picture.screenshot()
    assert (image.width, image.getpixel((2, 2))) == (640, (255, 255, 255))
    site.check_quiet()


def test_the_menu_saves_what_is_on_screen(publish, tmp_path):
    graph = nx.DiGraph(nx.florentine_families_graph().edges)
    view = gi.draw(graph, node_color="community", node_shape="community", title="Florence, 1430")
    site = publish(view)
    picture, page = Picture(site), site.page
    picture.drag(1, 40, 30)
    picture.finish()
    page.get_by_role("button", name="Zoom in").click()
    screen = picture.screenshot()
    opener = page.get_by_role("button", name="Download")

    def download(*keys):
        opener.focus()
        with page.expect_download() as started:
            for key in ("Enter", *keys, "Enter"):
                page.keyboard.press(key)
        expect(opener).to_have_attribute("aria-expanded", "false")
        expect(opener).to_be_focused()
        path = tmp_path / started.value.suggested_filename
        started.value.save_as(path)
        return path

    files = [download(*["Tab"] * steps) for steps in (1, 2, 3)]
    assert [file.name for file in files] == [
        f"Florence-1430.{suffix}" for suffix in ("svg", "png", "graphink")
    ]
    svg, png, stored = files
    opener.click()
    page.keyboard.press("Escape")
    expect(page.get_by_role("button", name="SVG image")).to_be_hidden()
    with page.expect_download():
        opener.click()
        page.get_by_role("button", name="SVG image").click()
    site.check_quiet()

    image = Image.open(png).convert("RGB")
    assert image.size == (2000, 1200)
    assert strays(image.reduce(2), screen, TOLERANCE) <= MOST_STRAYS
    loaded = gi.load(stored)
    moved = [node for node, place in view.positions.items() if loaded.positions[node] != place]
    assert moved == [list(graph)[1]]
    assert strays(Picture(publish(loaded)).screenshot(), screen, TOLERANCE) <= MOST_STRAYS

    page.goto(svg.as_uri())
    assert strays(site.screenshot(page.locator("svg")), screen, TOLERANCE) <= MOST_STRAYS


@pytest.mark.shared_kernel
def test_a_live_view_is_downloaded_by_keyboard_and_loaded_again(book, tmp_path):
    book.run("import graphink as gi, networkx as nx\ngi.draw(nx.karate_club_graph())")
    picture, path = Picture(book), tmp_path / "karate.graphink"
    picture.drag(0, 30, 20)
    picture.root.get_by_role("button", name="Zoom in").click()
    picture.finish()
    places = [picture.place(node) for node in (0, 33)]
    picture.root.get_by_role("button", name="Download").focus()
    with book.page.expect_download() as started:
        for key in ("Enter", "Tab", "Tab", "Tab", "Enter"):
            book.page.keyboard.press(key)
    started.value.save_as(path)

    book.run(f"gi.load({str(path)!r})")
    again = Picture(book)
    assert [again.place(node) for node in (0, 33)] == [pytest.approx(xy, abs=0.1) for xy in places]
