"""One JupyterLab and one browser for the whole run; a fresh notebook and kernel for each test."""

import lab
import pytest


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


@pytest.fixture
def book(request, server, browser):
    if request.node.get_closest_marker("own_page"):
        opening = lab.open_notebook(server, browser)
    else:
        opening = lab.open_in(request.getfixturevalue("window"), server)
    with opening as notebook:
        yield notebook
