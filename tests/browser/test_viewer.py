"""Graph files opened from the file browser, in JupyterLab and in Notebook 7."""

import gzip

import lab
import networkx as nx
import pytest
from picture import PATIENCE_MS, Picture
from playwright.sync_api import expect

import graphink as gi

MARKUP = "<img src=x onerror=alert(1)>"
DEFAULT_FOR = [
    "graphink",
    "gml",
    "GML",
    "graphml",
    "gexf",
    "net",
    "paj",
    "sif",
    "cyjs",
    "gml.gz",
    "v2.graphml.gz",
]
OFFERED_FOR = ["csv", "tsv", "json", "dot", "gv", "csv.gz"]
FACTORIES = """(_, name) =>
  jupyterapp.docRegistry.preferredWidgetFactories(name).map(({ name }) => name)"""


def listed(book, name, contents):
    """Write a file, and locate it in the file browser."""
    (book.folder / name).write_bytes(contents)
    book.evaluate("() => jupyterapp.commands.execute('filebrowser:go-to-path', { path: '/' })")
    book.evaluate("() => jupyterapp.commands.execute('filebrowser:refresh')")
    return book.page.locator(".jp-DirListing-item", has_text=name)


def current_tab(book, name):
    book.page.wait_for_function(
        "name => jupyterapp.shell.currentWidget?.context?.path === name", arg=name
    )
    return book.page.locator(f'[id="{book.evaluate("tab => tab.id")}"]')


def double_click(book, name, contents):
    listed(book, name, contents).dblclick()
    return current_tab(book, name)


@pytest.mark.own_page
def test_files_open_as_pictures(book, tmp_path):
    for ending in DEFAULT_FOR:
        assert book.evaluate(FACTORIES, f"a.{ending}")[0] == "graphink"
    for ending in OFFERED_FOR:
        assert "graphink" in book.evaluate(FACTORIES, f"a.{ending}")[1:]
    book.shut_down_kernel()
    kernels = book.server.request("api/kernels")

    gi.draw(nx.les_miserables_graph(), node_color="community", title=MARKUP, height=200).write_file(
        tmp_path / "story.graphink"
    )
    tab = double_click(book, "story.graphink", (tmp_path / "story.graphink").read_bytes())
    picture = Picture(book, inside=tab)
    assert {MARKUP, "community"} <= set(picture.texts("furniture"))
    assert picture.root.bounding_box() == pytest.approx(
        tab.get_by_role("region").bounding_box(), abs=1
    )

    gml = "\n".join(nx.generate_gml(nx.path_graph("abc"))).encode()
    picture = Picture(book, inside=double_click(book, "path.gml.gz", gzip.compress(gml)))
    assert sorted(picture.texts("labels")) == ["a", "b", "c"]

    table = "source,target\nZoë,René\nRené,Ana\nAna,\n".encode("cp1252")
    listed(book, "friends.csv", table).click(button="right")
    book.page.locator(".lm-Menu-item", has_text="Open With").click()
    book.page.locator(".lm-Menu-item", has_text="graphink").click()
    tab = current_tab(book, "friends.csv")
    assert sorted(Picture(book, inside=tab).texts("labels")) == ["Ana", "René", "Zoë"]
    expect(tab.get_by_role("note")).to_contain_text("friends.csv")

    tab = double_click(book, "broken.gml", f"graph [ node [ id 1 ] {MARKUP}".encode())
    expect(tab.get_by_role("alert")).to_contain_text("broken.gml: line 1", timeout=PATIENCE_MS)
    assert tab.locator("img").count() == 0
    (book.folder / "broken.gml").write_bytes(gml)
    assert len(Picture(book, inside=tab).nodes()) == 3
    assert not book.evaluate("tab => tab.context.model.dirty")

    assert book.server.request("api/kernels") == kernels
    assert book.errors == []


def test_notebook_7_has_live_views_and_the_viewer(browser):
    with lab.jupyterlab(app="notebook") as server, lab.open_notebook(server, browser) as book:
        book.run("import graphink as gi\nview = gi.draw([('a', 'b'), ('b', 'c')])\nview")
        picture = Picture(book)
        book.run("view.nodes.set_colors('#ff0000')")
        picture.until("cy => cy.$id('n0').style('background-color') === 'rgb(255,0,0)'")
        picture.click(1)
        assert book.run("view.selection") == "['b']"

        (book.folder / "cell.sif").write_text("p53 binds mdm2\n")
        book.page.goto(f"{server.url}/tree")
        with book.page.context.expect_page() as opened:
            book.page.locator(".jp-DirListing-item", has_text="cell.sif").dblclick()
        viewer = opened.value.locator(".graphink-view")
        expect(viewer.locator(".graphink-labels text")).to_have_count(2, timeout=PATIENCE_MS)
        assert viewer.bounding_box()["height"] > 900
