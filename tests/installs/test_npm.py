"""The npm package as users get it: built in a fresh clone, with the registry's dependencies."""

from functools import partial

import consumer
import lab
import pytest
from consumer import ROOT, run

INSTALL = ["npm", "install", "--no-audit", "--no-fund"]

VITE_CONFIG = """
export default {
  build: {
    target: 'es2022',
    outDir: 'vite',
    rollupOptions: { input: 'page.js', output: { entryFileNames: 'page.js' } },
  },
};
"""


@pytest.fixture(scope="module")
def browser():
    with lab.chromium() as running:
        yield running


@pytest.fixture(scope="module", params=["tarball", "git"])
def project(request, tmp_path_factory):
    clone = tmp_path_factory.mktemp("clone")
    run(["git", "clone", "--quiet", ROOT, "."], clone)
    source = f"git+{clone.as_uri()}"
    if request.param == "tarball":
        run(["npm", "pack"], clone)
        (source,) = clone.glob("graphink-*.tgz")
    project = consumer.Consumer(tmp_path_factory.mktemp(request.param))
    project.run(*INSTALL, source, "vite")
    project.write("page.js", consumer.PAGE_SCRIPT)
    return project


def test_it_writes_svg_under_node_and_deno(project):
    consumer.check_script(project, partial(project.run, "node"))
    consumer.check_script(project, project.deno)


@pytest.mark.parametrize("resolution", ["NodeNext", "Bundler"])
def test_its_types_need_no_other_package(project, resolution):
    consumer.check_types(project, resolution)


def test_it_draws_when_webpack_bundles_it(project, browser):
    consumer.check_page(project, browser, project.webpack("page.js"))


def test_it_draws_when_vite_bundles_it(project, browser):
    project.write("vite.config.js", VITE_CONFIG)
    project.run("node", "node_modules/vite/bin/vite.js", "build")
    consumer.check_page(project, browser, "vite/page.js")
