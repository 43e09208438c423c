"""The overview of colormaps, and colormaps as standalone modules."""

import json
import subprocess
import sys
from xml.etree import ElementTree

import matplotlib as mpl
import numpy as np
import pytest
from PIL import Image

import graphink as gi
from graphink.colormaps import Colormap, create_cmap_mod, create_cmap_overview
from graphink.mappings import parse_colormap


def texts(overview):
    return [
        text.text for text in ElementTree.fromstring(overview._repr_svg_()).findall(".//{*}text")
    ]


def pixels(path):
    with Image.open(path) as image:
        return np.asarray(image.convert("RGB")).astype(int)


def test_shows_all_of_cmasher_by_default():
    shown = texts(create_cmap_overview())
    assert shown[:3] == ["Colormap Overview", "sequential", "cmr.amber"]
    assert {"diverging", "cyclic", "cmr.infinity_s"} <= set(shown)


def test_sorts_each_group_by_a_function():
    cmaps = ["magma", "RdBu", mpl.colormaps["viridis"], "hot"]
    overview = create_cmap_overview(cmaps, sort=lambda cmap: len(cmap.name), title=None)
    assert texts(overview) == ["sequential", "hot", "magma", "viridis", "diverging", "RdBu"]


def test_text_stays_text():
    overview = create_cmap_overview({"<b>": [Colormap("a&b", ("#ff0000",))]}, title="</svg>")
    assert texts(overview) == ["</svg>", "<b>", "a&b"]


@pytest.mark.parametrize("name", ["viridis", "cmr.rainforest", "tab10"])
def test_a_png_has_the_colours_without_seams_and_greys_beside_them(name, tmp_path):
    create_cmap_overview([name], use_types=False, title=None, savefig=tmp_path / "a.png")
    image = pixels(tmp_path / "a.png")
    line = image[len(image) // 2]
    colors, greys = line[-1248:-648], line[-632:-32]
    table = np.array([list(bytes.fromhex(color[1:])) for color in parse_colormap(name).colors])
    expected = table[((np.arange(600) + 0.5) / 600 * len(table)).astype(int)]
    assert np.abs(colors - expected).max() <= 6
    assert np.ptp(greys, axis=1).max() <= 1
    assert np.corrcoef(greys[:, 0], colors @ [0.3, 0.6, 0.1])[0, 1] > 0.9


def test_a_png_has_text_on_a_machine_without_fonts(tmp_path, no_fonts):
    create_cmap_overview(["viridis"], use_types=False, savefig=tmp_path / "a.png")
    image = pixels(tmp_path / "a.png")
    title, name = image[:76], image[80:, :-1248]
    assert title.min() < 64 and name.min() < 64


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"cmaps": []}, "cmaps is empty"),
        ({"cmaps": "viridis"}, "cmaps: expected a list"),
        ({"cmaps": ["virdis"]}, 'Did you mean "viridis"'),
        ({"sort": "lihgtness"}, 'Did you mean "lightness"'),
        ({"plot_profile": 2}, "plot_profile must be"),
        ({"title": 3}, "title must be text"),
        ({"savefig": "a.gif"}, r"\.svg or \.png"),
    ],
)
def test_mistakes_are_named(options, message):
    with pytest.raises(gi.GraphinkError, match=message):
        create_cmap_overview(**{"cmaps": ["viridis"], **options})


IMPORT_ALONE = """
import json, sys
sys.modules["graphink"] = sys.modules["cmasher"] = None
import matplotlib as mpl, copper, rainforest
tables = {
    name: [mpl.colors.to_hex(color) for color in cmap(range(cmap.N))]
    for name, cmap in mpl.colormaps.items() if name.startswith("cmr.")
}
print(json.dumps([copper.cm_type, rainforest.cmap.name, tables]))
"""


def test_a_module_works_with_matplotlib_alone(tmp_path):
    assert create_cmap_mod("copper", save_dir=tmp_path) == str(tmp_path.resolve() / "copper.py")
    create_cmap_mod("cmr.rainforest", save_dir=tmp_path)
    output = subprocess.check_output([sys.executable, "-c", IMPORT_ALONE], cwd=tmp_path)
    kind, name, tables = json.loads(output)
    assert (kind, name) == ("cyclic", "cmr.rainforest")
    stems = ["copper", "copper_r", "copper_s", "copper_s_r", "rainforest", "rainforest_r"]
    assert tables == {f"cmr.{stem}": list(parse_colormap(f"cmr.{stem}").colors) for stem in stems}


@pytest.mark.parametrize("name", ["../up", "a/b", "a\\b", 'a");print("b', "a\n", "__init__", ""])
def test_a_name_reaches_neither_code_nor_another_folder(name, tmp_path):
    folder = tmp_path / "modules"
    folder.mkdir()
    with pytest.raises(gi.GraphinkError, match="cannot name a Python module"):
        create_cmap_mod(Colormap(name, ("#000000", "#ffffff")), save_dir=folder)
    assert list(tmp_path.rglob("*")) == [folder]
