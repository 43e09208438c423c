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


@pytest.fixture
def book(server, browser):
    with lab.open_notebook(server, browser) as notebook:
        yield notebook
