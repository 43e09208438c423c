"""One JupyterLab and one browser for the whole run, and a notebook or a page for each test."""

from contextlib import ExitStack

import lab
import pytest
from picture import Picture
from published import Page


@pytest.fixture(scope="session")
def server():
    with lab.jupyterlab() as running:
        yield running


@pytest.fixture(scope="session")
def browser():
    with lab.chromium() as running:
        yield running


@pytest.fixture(scope="session")
def window(server, browser):
    """A page with JupyterLab and no notebook. Loading one takes longer than most tests do."""
    with lab.open_notebook(server, browser) as first:
        first.close()
        yield first.page


@pytest.fixture(scope="session")
def shared_notebook(window, server):
    """A notebook whose kernel outlives each opening of it."""
    notebook = lab.new_notebook(window, server)
    yield notebook
    notebook.shut_down_kernel()


@pytest.fixture
def book(request, server, browser):
    if request.node.get_closest_marker("own_page"):
        opening = lab.open_notebook(server, browser)
    elif request.node.get_closest_marker("shared_kernel"):
        opening = lab.reopen(request.getfixturevalue("shared_notebook"))
    else:
        opening = lab.open_in(request.getfixturevalue("window"), server)
    with opening as notebook:
        yield notebook


@pytest.fixture
def publish(browser, tmp_path):
    """Opens a view's exported page, which needs no JupyterLab and no kernel."""
    with ExitStack() as stack:

        def open_page(view, *, width=1000, **options):
            path = tmp_path / "page.html"
            view.write_file(path)
            viewport = {"width": width, "height": 700}
            context = browser.new_context(offline=True, viewport=viewport, **options)
            return Page(stack.enter_context(context), path)

        yield open_page


@pytest.fixture
def beside_svg(publish, tmp_path):
    """Gives a view's picture, at a file's width and two pixels to the pixel, and its SVG file."""

    def show(view, name="picture"):
        view.write_file(path := tmp_path / f"{name}.svg")
        return Picture(publish(view, width=960, device_scale_factor=2)), path

    return show
