"""A notebook that nbconvert runs, with no browser."""

import base64
import io
import json
import os
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from nbconvert import HTMLExporter, LatexExporter
from PIL import Image

MIME_TYPE = "application/vnd.graphink+json"

CELLS = [
    "import graphink as gi, networkx as nx\n"
    "view = gi.draw(nx.karate_club_graph(), node_color='#0000ff'); view",
    "for size in range(5, 15): view.nodes.set_colors('#ff0000').set_sizes(size)",
    "G = nx.gnm_random_graph(500, 2500, seed=1)\n"
    "gi.draw(G, node_color='community', node_size='degree')",
    "G = nx.path_graph(300)\n"
    "nx.set_node_attributes(G, {node: str(node) * 2000 for node in G}, 'essay')\n"
    "gi.draw(G, layout='circos')",
]


@pytest.fixture(scope="module")
def notebook(tmp_path_factory):
    folder = tmp_path_factory.mktemp("headless")
    path = folder / "book.ipynb"
    cells = [nbformat.v4.new_code_cell(source) for source in CELLS]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), path)
    environment = os.environ | {
        "JUPYTER_CONFIG_DIR": str(folder / "config"),
        "JUPYTER_DATA_DIR": str(folder / "data"),
        "IPYTHONDIR": str(folder / "ipython"),
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
    }
    command = [sys.executable, "-m", "nbconvert", "--execute", "--inplace", "--to=notebook", path]
    subprocess.run(command, env=environment, check=True, timeout=180)
    return nbformat.read(path, as_version=4)


def data_of(notebook, cell):
    (output,) = notebook.cells[cell].outputs
    return output.data


def colors_of(data):
    image = Image.open(io.BytesIO(base64.b64decode(data["image/png"]))).convert("RGB")
    return {color for _, color in image.getcolors()}


def test_the_output_has_the_last_state_and_no_widget(notebook):
    data = data_of(notebook, 0)
    assert set(data) == {"text/plain", "image/png", MIME_TYPE}
    assert {(255, 0, 0), (255, 255, 255)} <= colors_of(data)
    assert (0, 0, 255) not in colors_of(data)
    figure = data[MIME_TYPE]["figure"]
    assert "#ff0000" in json.dumps(figure["nodes"]["color"])
    assert "Officer" in json.dumps(figure["graph"])
    assert "settled" in figure
    assert "widgets" not in notebook.metadata


def test_html_and_latex_show_the_still(notebook):
    still = data_of(notebook, 0)["image/png"]
    assert still in HTMLExporter().from_notebook_node(notebook)[0]
    outputs_only = nbformat.v4.new_notebook(cells=notebook.cells[:1])
    latex, resources = LatexExporter().from_notebook_node(outputs_only)
    ((name, contents),) = resources["outputs"].items()
    assert name in latex
    assert contents == base64.b64decode(still)


def test_a_crowded_view_of_500_nodes_is_small(notebook):
    assert "figure" in data_of(notebook, 2)[MIME_TYPE]
    assert len(nbformat.writes(nbformat.v4.new_notebook(cells=notebook.cells[2:3]))) < 300_000


def test_past_the_limit_only_the_still_is_saved(notebook):
    data = data_of(notebook, 3)
    assert list(data[MIME_TYPE]) == ["note"]
    assert "Only a still is saved" in data["text/plain"]
    assert len(colors_of(data)) > 1
