"""marimo and Voilà, run for real. The marimo notebook starts with the manual's cells."""

import json
import re
import subprocess
import sys
from importlib.resources import files
from pathlib import Path
from textwrap import indent

import hosts
import lab
import pytest
from picture import PATIENCE_MS
from playwright.sync_api import expect

MANUAL = Path(__file__).parents[2] / "docs/hosts.md"

MORE_CELLS = [
    "runs = []",
    "runs.append(view.selection)\nmo.md(f'Runs: {len(runs)}')",
    "gi.draw(nx.path_graph(3), node_color='#008000', node_size=20, height=120)",
]

DASHBOARD = """
import graphink as gi, ipywidgets, networkx as nx
view, label = gi.draw(nx.karate_club_graph(), node_size=14, height=400), ipywidgets.Label()

@view.on_select
def answer(nodes):
    label.value = f"Selected: {nodes}"
    view.nodes.set_colors("#ff0000")

display(view, label)
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "work").mkdir()
    return tmp_path / "work"


@pytest.fixture
def app(folder):
    blocks = re.findall(r"^```python\n(.*?)^```", MANUAL.read_text(encoding="utf-8"), re.M | re.S)
    cells = [f"@app.cell\ndef _():\n{indent(code, '    ')}\n" for code in blocks + MORE_CELLS]
    (folder / "app.py").write_text("\n".join(["import marimo\napp = marimo.App()\n", *cells]))
    return folder / "app.py"


@pytest.fixture
def visit(browser):
    with hosts.visit(browser) as opened:
        yield opened
        assert opened.errors == []


def expect_text(visit, text):
    expect(visit.page.get_by_text(text, exact=True)).to_be_visible(timeout=PATIENCE_MS)


def is_dark(picture):
    return max(picture.screenshot().getpixel((3, 3))) < 60


def test_marimo_edit(app, visit):
    page = visit.page
    with hosts.marimo("edit", app) as address:
        page.goto(address)
        picture = visit.picture(0)
        assert visit.picture(1).pixels_at([0]) == [[0, 128, 0]]

        x, y = picture.point_at(20, 380)
        page.mouse.down()
        page.mouse.move(x + 10, y - 10, steps=3)
        page.mouse.up()
        assert picture.camera() != [1, 0, 0]
        picture.point_at(*picture.place(33))
        expect(picture.tooltip).to_contain_text("Officer")
        picture.click(33)
        expect_text(visit, "Selected: [33]")
        expect_text(visit, "Runs: 2")

        camera = picture.camera()
        page.keyboard.press("ArrowDown")
        picture.until(f"panY < {camera[2]}")
        page.keyboard.press("0")

        # These letters are also shortcuts of marimo's.
        picture.root.get_by_role("button", name="Find a node").click()
        page.keyboard.type("abjk")
        search = picture.root.get_by_role("combobox", name="Find a node")
        expect(search).to_have_value("abjk")
        search.fill("16")
        page.keyboard.press("Enter")
        expect_text(visit, "Selected: [16]")
        page.keyboard.press("Escape")

        picture.root.hover()
        picture.root.get_by_role("button", name="Style", exact=True).click()
        picture.root.get_by_label("Data", exact=True).select_option(label="degree")
        expect(picture.root.locator(".graphink-furniture")).to_contain_text("degree")

        page.emulate_media(color_scheme="dark")
        expect(picture.root).to_have_css("color", "rgb(232, 234, 237)")
        assert is_dark(picture)


def test_marimo_run(app, visit):
    with hosts.marimo("run", app) as address:
        visit.page.goto(address)
        picture = visit.picture()
        before = picture.place(5)
        picture.drag(5, 15, 0)
        assert picture.place(5) == pytest.approx([before[0] + 15, before[1]], abs=1)
        picture.click(0)
        expect_text(visit, "Selected: [0]")

        picture.watch_painter()
        visit.page.get_by_role("slider").press("End")
        picture.until("nodes[0].size === 30")
        assert visit.page.evaluate("firstPainter()") == "in use"


def test_marimo_export_keeps_an_interactive_view(app, visit):
    command = [sys.executable, "-m", "marimo", "export", "html", app.name, "-o", "app.html"]
    environment = hosts.marimo_environment(app.parent.parent)
    subprocess.run(command, cwd=app.parent, env=environment, check=True, timeout=PATIENCE_MS / 500)

    # The page names marimo's scripts on a CDN. The installed package has the same files.
    address = "http://127.0.0.1/app/"
    text = app.with_suffix(".html").read_text(encoding="utf-8")
    text = re.sub(
        r"https://cdn\.jsdelivr\.net/npm/@marimo-team/frontend@[^/]+/dist/", address, text
    )

    def answer(route):
        name = route.request.url.removeprefix(address)
        if name:
            route.fulfill(path=files("marimo") / "_static" / name)
        else:
            route.fulfill(body=text, content_type="text/html")

    visit.page.route("**", lambda route: route.abort())
    visit.page.route(f"{address}**", answer)
    visit.page.goto(address)
    picture = visit.picture()
    picture.point_at(*picture.place(33))
    expect(picture.tooltip).to_contain_text("Officer")
    assert picture.nodes()[0]["size"] == 14


def test_voila(folder, visit):
    cell = {"cell_type": "code", "id": "a", "source": DASHBOARD, "metadata": {}, "outputs": []}
    notebook = lab.EMPTY_NOTEBOOK | {"cells": [cell | {"execution_count": None}]}
    (folder / "board.ipynb").write_text(json.dumps(notebook))
    with hosts.voila(folder / "board.ipynb", "--theme=dark") as address:
        # Voilà's own template links an icon font.
        visit.block("https://cdn.jsdelivr.net/npm/@fortawesome/")
        visit.page.goto(address)
        picture = visit.picture()
        assert is_dark(picture)
        picture.click(33)
        expect_text(visit, "Selected: [33]")
        picture.until("nodes[33].color === '#ff0000'")
