import json

import cmasher
import matplotlib as mpl
import numpy as np
import pytest

import graphink as gi
from graphink import colormaps
from graphink._engine import engine
from graphink._mappings.colors import registered

ROWS = np.array([[255, 0, 51], [0, 102, 255]])
PAIR = ["#ff0033", "#0066ff"]


@pytest.fixture(autouse=True)
def _forget():
    yield
    registered.clear()


def table(cmap):
    return colormaps.take_cmap_colors(cmap, None, return_fmt="hex")


@pytest.mark.parametrize("name", ["cmr.ember", "cmr.iceburn", "cmr.seasons", "jet", "tab10"])
def test_agrees_with_cmasher(name):
    options = {"cmap_range": (0.15, 0.9), "return_fmt": "int"}
    for cmap in (name, mpl.colormaps[name]):
        assert colormaps.get_cmap_type(cmap) == cmasher.get_cmap_type(name)
        taken = colormaps.take_cmap_colors(cmap, 7, **options)
        assert taken == cmasher.take_cmap_colors(name, 7, **options)
    ours, theirs = (module.get_sub_cmap(name, 0.2, 0.7) for module in (colormaps, cmasher))
    assert (ours.name, table(ours)) == (theirs.name, table(theirs))


def test_cites_as_cmasher_does(capsys):
    cmasher.get_bibtex()
    wanted = capsys.readouterr().out
    colormaps.get_bibtex()
    assert capsys.readouterr().out == wanted


def test_matplotlib_objects_give_the_colours_of_their_names():
    for name in gi.mappings.SCALABLE_COLORMAPS:
        assert table(mpl.colormaps[name]) == table(name), name


def test_imports_a_folder_as_cmasher_does(tmp_path):
    np.save(tmp_path / "cm_wheel.npy", cmasher.cm.seasons.colors)
    np.savetxt(tmp_path / "cm_wheel.txt", ROWS / 255)
    np.savetxt(tmp_path / "cm_steps.txt", ROWS, fmt="%d")
    (tmp_path / "notes.txt").write_text("Not a colormap")
    cmasher.import_cmaps(tmp_path)
    colormaps.import_cmaps(tmp_path)
    assert set(registered) == {n for n in mpl.colormaps if n.startswith(("cmr.wheel", "cmr.steps"))}
    for name in registered:
        assert table(name) == table(mpl.colormaps[name])


@pytest.mark.parametrize(
    "array",
    [
        ROWS,
        ROWS.astype("u1"),
        ROWS.astype(">i2"),
        (ROWS / 255).astype("f4"),
        np.asfortranarray(ROWS / 255),
        np.c_[ROWS / 255, [1, 1]],
        np.array(PAIR),
    ],
)
def test_reads_arrays_and_their_files(tmp_path, array):
    np.save(tmp_path / "cm_saved.npy", array)
    colormaps.import_cmaps(tmp_path / "cm_saved.npy")
    colormaps.register_cmap("given", array)
    assert table("cmr.saved") == table("cmr.given") == PAIR


def test_reads_the_colours_that_viscm_saved(tmp_path):
    saved = {"colorspace": "sRGB", "colors": "ff00330066ff"}
    (tmp_path / "cm_drawn.jscm").write_text(json.dumps(saved))
    colormaps.import_cmaps(tmp_path)
    assert table("cmr.drawn") == PAIR


@pytest.mark.parametrize(
    ("array", "cut", "message"),
    [
        (ROWS.astype(object), None, "pickled"),
        (ROWS.T, None, r"shape is \(3, 2\)"),
        (ROWS * np.nan, None, "row 1: NaN"),
        (ROWS, -1, "cut short"),
        (ROWS, 20, "header is damaged"),
    ],
)
def test_a_bad_file_registers_nothing_of_its_folder(tmp_path, array, cut, message):
    np.save(tmp_path / "cm_fine.npy", ROWS)
    path = tmp_path / "cm_wrong.npy"
    np.save(path, array)
    path.write_bytes(path.read_bytes()[:cut])
    with pytest.raises(gi.GraphinkError, match=f"cm_wrong.npy: .*{message}"):
        colormaps.import_cmaps(tmp_path)
    assert not registered


def test_says_when_there_is_nothing_to_import(tmp_path):
    with pytest.raises(gi.GraphinkError, match="has no file named"):
        colormaps.import_cmaps(tmp_path)
    with pytest.raises(gi.GraphinkError, match="cmap_path: cannot read"):
        colormaps.import_cmaps(tmp_path / "cm_absent.txt")


def test_a_registered_colormap_outlives_the_engine(karate):
    colormaps.register_cmap("pair", PAIR)
    clubs = gi.qualitative("club", cmap="cmr.pair")
    view = gi.draw(karate, node_color=clubs, edge_color=gi.from_node(clubs, "incoming"))
    engine.stop()
    assert set(view._picture.ask("values", target="edges", channel="color")) == set(PAIR)
    for palette in (
        "cmr.pair",
        colormaps.get_sub_cmap(PAIR, 0, 1),
        mpl.colors.ListedColormap(PAIR),
    ):
        assert gi.mappers.LinearColorMapper(palette).map([0, 1]) == PAIR


def test_a_legend_entry_reaches_views_old_and_new(karate, tmp_path):
    heat = gi.sequential("degree", cmap="cmr.ember")
    before = gi.draw(karate, node_color=heat)
    colormaps.set_cmap_legend_entry(heat, "Contacts")
    for view in (before, gi.draw(karate, node_color=heat)):
        view.write_file(tmp_path / "view.svg")
        assert ">Contacts<" in (tmp_path / "view.svg").read_text(encoding="utf-8")
    with pytest.raises(gi.GraphinkError, match="mapping: expected a mapping"):
        colormaps.set_cmap_legend_entry("viridis", "Contacts")
