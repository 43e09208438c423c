"""Small multiples in a notebook."""

import pytest
from picture import Picture
from playwright.sync_api import expect

DRAW = """
import graphink as gi, networkx as nx
panels = gi.facet(gi.draw(nx.karate_club_graph(), node_color="club"), nodes="club")
panels
"""
NAMED = """
import graphink as gi, networkx as nx
G = nx.karate_club_graph()
panels = gi.facet(gi.draw(G, node_label={n: f"Member {n}" for n in G}), nodes="club")
panels
"""
LARGE = """
G = nx.grid_2d_graph(30, 30)
gi.facet(gi.draw(G, layout={n: n for n in G}), nodes={n: "abc"[n[0] // 10] for n in G})
"""


def test_panels_are_live_and_saved(book, tmp_path):
    book.run(DRAW)
    picture = Picture(book)
    assert {"club: Mr. Hi", "club: Officer"} <= set(picture.texts("labels"))
    assert picture.texts("furniture").count("Officer") == 1

    # The second panel's copy of node 33.
    picture.point_at(*picture.place(34 + 33))
    expect(picture.tooltip).to_contain_text("Officer")
    x, y = picture.place(33)
    picture.drag(34 + 33, 20, 30)
    picture.until(f"nodes[33].place[1] > {y + 20}")
    assert picture.place(33) == pytest.approx([x + 20, y + 30], abs=1.5)

    book.run("panels.nodes.set_colors('red');")
    picture.until("nodes[0].color === '#ff0000'")
    assert picture.nodes()[34]["color"] != [255, 0, 0]
    picture.screenshot().save(tmp_path / "small.png")

    book.run(LARGE)
    large = Picture(book)
    assert large.painters() == {"raster"}
    assert {"a", "b", "c"} <= set(large.texts("labels"))
    large.screenshot().save(tmp_path / "large.png")

    book.save()
    book.shut_down_kernel()
    book.open()
    assert "club: Officer" in Picture(book, 0).texts("labels")
    assert book.errors == []


@pytest.mark.shared_kernel
def test_a_node_is_found_and_selected_by_name_in_any_panel(book):
    book.run(NAMED)
    picture = Picture(book)
    card, keyboard = picture.root.locator(".graphink-card"), book.page.keyboard

    for mark in (33, 34 + 33):
        picture.click(mark)
        expect(card).to_have_accessible_name("Details of Member 33")
        expect(card.get_by_role("button", name="Member 32")).to_be_visible()
        box, (x, _) = card.bounding_box(), picture.point_at(*picture.place(mark))
        assert not box["x"] <= x <= box["x"] + box["width"]
        keyboard.press("Escape")

    picture.root.get_by_role("button", name="Find a node").click()
    keyboard.type("16")
    expect(picture.root.get_by_role("listbox").get_by_role("option")).to_have_text(["Member 1616"])
    keyboard.press("Enter")
    expect(card).to_have_accessible_name("Details of Member 16")
    book.expect_value("panels.selection", [16])
    assert book.errors == []
