"""Graph files opened from the file browser, in JupyterLab and in Notebook 7."""

import gzip
import re
from pathlib import Path

import lab
import networkx as nx
import pytest
from picture import PATIENCE_MS, Picture
from playwright.sync_api import expect

import graphink as gi

MARKUP = "<img src=x onerror=alert(1)>"
WORKBOOKS = Path(__file__).parents[1] / "unit/workbooks"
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
    *["gdf", "dl", "tgf", "lgl", "mtx", "cx", "cx2", "xgmml", "adjlist"],
    "gml.gz",
    "v2.graphml.gz",
]
OFFERED_FOR = ["csv", "tsv", "json", "dot", "gv", "csv.gz", "xlsx", "zip"]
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
        picture.until("nodes[0].color === '#ff0000'")
        picture.click(1)
        assert book.run("view.selection") == "['b']"

        (book.folder / "cell.sif").write_text("p53 binds mdm2\n")
        book.page.goto(f"{server.url}/tree")
        with book.page.context.expect_page() as opened:
            book.page.locator(".jp-DirListing-item", has_text="cell.sif").dblclick()
        viewer = opened.value.locator(".graphink-view")
        expect(viewer.locator(".graphink-labels text")).to_have_count(2, timeout=PATIENCE_MS)
        assert viewer.bounding_box()["height"] > 900


COMMAND = "(_, name) => void jupyterapp.commands.execute(`docmanager:${name}`)"
OPEN_WITH = """async (_, [path, factory]) => {
  const tab = await jupyterapp.commands.execute('docmanager:open', { path, factory });
  await tab.revealed;
  jupyterapp.shell.activateById(tab.id);
  return tab.id;
}"""
# What any command or extension can ask of the tab's document.
WRITE_EVERY_WAY = """async ({ context }) => {
  context.model.dirty = true;
  await jupyterapp.commands.execute('docmanager:save-all');
  await context.save();
  await context.restoreCheckpoint('checkpoint');
  await context.createCheckpoint();
  await context.deleteCheckpoint('checkpoint');
  return context.canSave;
}"""


def open_with(book, name, factory):
    identity = book.evaluate(OPEN_WITH, [name, factory])
    book.page.wait_for_function("id => jupyterapp.shell.currentWidget?.id === id", arg=identity)
    return book.page.locator(f'[id="{identity}"]')


def state_of(*paths):
    return [(path.read_bytes(), path.stat().st_mtime_ns) for path in paths]


def write_graph(path, nodes):
    if path.suffix == ".graphink":
        gi.draw(nx.path_graph(nodes)).write_file(path)
    else:
        nx.write_gml(nx.path_graph(nodes), path)


def answer(book, text, button="Save"):
    dialog = book.page.locator(".jp-Dialog")
    dialog.get_by_role("textbox").fill(text)
    dialog.get_by_role("button", name=button).click()


@pytest.fixture
def tabs(book):
    """The notebook, which is the only tab again after the test."""
    yield book
    # JupyterLab's toolbar throws if its tab is shown and disposed of in one step.
    open_with(book, book.path.name, "Notebook")
    book.evaluate(
        """(_, path) => [...jupyterapp.shell.widgets('main')]
          .filter(tab => tab.context && tab.context.path !== path).forEach(tab => tab.dispose())""",
        book.path.name,
    )
    book.evaluate("() => jupyterapp.commands.execute('apputils:dismiss-notification', {})")
    assert book.errors == []


@pytest.mark.parametrize("name", ["kept.gml", "kept.gml.gz", "kept.graphink"])
def test_the_viewer_never_writes_to_its_file(tabs, name):
    book, path = tabs, tabs.folder / name
    write_graph(path, "ab")
    book.server.request(f"api/contents/{name}/checkpoints", "POST")
    checkpoint = book.folder / ".ipynb_checkpoints" / f"{path.stem}-checkpoint{path.suffix}"
    write_graph(path, "abc")
    before = state_of(path, checkpoint)
    picture = Picture(book, inside=open_with(book, name, "graphink"))
    picture.drag(0, 30, 30)
    book.page.keyboard.press("Control+s")
    assert book.evaluate(WRITE_EVERY_WAY) is False
    assert state_of(path, checkpoint) == before

    write_graph(path, "abcd")
    before = state_of(path, checkpoint)
    book.page.keyboard.press("Control+s")
    book.evaluate(WRITE_EVERY_WAY)
    expect(picture.root.locator(".graphink-labels text")).to_have_count(4, timeout=PATIENCE_MS)
    book.evaluate("tab => tab.close()")
    expect(picture.root).to_have_count(0)
    expect(book.page.locator(".jp-Dialog")).to_have_count(0)
    assert state_of(path, checkpoint) == before


def test_save_as_keeps_what_is_shown_and_leaves_the_file_and_its_editor(tabs):
    book, path = tabs, tabs.folder / "club.gml"
    nx.write_gml(nx.karate_club_graph(), path)
    before = state_of(path)
    tab = open_with(book, path.name, "graphink")
    editor = open_with(book, path.name, "Editor")
    book.evaluate("({ context }) => context.model.sharedModel.updateSource(0, 0, '# Unsaved\\n')")
    open_with(book, path.name, "graphink")
    picture = Picture(book, inside=tab)
    picture.root.hover()
    picture.root.get_by_role("button", name="Style", exact=True).click()
    picture.root.get_by_label("Data", exact=True).select_option(label="club")
    picture.root.get_by_role("button", name="Style", exact=True).click()
    expect(picture.root.locator(".graphink-furniture")).to_contain_text("Officer")
    picture.finish()
    picture.drag(0, 40, 25)
    picture.root.get_by_label("Zoom in").click()
    picture.finish()
    shown, camera = picture.nodes(), picture.camera()

    book.evaluate(COMMAND, "save-as")
    dialog = book.page.locator(".jp-Dialog")
    expect(dialog.get_by_role("textbox")).to_have_value("club.graphink")
    answer(book, "nowhere/club")
    expect(dialog).to_contain_text("Not saved")
    answer(book, "club")
    copy = Picture(book, inside=current_tab(book, "club.graphink"))
    for node, was in zip(copy.nodes(), shown, strict=True):
        assert node["color"] == was["color"]
        assert node["position"] == pytest.approx(was["position"], abs=0.01)
    assert copy.camera() == pytest.approx(camera, abs=0.01)
    saved = book.folder / "club.graphink"
    assert len(gi.load(saved).positions) == 34
    assert state_of(path) == before

    # A .graphink file is not replaced either, under any of its names.
    before = state_of(saved)
    (book.folder / "link.graphink").symlink_to(saved.name)
    (book.folder / "other.graphink").write_text("Kept until the user agrees.")
    for name in ["./club.graphink", "link.graphink"]:
        book.evaluate(COMMAND, "save-as")
        expect(dialog.get_by_role("textbox")).to_have_value("club-copy.graphink")
        answer(book, name)
        expect(dialog).to_contain_text("that is the open file")
        dialog.get_by_role("button", name="Cancel").click()
        expect(dialog).to_have_count(0)
    book.evaluate(COMMAND, "save-as")
    answer(book, "other.graphink")
    expect(dialog).to_contain_text("already exists")
    assert (book.folder / "other.graphink").read_text() == "Kept until the user agrees."
    dialog.get_by_role("button", name="Replace").click()
    assert len(Picture(book, inside=current_tab(book, "other.graphink")).nodes()) == 34
    assert state_of(saved) == before

    # The viewer's tab comes first, and Save All takes one document for each path.
    expect(editor).to_have_count(1)
    book.evaluate("() => jupyterapp.commands.execute('docmanager:save-all')")
    assert path.read_text().startswith("# Unsaved\n")


def test_menus_correct_the_reading(tabs):
    book, path = tabs, tabs.folder / "years.xlsx"
    path.write_bytes((WORKBOOKS / "years.xlsx").read_bytes())
    tab = open_with(book, path.name, "graphink")
    sheet, source, target, direction = (
        tab.get_by_role("combobox", name=name, exact=True)
        for name in ["Sheet", "Source", "Target", "Direction"]
    )

    def expect_nodes(*names):
        for name in names:
            label = tab.locator(".graphink-labels").get_by_text(name, exact=True)
            expect(label).to_have_count(1, timeout=PATIENCE_MS)
        expect(tab.locator(".graphink-labels text")).to_have_count(len(names))

    expect_nodes("Ada", "Bo", "Cy")
    expect(tab.get_by_role("note")).to_contain_text('"2020" could be meant. Choose with “Sheet”.')
    sheet.focus()
    sheet.select_option("2020")
    expect_nodes("Di", "Ed", "Flo")
    expect(tab.get_by_role("note")).to_have_count(0)
    expect(sheet).to_be_focused()
    source.select_option("from")
    target.select_option("from")
    expect(tab.get_by_role("alert")).to_contain_text("“Source” and “Target” are both")
    target.select_option(MARKUP)
    expect_nodes("Di", "Ed", "Oslo")
    direction.select_option("Directed")
    expect(tab.get_by_label(re.compile(r"\bdirected", re.I))).to_be_visible(timeout=PATIENCE_MS)

    # A choice outlasts the file, and stays in sight where it no longer applies.
    path.write_text(f"to,{MARKUP},from\nGus,Rome,Hal\n")
    expect(sheet).to_have_value("2020 (missing)", timeout=PATIENCE_MS)
    expect(tab.get_by_role("alert")).to_contain_text("Sheet")
    expect(target).to_have_value(MARKUP)
    sheet.select_option("Automatic")
    expect_nodes("Gus", "Hal")
    expect(sheet).to_have_count(0)
    expect(direction).to_have_value("Directed")
    assert tab.locator("img").count() == 0

    write_graph(path, "ab")
    expect_nodes("a", "b")
    expect(
        tab.get_by_role("group", name="How the file is read").locator("select:visible")
    ).to_have_count(1)
