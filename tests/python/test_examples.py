"""The demo notebooks run in a real kernel, and give the answers that their prose states."""

import re

import demos
import nbformat
import pytest
from nbclient import NotebookClient


def read(name):
    return nbformat.read(demos.FOLDER / f"{name}.ipynb", as_version=4)


def links(name):
    prose = "\n".join(cell.source for cell in read(name).cells if cell.cell_type == "markdown")
    return set(re.findall(r"\]\(([^)#]+)", prose))


@pytest.mark.parametrize("name", demos.ANSWERS)
def test_a_demo_gives_its_answers_without_a_warning(name, tmp_path, monkeypatch):
    # The user's own kernels and IPython settings stay out.
    for variable in ("JUPYTER_DATA_DIR", "IPYTHONDIR"):
        monkeypatch.setenv(variable, str(tmp_path))
    client = NotebookClient(read(name), timeout=120, resources={"metadata": {"path": tmp_path}})
    demos.check(name, client.execute())


@pytest.mark.parametrize("name", demos.ANSWERS)
def test_a_demo_is_stored_without_outputs_and_its_links_lead_somewhere(name):
    assert not any(cell.get("outputs") for cell in read(name).cells)
    assert [link for link in links(name) if not (demos.FOLDER / link).exists()] == []


def test_every_demo_is_run_and_the_tour_leads_to_it():
    files = {path.name for path in demos.FOLDER.glob("*.ipynb")}
    assert files == {f"{name}.ipynb" for name in demos.ANSWERS}
    assert files == links("tour") | {"tour.ipynb"}
