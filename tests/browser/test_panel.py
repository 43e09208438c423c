"""The style panel, with a kernel and without."""

import networkx as nx
import pytest
from picture import PATIENCE_MS, Picture, finish
from playwright.sync_api import expect

import graphink as gi

SETUP = """
import graphink as gi, networkx as nx, pathlib
G = nx.karate_club_graph()
nx.set_node_attributes(G, {node: 1000 + node for node in G}, "salary")
def svg(view):
    view.write_file("panel.svg")
    return pathlib.Path("panel.svg").read_text()
view = gi.draw(G, tooltip=["club"], height=420)
view
"""

START = "(panel, code) => void panel.sessionContext.session.kernel.requestExecute({ code })"
LOSE_CLUBS = """
import time
while not pathlib.Path("go").exists():
    time.sleep(0.05)
view._change({"layout": "circos", "options": {}})
view.change_graph(nx.path_graph(5))
"""


class Panel:
    def __init__(self, root):
        self.element = root.get_by_role("group", name="Style panel")
        expect(self.element).to_have_count(0)
        root.hover()
        root.get_by_role("button", name="Style", exact=True).click()

    def list(self, label):
        return self.element.get_by_label(label, exact=True)

    def choices(self, label):
        return self.list(label).locator("option").all_text_contents()

    def pick(self, label, choice):
        self.list(label).select_option(label=choice)

    def copy(self):
        self.element.get_by_role("button", name="Copy as Python").click()


@pytest.mark.shared_kernel
def test_choices_reach_python_and_the_copied_code_draws_the_same(book):
    book.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    book.run(SETUP)
    picture = Picture(book)
    panel = Panel(picture.root)
    assert {"club", "degree"} <= set(panel.choices("Data"))
    assert not {"salary", "indegree"} & set(panel.choices("Data"))
    panel.pick("Data", "degree")
    panel.pick("Scale", "Logarithmic")
    panel.pick("Colormap", "magma")
    panel.pick("Layout", "Circos")
    panel.pick("Group by", "club")
    panel.pick("Channel", "Node size")
    assert "club" not in panel.choices("Data")
    panel.pick("Data", "pagerank")
    panel.copy()
    expect(panel.element).to_contain_text("Copied.")
    code = book.page.evaluate("navigator.clipboard.readText()")

    shown = book.run("view.nodes.colors")
    assert shown == "Sequential(supplier='degree', scale='log', cmap='magma')"
    assert book.run(f"svg({code}) == svg(view)") == "True"

    book.run("view.nodes.set_sizes('degree');")
    expect(panel.list("Data")).to_have_value("degree")

    # A choice shows while the kernel is busy, and is taken back if the kernel then refuses it.
    book.evaluate(START, LOSE_CLUBS)
    panel.pick("Channel", "Node shape")
    panel.pick("Data", "club")
    expect(panel.list("Data")).to_have_value("club")
    (book.folder / "go").touch()
    expect(panel.element).to_contain_text('no node attribute "club"', timeout=PATIENCE_MS)
    expect(panel.list("Data")).to_have_value("Default")
    assert book.errors == []


def test_a_page_restyles_and_shows_the_code_without_a_clipboard(browser, tmp_path):
    graph = nx.karate_club_graph()
    nx.set_node_attributes(graph, {node: f"{node % 5}th" for node in graph}, "floor")
    gi.draw(graph, layout="circos").write_file(tmp_path / "page.html")
    with browser.new_page() as page:
        page.add_init_script("delete Navigator.prototype.clipboard")
        page.goto((tmp_path / "page.html").as_uri())
        root = page.locator(".graphink-view")
        finish(root)
        panel = Panel(root)
        panel.pick("Data", "club")
        expect(root.locator(".graphink-furniture")).to_contain_text("Officer")
        assert "Geographic" not in panel.choices("Layout")
        panel.pick("Layout", "Hive")
        assert panel.choices("Group by") == ["club"]
        panel.copy()
        code = 'gi.draw(G, layout=gi.layouts.hive(group_by="club"), node_color="club")'
        expect(panel.list("Python code")).to_have_value(code)
        expect(panel.list("Python code")).to_be_focused()
        page.keyboard.press("Escape")
        expect(panel.element).to_have_count(0)
