"""The packed npm package in a project of its own: under Node, in pages, Observable and Deno."""

import json
import re
import shutil
import sys
from functools import partial

import consumer
import lab
import pytest
from consumer import ROOT
from deno import find_deno_bin
from picture import PATIENCE_MS, Picture
from playwright.sync_api import expect

import graphink as gi

MIME_TYPE = "application/vnd.graphink+json"

# A notebook's cells, and what its page does with them. `viewof` and `view` both come to this.
OBSERVABLE = """
import { Runtime } from '@observablehq/runtime';
import { Library } from '@observablehq/stdlib';
import * as graphink from 'graphink';

const { Generators } = new Library();
const main = new Runtime().module();
const file = name => ({ arrayBuffer: async () => (await fetch(name)).arrayBuffer() });
const graph = graphink.readGraph(await file('football.gml').arrayBuffer());
const mapper = new graphink.LinearColorMapper({ palette: ['red', 'blue'] });
const drawn = [];

function show(element) {
  document.body.replaceChildren(element);
  drawn.push(new WeakRef(element));
}

function notebook(isInvalidated) {
  main.define('title', 'Run 0');
  main.variable({ fulfilled: show }).define('viewof selected', ['title', 'invalidation'],
    (title, invalidation) => graphink.draw(graph, {
      title, nodes: { color: mapper.of('degree') }, ...(isInvalidated && { invalidation }),
    }));
  main.define('selected', ['viewof selected'], Generators.input);
  main.variable({ fulfilled: ids => (window.heard = ids) }).define(['selected'], ids => ids);
}

/** Runs a module as a cell, with the names that a cell is given. */
function runCell(path) {
  const view = element => Generators.input(document.body.appendChild(element));
  // A cell that nothing observes is invalidated as soon as it has a value.
  main.variable(true).define('cell', ['invalidation'], async invalidation => {
    const bytes = new Uint8Array(await file('football.gml').arrayBuffer());
    Object.assign(window, { invalidation, view, FileAttachment: file, bytes });
    await import(path);
  });
  return main.value('cell');
}

Object.assign(window, { graphink, graph, mapper, main, drawn, notebook, runCell });
"""

# What the manual's examples may take for granted.
GIVEN_NAMES = """
declare const bytes: Uint8Array;
declare const invalidation: Promise<void>;
declare function view<T>(input: HTMLElement & { value: T }): AsyncGenerator<T>;
declare function FileAttachment(name: string): { arrayBuffer(): Promise<ArrayBuffer> };
declare const Deno: { readFile(path: string): Promise<Uint8Array> };
"""

FENCE = re.compile(
    r"^( *)```(?:ts|js|typescript|javascript)\n(.*?)^\1```", re.MULTILINE | re.DOTALL
)
BLOCKS = {
    f"{page.stem}-{number}": code
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
    for number, (_, code) in enumerate(FENCE.findall(page.read_text("utf-8")), 1)
}


def host_of(code):
    if "Deno." in code:
        return "deno"
    return "page" if re.search(r"\bdocument\.|\bview\(", code) else "node"


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    project = consumer.Consumer(tmp_path_factory.mktemp("consumer"))
    project.unpack_build(tmp_path_factory.mktemp("stage"))
    return project


@pytest.fixture(scope="module")
def bundled(project):
    """The project, with its pages and the manual's examples built into out/."""
    project.borrow("@observablehq")
    pages = [
        project.write("observable.js", OBSERVABLE),
        project.write("page.js", consumer.PAGE_SCRIPT),
    ]
    scripts = []
    for name, code in BLOCKS.items():
        (pages if host_of(code) == "page" else scripts).append(project.write(f"{name}.ts", code))
    project.esbuild(*pages, bundle=True, minify=True)
    project.esbuild(*scripts)
    return project


@pytest.fixture
def site(bundled, browser):
    with bundled.open(browser, "out/observable.js") as site:
        yield site


def test_the_tarball_holds_the_library_and_no_more(project):
    names = {path.relative_to(project.package).as_posix() for path in project.package.rglob("*.*")}
    assert {name for name in names if not name.startswith("lib/")} == {
        *("NOTICE.md", "README.md", "package.json", "schema/figure.schema.json")
    }
    assert "lib/LICENSES.txt" in names
    assert [name for name in names if re.search("hosts/(jupyterlab|engine|anywidget)", name)] == []


def test_node_and_deno_write_the_same_svg(project):
    under_node = consumer.check_script(project, partial(project.run, "node"))
    assert consumer.check_script(project, project.deno) == under_node


@pytest.mark.parametrize("resolution", ["NodeNext", "Bundler"])
def test_a_strict_compiler_accepts_the_types(project, resolution):
    consumer.check_types(project, resolution)


def test_an_esbuild_bundle_draws(bundled, browser):
    consumer.check_page(bundled, browser, "out/page.js")


def test_a_webpack_bundle_draws(bundled, browser):
    bundle = bundled.webpack("page.js", "--no-optimization-minimize")
    consumer.check_page(bundled, browser, bundle)


def test_mappings_come_without_cytoscape_readers_or_the_worker(project):
    mappings = (
        "fixed, qualitative, sequential, filtering, percentile, fromNode, egoMapping, measure"
    )
    imports = {
        "mappings": mappings,
        "values": f"{mappings}, evaluate",
        "drawing": "draw, readGraph",
    }
    entries = [
        project.write(f"{name}.js", f"export {{ {names} }} from 'graphink';")
        for name, names in imports.items()
    ]
    outputs = project.esbuild(*entries, bundle=True, minify=True)

    def heavy_parts(name):
        inputs = outputs[f"out/{name}.js"]["inputs"]
        paths = " ".join(path for path in inputs if inputs[path]["bytesInOutput"])
        readers = {"saxes", "papaparse", "lang-dot", "formats/gml"}
        parts = {"node_modules/cytoscape", "view/embedded", "page/embedded", *readers}
        return {part for part in parts if part in paths}

    assert heavy_parts("mappings") == heavy_parts("values") == set()
    assert outputs["out/mappings.js"]["bytes"] < 20_000
    assert len(heavy_parts("drawing")) == 6 and "page/embedded" not in heavy_parts("drawing")


def test_a_page_written_under_node_works_offline_and_python_loads_the_figure(project, browser):
    script = """
      import { readFileSync, writeFileSync } from 'node:fs';
      import { evaluate, readGraph, sequential, toGraphink, toHtml } from 'graphink';
      const graph = readGraph(readFileSync('football.gml'));
      const size = sequential('degree', { scale: share => share ** 3, outRange: [5, 30] });
      writeFileSync('cubed.html', toHtml(graph, { nodes: { size } }));
      writeFileSync('cubed.graphink', toGraphink(graph, { nodes: { size } }));
      console.log(JSON.stringify(evaluate(graph, 'nodes', 'size', size)));"""
    sizes = pytest.approx(json.loads(project.run("node", project.write("write.js", script))))
    assert gi.load(project.folder / "cubed.graphink").nodes.values("size") == sizes
    with browser.new_context(offline=True) as context:
        site = consumer.Page(context.new_page())
        site.page.goto((project.folder / "cubed.html").as_uri())
        picture = Picture(site, inside=site.page.locator("main"))
        assert [node["size"] for node in picture.nodes()] == sizes
        assert site.errors == []


def run_again(site, title):
    site.page.evaluate("title => void main.redefine('title', title)", title)
    site.page.get_by_text(title, exact=True).wait_for(timeout=PATIENCE_MS)
    return Picture(site)


def test_observable_hears_the_selection_and_not_the_search_box(site):
    site.page.evaluate("notebook(true)")
    picture = Picture(site)
    assert site.page.evaluate("heard") == []
    picture.click(3)
    site.page.wait_for_function("heard.join() === '3'")

    site.page.evaluate("heard = 'nothing new'")
    picture.root.locator("input").first.dispatch_event("input")
    picture.finish()
    assert site.page.evaluate("heard") == "nothing new"


def test_invalidation_ends_the_picture_at_once(site):
    site.page.evaluate("notebook(true)")
    Picture(site).watch_painter()
    script = """async () => {
      main.redefine('title', 'Run 1');
      await main.value('viewof selected');
      return firstPainter() === 'freed';
    }"""
    assert site.page.evaluate(script)


@pytest.mark.parametrize("is_invalidated", [True, False])
def test_a_cell_that_runs_again_leaves_nothing_behind(site, is_invalidated):
    devtools = site.page.context.new_cdp_session(site.page)

    def listeners():
        def on(target):
            found = devtools.send("Runtime.evaluate", {"expression": target})["result"]
            query = {"objectId": found["objectId"]}
            return len(devtools.send("DOMDebugger.getEventListeners", query)["listeners"])

        return [on("window"), on("document"), site.page.evaluate("mapper.listeners.size")]

    site.page.evaluate("notebook", is_invalidated)
    Picture(site)
    first, workers = listeners(), site.page.evaluate("workers.alive")
    for run in (1, 2, 3):
        run_again(site, f"Run {run}")
    for _ in range(50):
        site.page.wait_for_timeout(200)
        site.page.request_gc()
        alive = site.page.evaluate("drawn.map(element => element.deref() !== undefined)")
        if sum(alive) == 1 and listeners() == first:
            break
    assert alive == [False, False, False, True]
    assert [listeners(), site.page.evaluate("workers.alive")] == [first, workers]


def test_an_element_that_returns_keeps_its_selection_and_its_mapper(site):
    site.page.evaluate("notebook(false)")
    picture = Picture(site)
    picture.click(3)
    picture.watch_painter()
    site.page.evaluate("(window.element = document.body.firstChild).remove()")
    site.page.wait_for_function("firstPainter() === 'freed'")
    site.page.evaluate("mapper.palette = ['lime', 'lime']; document.body.append(element)")
    assert {tuple(node["color"]) for node in Picture(site).nodes()} == {(0, 255, 0)}
    assert site.page.evaluate("element.value") == [3]


def test_a_change_is_drawn_although_the_picture_was_hidden_between_two_frames(site):
    site.page.evaluate("notebook(false)")
    picture = Picture(site)
    change = """async color => {
      const { style } = document.body.firstChild;
      const shown = style.display;
      style.display = 'none';
      mapper.palette = [color, color];
      await new Promise(done => setTimeout(done));
      await new Promise(done => setTimeout(done));
      style.display = shown;
    }"""
    # Now and then a frame falls within the hiding.
    for color in [f"#000{green}00" for green in range(5)]:
        site.page.evaluate(change, color)
        picture.until(f"nodes[0].color === '{color}'")
        picture.finish()


def test_linked_pictures_share_selection_and_camera_until_unlinked(site):
    site.page.evaluate("""() => {
      window.all = graphink.draw(graph, { height: 450 });
      window.few = graphink.draw({ nodes: [5, 3], links: [] }, { height: 450 });
      all.value = [1, 5];
      window.both = graphink.link(all, few);
      document.body.append(all, few);
    }""")
    first, second = Picture(site, 0), Picture(site, 1)
    values = partial(site.page.evaluate, "[all.value, few.value]")
    assert values() == [[1, 5], [5]]
    second.click(1)
    assert values() == [[3], [3]]
    site.page.mouse.wheel(0, -300)
    first.until("zoom > 1.05")
    site.page.evaluate("both.unlink(); all.value = []")
    assert values() == [[], [3]]


@pytest.fixture
def deno_book(project, server, browser):
    """A notebook whose Deno kernel runs in the project's folder."""
    start = (
        f"import os, sys; os.chdir({str(project.folder)!r}); os.execv(sys.argv[1], sys.argv[1:])"
    )
    kernel = [find_deno_bin(), "jupyter", "--kernel", "--conn", "{connection_file}"]
    spec = {"argv": [sys.executable, "-c", start, *kernel], "env": project.deno_environment}
    folder = server.folder.parent / "data/kernels/deno"
    folder.mkdir(parents=True)
    names = {"display_name": "Deno", "language": "typescript"}
    (folder / "kernel.json").write_text(json.dumps(spec | names))
    with lab.open_notebook(server, browser, kernel="deno") as book:
        yield book
    shutil.rmtree(folder)


def test_a_deno_cell_shows_a_live_picture_and_saves_a_still(project, deno_book):
    (cell,) = [BLOCKS[name] for name in BLOCKS if "typescript" in name and "Deno." in BLOCKS[name]]
    # Deno may report that it is idle before it sends the outputs, so `run` can miss them.
    deno_book.run(cell)
    picture = Picture(deno_book)
    assert len({tuple(node["color"]) for node in picture.nodes()}) == 6
    picture.point_at(*picture.place(3))
    picture.tooltip.get_by_text("Team 3").first.wait_for()
    deno_book.screenshot().save(project.folder / "deno.png")

    large = "{ nodes: Array.from({ length: 600 }, (_, id) => ({ id, text: `${id}`.repeat(900) })) }"
    deno_book.run(f"draw({large})")
    outputs = deno_book.page.locator(".jp-Cell.jp-mod-active .jp-OutputArea")
    expect(outputs).to_contain_text("shows as a still", timeout=PATIENCE_MS)
    outputs.locator("img").wait_for()
    cells = deno_book.save()["cells"][1:3]
    live, still = (out["data"] for cell in cells for out in cell["outputs"] if "data" in out)
    assert "48 nodes" in "".join(live["text/plain"])
    assert set(live) == {MIME_TYPE, "image/svg+xml", "text/plain"}
    assert set(still) == {"image/svg+xml", "text/plain"}
    assert deno_book.errors == []


def test_the_manuals_examples_have_the_right_types(bundled):
    files = [bundled.write("given.d.ts", GIVEN_NAMES), *(f"{name}.ts" for name in BLOCKS)]
    node = {"typeRoots": [str(consumer.TOOLS / "@types")], "types": ["node"]}
    bundled.check_types(files, skipLibCheck=True, **node)


@pytest.mark.parametrize("name", BLOCKS)
def test_the_manuals_example_runs(bundled, browser, name):
    script, host = f"out/{name}.js", host_of(BLOCKS[name])
    if host == "deno":
        bundled.deno(script)
    elif host == "node":
        bytes_ = "globalThis.bytes = require('node:fs').readFileSync('football.gml');"
        bundled.run("node", "--require", f"./{bundled.write('bytes.cjs', bytes_)}", script)
    else:
        with bundled.open(browser, "out/observable.js") as site:
            site.page.evaluate("runCell", f"/{script}")
            count = site.page.locator("graphink-picture").count()
            assert count > 0
            assert all(Picture(site, index).nodes() for index in range(count))
            site.screenshot().save(bundled.folder / f"{script}.png")


def test_the_reference_is_current():
    printed = consumer.run(["node", "scripts/reference-typescript.mjs", "--print"], ROOT)
    stored = (ROOT / "docs/reference-typescript.md").read_text("utf-8")
    assert printed == stored, "Run `node scripts/reference-typescript.mjs`."
