"""Labels' styles in files, and the warning about those left out."""

import networkx as nx
import pytest
from PIL import Image
from pypdf import PdfReader

import graphink as gi

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def test_each_style_has_its_own_face_in_every_format(tmp_path):
    view = gi.draw([("Alpha", "Beta")], edge_label={("Alpha", "Beta"): "tie"}, height=120)
    pixels = set()
    for style in ["normal", "italic", "bold"]:
        view.nodes.labels.set_styles(style)
        view.write_file(tmp_path / "a.png", dpi=96)
        pixels.add(Image.open(tmp_path / "a.png").tobytes())
    assert len(pixels) == 3

    view.edges.labels.set_styles("italic")
    assert view.edges.labels.values("style") == ["italic"]
    view.write_file(tmp_path / "a.svg")
    svg = (tmp_path / "a.svg").read_text(encoding="utf-8")
    assert (svg.count('font-weight="bold"'), svg.count('font-style="italic"')) == (2, 1)
    view.write_file(tmp_path / "a.pdf")
    fonts = PdfReader(tmp_path / "a.pdf").pages[0]["/Resources"]["/Font"].values()
    faces = {font.get_object()["/BaseFont"].split("+")[1] for font in fonts}
    assert faces == {"LiberationSans-Bold", "LiberationSans-Italic"}


def test_an_unknown_style_names_the_choices():
    with pytest.raises(gi.GraphinkError, match=r'node_label_style.*"italic"'):
        gi.draw([("a", "b")], node_label_style="italics")


def test_a_file_counts_the_labels_that_it_leaves_out(tmp_path):
    view = gi.draw(nx.path_graph(90), node_label={node: f"Label{node}" for node in range(40)})
    view.write_file(tmp_path / "large.svg")
    with pytest.warns(UserWarning, match="No room") as caught:
        view.write_file(tmp_path / "small.svg", width=150, height=150)
    drawn = (tmp_path / "small.svg").read_text(encoding="utf-8").count(">Label")
    assert f"No room for {40 - drawn} of the labels" in str(caught[0].message)
