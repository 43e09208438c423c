"""Hosts other than JupyterLab, on loopback and with their update checks off."""

import io
import sys
from contextlib import contextmanager
from urllib.parse import urlsplit

import lab
from picture import PATIENCE_MS, Picture
from PIL import Image

MARIMO_SETTINGS = """
[display]
theme = "system"
[runtime]
auto_instantiate = true
[ai]
enabled = false
"""


class Visit:
    """A page that stands in for a `Notebook`. `errors` also lists requests for other machines."""

    def __init__(self, page):
        self.page, self.errors, self._blocked = page, [], ()
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: self.errors.append(str(error)))
        page.on("request", self._check)

    def block(self, prefix):
        """Refuse the requests for these addresses, which are then no errors."""
        self._blocked += (prefix,)
        self.page.route(lambda url: url.startswith(prefix), lambda route: route.abort())

    def _check(self, request):
        is_local = urlsplit(request.url).hostname in (None, "127.0.0.1")
        if not is_local and not request.url.startswith(self._blocked):
            self.errors.append(request.url)

    def picture(self, index=0):
        widget = self.page.locator(".graphink-widget").nth(index)
        widget.scroll_into_view_if_needed()
        return Picture(self, inside=widget)

    def screenshot(self, locator=None):
        return Image.open(io.BytesIO((locator or self.page).screenshot())).convert("RGB")


@contextmanager
def visit(browser):
    with browser.new_context(viewport={"width": 1280, "height": 1400}) as context:
        yield Visit(context.new_page())


def marimo_environment(scratch):
    (scratch / "marimo").mkdir()
    (scratch / "marimo/marimo.toml").write_text(MARIMO_SETTINGS)
    places = {f"XDG_{kind}_HOME": str(scratch) for kind in ("CONFIG", "CACHE", "STATE")}
    return lab.isolated_environment(scratch) | places | {"MARIMO_SERVER_SKIP_UPDATE_CHECK": "1"}


@contextmanager
def marimo(mode, path):
    """Yield the address of `marimo edit` or `marimo run`. The folder above `path`'s is scratch."""
    port = lab.free_port()
    server = lab.Server(f"http://127.0.0.1:{port}", "", path.parent)
    command = [sys.executable, "-m", "marimo", mode, path.name, "--headless", "--no-token"]
    command += ["--host=127.0.0.1", f"--port={port}"]
    with lab.running(command, server, marimo_environment(path.parent.parent), probe="health"):
        yield server.url


@contextmanager
def voila(path, *options):
    """Yield the address at which Voilà shows a notebook. The folder above `path`'s is scratch."""
    port = lab.free_port()
    server = lab.Server(f"http://127.0.0.1:{port}", "", path.parent)
    command = [sys.executable, "-m", "voila", path.name, "--no-browser", *options]
    command += ["--Voila.ip=127.0.0.1", f"--port={port}"]
    environment = lab.isolated_environment(path.parent.parent)
    with lab.running(command, server, environment, probe="voila/static/voila.js"):
        yield server.url
