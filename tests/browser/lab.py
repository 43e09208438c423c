"""Drive a real JupyterLab and kernel in headless Chromium.

Tests use the fixtures of conftest.py. From a script:

    with notebook() as book:
        book.run("import graphink as gi, networkx as nx; gi.draw(nx.karate_club_graph())")
        book.screenshot(book.output()).save("karate.png")
"""

import io
import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from picture import PATIENCE_MS
from PIL import Image
from playwright.sync_api import sync_playwright

BROWSER_NAMES = [
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
]

CHROMIUM_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]

TIMEOUT_SECONDS = 60

THEME_SETTINGS = "lab/api/settings/@jupyterlab/apputils-extension:themes"

EMPTY_NOTEBOOK = {
    "cells": [],
    "metadata": {"kernelspec": {"name": "python3", "display_name": "Python 3"}},
    "nbformat": 4,
    "nbformat_minor": 5,
}

# Playwright puts no time limit on `evaluate`, and a stuck kernel must fail a test, not hang it.
WITH_PANEL = """async argument => {
  const panel = jupyterapp.shell.currentWidget;
  const late = new Promise((_, reject) =>
    setTimeout(reject, %d, new Error('JupyterLab did not finish in time')));
  return Promise.race([(%s)(panel, argument), late]);
}"""

AWAIT_KERNEL = """async panel => {
  await jupyterapp.restored;
  await panel.context.ready;
  await panel.sessionContext.ready;
  await panel.sessionContext.session.kernel.info;
  jupyterapp.shell.collapseLeft();
}"""

OPEN_NOTEBOOK = "path => void jupyterapp.commands.execute('docmanager:open', { path })"

RESET_KERNEL = "import ipywidgets; ipywidgets.Widget.close_all()\n%reset -f"

RUN_CELL = """async ({ content }, source) => {
  content.model.sharedModel.addCell({ cell_type: 'code', source, metadata: { trusted: true } });
  content.activeCellIndex = content.widgets.length - 1;
  const cell = content.activeCell;
  await content.scrollToCell(cell);
  await jupyterapp.commands.execute('notebook:run-cell');
  return cell.model.outputs.toJSON().map(output =>
    output.output_type === 'error' ? `${output.ename}: ${output.evalue}`
      : [output.text ?? output.data?.['text/plain'] ?? ''].flat().join('')).join('');
}"""


@dataclass
class Server:
    """A running JupyterLab. Kernels start in `folder`."""

    url: str
    token: str
    folder: Path
    app: str = "jupyterlab"

    def request(self, path, method="GET", body=None):
        return json.loads(self.fetch(path, method, body) or "null")

    def fetch(self, path, method="GET", body=None):
        headers = {"Authorization": f"token {self.token}"}
        data = None if body is None else json.dumps(body).encode()
        request = urllib.request.Request(f"{self.url}/{path}", data, headers, method=method)
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(request, timeout=TIMEOUT_SECONDS) as response:
            return response.read()


class Notebook:
    """A notebook open in a page. `errors` collects the page's uncaught exceptions."""

    def __init__(self, page, server, name):
        self.page, self.server = page, server
        self.folder, self.path = server.folder, server.folder / f"{name}.ipynb"
        self.errors = []
        self._theme = "light"
        place = "notebooks" if server.app == "notebook" else f"lab/workspaces/{name}/tree"
        self._address = f"{server.url}/{place}/{self.path.name}"
        page.on("pageerror", lambda error: self.errors.append(str(error)))

    def open(self):
        """Load the page, with this notebook in it."""
        self.page.goto(f"{self._address}?token={self.server.token}")
        self.await_kernel()

    def await_kernel(self):
        self.page.wait_for_function(
            "name => window.jupyterapp?.shell.currentWidget?.context?.path === name",
            arg=self.path.name,
            timeout=TIMEOUT_SECONDS * 1000,
        )
        self.evaluate(AWAIT_KERNEL)
        self.page.wait_for_selector("#jupyterlab-splash", state="detached")

    def evaluate(self, function, argument=None):
        """Call a JavaScript `function(panel, argument)` on the notebook's panel."""
        return self.page.evaluate(WITH_PANEL % (TIMEOUT_SECONDS * 1000, function), argument)

    def run(self, code):
        """Run a new cell and return its text output; an exception reads `Name: message`."""
        return self.evaluate(RUN_CELL, code)

    def expect_value(self, expression, wanted):
        """Wait until `expression` prints in the kernel as `wanted` does."""
        deadline = time.monotonic() + PATIENCE_MS / 1000
        while (found := self.run(f"print({expression})").strip()) != str(wanted):
            assert time.monotonic() < deadline, found
            time.sleep(0.2)

    def output(self, index=-1):
        """Locate the output of one of the cells run so far, by default the latest."""
        # A notebook opens with one empty cell.
        position = range(1, self.evaluate("panel => panel.content.widgets.length"))[index]
        cell = self.page.locator(f'.jp-Notebook .jp-Cell[data-windowed-list-index="{position}"]')
        return cell.locator(".jp-OutputArea-output").last

    def screenshot(self, locator=None):
        """Return a Pillow image of `locator`, or of the whole page."""
        return Image.open(io.BytesIO((locator or self.page).screenshot())).convert("RGB")

    def set_theme(self, theme):
        """Switch to the "light" or the "dark" theme."""
        if theme == self._theme:
            return
        name = {"light": "JupyterLab Light", "dark": "JupyterLab Dark"}[theme]
        self.evaluate(
            "(_, theme) => jupyterapp.commands.execute('apputils:change-theme', { theme })", name
        )
        self.page.wait_for_selector(f'body[data-jp-theme-name="{name}"]', state="attached")
        self.page.wait_for_selector("#jupyterlab-splash", state="detached")
        self._theme = theme

    def save(self):
        """Save the notebook and return the file's JSON."""
        self.evaluate("panel => panel.context.save()")
        return json.loads(self.path.read_text(encoding="utf-8"))

    def reload(self):
        """Save, then load the page again. The kernel lives on, unless it was shut down."""
        self.save()
        self.open()

    def close(self):
        """Leave the page with no notebook, in the light theme."""
        self.set_theme("light")
        self.evaluate("panel => panel.dispose()")
        self.shut_down_kernel()

    def shut_down_kernel(self):
        for session in self.server.request("api/sessions"):
            if session["path"] == self.path.name:
                self.server.request(f"api/sessions/{session['id']}", "DELETE")


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def isolated_environment(scratch):
    """Keep the user's own Jupyter settings, kernels and extensions out of the server."""
    settings = scratch / "settings/@jupyterlab/apputils-extension"
    settings.mkdir(parents=True)
    (settings / "notification.jupyterlab-settings").write_text('{"fetchNews": "false"}')
    return os.environ | {
        "JUPYTERLAB_SETTINGS_DIR": str(scratch / "settings"),
        "JUPYTERLAB_WORKSPACES_DIR": str(scratch / "workspaces"),
        "JUPYTER_CONFIG_DIR": str(scratch / "config"),
        "JUPYTER_DATA_DIR": str(scratch / "data"),
        "IPYTHONDIR": str(scratch / "ipython"),
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
    }


def await_server(server, process, log, probe="api"):
    deadline = time.monotonic() + TIMEOUT_SECONDS
    while process.poll() is None and time.monotonic() < deadline:
        try:
            server.fetch(probe)
            return
        except OSError:
            time.sleep(0.1)
    raise RuntimeError(f"The server did not start:\n{log.read_text()}")


@contextmanager
def running(command, server, environment, probe="api"):
    """Run a server's `command` in its folder, from when the path `probe` answers."""
    log = server.folder.parent / "server.log"
    with log.open("w") as stream:
        process = subprocess.Popen(
            command,
            cwd=server.folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=stream,
            stderr=stream,
        )
    try:
        await_server(server, process, log, probe)
        yield
    finally:
        process.terminate()
        try:
            process.wait(TIMEOUT_SECONDS)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()


@contextmanager
def jupyterlab(*, app="jupyterlab"):
    """Start a JupyterLab (or with `app`, a "notebook") on loopback, in a temporary folder."""
    with tempfile.TemporaryDirectory() as directory:
        scratch, port = Path(directory), free_port()
        server = Server(f"http://127.0.0.1:{port}", secrets.token_hex(16), scratch / "work", app)
        server.folder.mkdir()
        command = [
            *(sys.executable, "-m", app),
            *("--no-browser", "--allow-root", "--expose-app-in-browser"),
            *("--ip=127.0.0.1", f"--port={port}", "--port-retries=0"),
            f"--IdentityProvider.token={server.token}",
            "--LabApp.extension_manager=readonly",
            "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
            # Looking for language servers takes seconds.
            "--LanguageServerManager.autodetect=False",
            # So does asking yarn, at every load of the page, whether JupyterLab needs a build.
            "--ServerApp.tornado_settings={'page_config_data': {'buildCheck': False}}",
        ]
        with running(command, server, isolated_environment(scratch)):
            yield server


def browser_path():
    """The browser named by GRAPHINK_BROWSER or found on PATH; None means Playwright's own."""
    if named := os.environ.get("GRAPHINK_BROWSER"):
        return shutil.which(named) or named
    return next(filter(None, map(shutil.which, BROWSER_NAMES)), None)


@contextmanager
def chromium(*flags):
    with sync_playwright() as playwright:
        arguments = [*CHROMIUM_FLAGS, *flags]
        browser = playwright.chromium.launch(executable_path=browser_path(), args=arguments)
        try:
            yield browser
        finally:
            browser.close()


def new_notebook(page, server, kernel="python3"):
    book = Notebook(page, server, f"book-{secrets.token_hex(4)}")
    metadata = {"kernelspec": {"name": kernel, "display_name": kernel}}
    book.path.write_text(json.dumps({**EMPTY_NOTEBOOK, "metadata": metadata}))
    return book


@contextmanager
def open_in(page, server):
    """Yield a new, empty notebook with its own kernel, in a page that has JupyterLab already."""
    book = new_notebook(page, server)
    page.evaluate(OPEN_NOTEBOOK, book.path.name)
    try:
        book.await_kernel()
        yield book
    finally:
        page.mouse.move(0, 0)
        book.close()


@contextmanager
def reopen(book):
    """Yield `book`, emptied, with the kernel that it last had but none of its names or widgets."""
    book.path.write_text(json.dumps(EMPTY_NOTEBOOK))
    book.errors.clear()
    book.page.evaluate(OPEN_NOTEBOOK, book.path.name)
    try:
        book.await_kernel()
        yield book
    finally:
        book.page.mouse.move(0, 0)
        book.set_theme("light")
        try:
            assert book.run(RESET_KERNEL) == ""
        finally:
            book.evaluate("panel => panel.dispose()")


@contextmanager
def open_notebook(server, browser, *, width=1280, height=1100, scale=1, kernel="python3"):
    """Yield a new, empty notebook with its own page and kernel, in the light theme."""
    viewport = {"width": width, "height": height}
    with browser.new_context(viewport=viewport, device_scale_factor=scale) as context:
        book = new_notebook(context.new_page(), server, kernel)
        book.page.on("dialog", lambda dialog: dialog.accept())
        try:
            book.open()
            yield book
        finally:
            book.page.close()
            book.shut_down_kernel()
            # The server would hand the theme on to the next page.
            server.request(THEME_SETTINGS, "PUT", {"raw": "{}"})


@contextmanager
def notebook(**viewport):
    """Start a server and a browser, and yield one notebook. Takes `width`, `height`, `scale`."""
    with (
        jupyterlab() as server,
        chromium() as browser,
        open_notebook(server, browser, **viewport) as book,
    ):
        yield book
