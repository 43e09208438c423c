"""A project outside the checkout that has installed the npm package, and its pages."""

import io
import json
import os
import shutil
import subprocess
import tarfile
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import networkx as nx
from deno import find_deno_bin
from picture import Picture
from PIL import Image

ROOT = Path(__file__).parents[2]
TOOLS = ROOT / "node_modules"
MANIFEST = json.loads((ROOT / "package.json").read_text("utf-8"))
# Requests are answered from the project's folder, and never leave the browser.
ORIGIN = "http://consumer.test"

EXAMPLE = """
import { circos, draw, evaluate, qualitative, readGraph, sequential, toSvg } from 'graphink';

const graph = readGraph(bytes, { name: 'football.gml' });
const options = {
  nodes: {
    color: qualitative('value', { cmap: 'tab20' }),
    size: sequential('degree', { outRange: [6, 20] }),
  },
  layout: circos({ groupBy: 'value' }),
};
document.body.append(draw(graph, options));
const svg = toSvg(graph, options);
const colors = evaluate(graph, 'nodes', 'color', options.nodes.color);
"""

PAGE_SCRIPT = f"""
const bytes = new Uint8Array(await (await fetch('football.gml')).arrayBuffer());
{EXAMPLE}
document.body.append(draw(graph, {{ nodes: {{ color: 'value' }}, height: 400 }}));
Object.assign(window, {{ svg, colors }});
"""

NODE_SCRIPT = """
import { readFileSync, writeFileSync } from 'node:fs';
import { readGraph, toSvg } from 'graphink';

const files = ['digraph { a -> b }', 'from,to\\na,b', '{"nodes": [1], "links": []}',
  '<graphml><graph><node id="a"/></graph></graphml>'];
for (const layout of ['layered', 'forceatlas2']) {
  for (const text of files) toSvg(readGraph(text), { layout });
}
const graph = readGraph(readFileSync('football.gml'));
writeFileSync('script.svg', toSvg(graph, { nodes: { color: 'value' } }));
"""

WATCH_WORKERS = """
window.workers = { alive: 0, results: 0 };
window.Worker = class extends Worker {
  constructor(...given) {
    super(...given);
    workers.alive++;
    this.addEventListener('message', ({ data }) => (workers.results += data.type === 'result'));
  }
  terminate() {
    workers.alive--;
    super.terminate();
  }
};
"""


def run(command, folder, **options):
    program = shutil.which(command[0]) or command[0]
    done = subprocess.run(
        [program, *command[1:]], cwd=folder, capture_output=True, encoding="utf-8", **options
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def league():
    """Stands in for the football network of the manual: teams in conferences."""
    graph = nx.planted_partition_graph(6, 8, 0.7, 0.04, seed=1)
    teams = nx.Graph()
    teams.add_nodes_from((f"Team {node}", {"value": node // 8}) for node in graph)
    teams.add_edges_from((f"Team {one}", f"Team {other}") for one, other in graph.edges)
    return teams


class Page:
    """Stands where a Picture expects a notebook."""

    def __init__(self, page):
        self.page, self.errors = page, []
        page.on("pageerror", lambda error: self.errors.append(str(error)))
        page.on("console", lambda line: line.type == "error" and self.errors.append(line.text))

    def output(self, index):
        return self.page.locator("graphink-picture").nth(index)

    def screenshot(self, element=None):
        return Image.open(io.BytesIO((element or self.page).screenshot())).convert("RGB")


@dataclass
class Consumer:
    folder: Path

    def __post_init__(self):
        self.write("package.json", json.dumps({"name": "consumer", "type": "module"}))
        nx.write_gml(league(), self.folder / "football.gml")

    @property
    def package(self):
        return self.folder / "node_modules/graphink"

    @property
    def deno_environment(self):
        return {
            "DENO_NO_UPDATE_CHECK": "1",
            "DENO_DIR": str(self.folder / ".deno"),
            "NO_COLOR": "1",
        }

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
        return name

    def read(self, name):
        return (self.folder / name).read_text("utf-8")

    def run(self, *command):
        return run(command, self.folder)

    def deno(self, script):
        command = [find_deno_bin(), "run", "--cached-only", "-RWE", script]
        return run(command, self.folder, env=os.environ | self.deno_environment)

    def unpack_build(self, stage):
        """Install the present build as npm would, but take its dependencies from the checkout."""
        for name in ("lib", "schema"):
            shutil.copytree(ROOT / name, stage / name)
        for name in ("LICENSE", "NOTICE.md", "README.md"):
            shutil.copy(ROOT / name, stage)
        # Before version 11, npm builds again even with --ignore-scripts.
        (stage / "package.json").write_text(json.dumps({**MANIFEST, "scripts": {}}))
        packed = run(["npm", "pack", "--offline", "--silent"], stage).strip()
        with tarfile.open(stage / packed) as tarball:
            for member in tarball:
                text = tarball.extractfile(member).read().decode()
                self.write(member.name.replace("package", "node_modules/graphink", 1), text)
        for name in MANIFEST["dependencies"]:
            self.borrow(name)
        manifest = json.loads(self.read("package.json"))
        dependencies = {"graphink": MANIFEST["version"]}
        self.write("package.json", json.dumps({**manifest, "dependencies": dependencies}))

    def borrow(self, name):
        link = self.folder / "node_modules" / name
        link.parent.mkdir(exist_ok=True)
        link.symlink_to(TOOLS / name, target_is_directory=True)

    def esbuild(self, *entries, **options):
        """Build each of `entries` into out/, and return esbuild's account of the outputs."""
        settings = {"entryPoints": entries, "outdir": "out", "format": "esm", "metafile": True}
        script = f"""
          const esbuild = require({json.dumps(str(TOOLS / "esbuild"))});
          const {{ metafile }} = esbuild.buildSync({json.dumps(settings | options)});
          console.log(JSON.stringify(metafile.outputs));"""
        return json.loads(self.run("node", self.write("esbuild.cjs", script)))

    def webpack(self, entry, *flags):
        """Bundle `entry` with no configuration, and return the bundle's path."""
        program = TOOLS / "webpack/bin/webpack.js"
        self.run("node", program, "--mode=production", f"./{entry}", "--stats=errors-only", *flags)
        return "dist/main.js"

    def check_types(self, files, resolution="NodeNext", **options):
        module = {"NodeNext": "NodeNext", "Bundler": "ESNext"}[resolution]
        settings = {"strict": True, "noEmit": True, "skipDefaultLibCheck": True, "types": []}
        settings |= {"target": "ES2022", "module": module, "moduleResolution": resolution}
        self.write(
            "tsconfig.json", json.dumps({"compilerOptions": settings | options, "files": files})
        )
        self.run("node", TOOLS / "typescript/bin/tsc")

    @contextmanager
    def open(self, browser, script):
        """Yield an empty page that has run the module `script`."""

        def answer(route):
            name = route.request.url.removeprefix(f"{ORIGIN}/")
            if name:
                route.fulfill(path=self.folder / name)
            else:
                route.fulfill(body="<!doctype html><body>", content_type="text/html")

        with browser.new_context(viewport={"width": 1000, "height": 1050}) as context:
            context.route(f"{ORIGIN}/**", answer)
            context.add_init_script(WATCH_WORKERS)
            site = Page(context.new_page())
            site.page.goto(ORIGIN)
            site.page.evaluate("async path => void await import(path)", f"{ORIGIN}/{script}")
            yield site
            assert site.errors == []


def check_page(project, browser, bundle):
    """Check a bundle of PAGE_SCRIPT."""
    with project.open(browser, bundle) as site:
        circos, force = Picture(site, 0), Picture(site, 1)
        colors = [list(bytes.fromhex(color[1:])) for color in site.page.evaluate("colors")]
        assert [node["color"] for node in circos.nodes()] == colors
        assert len(force.nodes()) == len(league())
        assert site.page.evaluate("svg").count("Team ") > 0
        # A bundler that broke the worker's code would go unseen, as the page then does its work.
        assert site.page.evaluate("workers.results") > 0
        site.screenshot().save(project.folder / f"{bundle}.png")


def check_script(project, run_script):
    """Check that a runtime imports every dependency, the CommonJS ones too, and writes an SVG."""
    (project.folder / "script.svg").unlink(missing_ok=True)
    run_script(project.write("script.js", NODE_SCRIPT))
    svg = project.read("script.svg")
    assert "<svg" in svg and "Team " in svg
    return svg


def check_types(project, resolution):
    mistake = "// @ts-expect-error\ndraw(graph, { nodes: { colour: 'red' } });"
    source = project.write("typed.ts", f"declare const bytes: Uint8Array;{EXAMPLE}{mistake}")
    project.check_types([source], resolution, lib=["ES2022"])
