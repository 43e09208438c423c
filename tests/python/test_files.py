"""Pictures as PNG and PDF files."""

import base64
import io
import os
import re
import threading
from array import array
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from fontTools.ttLib import TTCollection, TTFont
from PIL import Image
from pypdf import PdfReader

import graphink as gi
from graphink._codec import pack
from graphink._files.fonts import BUNDLED
from graphink._files.png import to_png
from graphink._view import stills

pytestmark = pytest.mark.filterwarnings("error::UserWarning")
FORMATS = ["svg", "png", "pdf"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def labelled(*names, **options):
    return gi.draw(nx.path_graph(names), **options)


def fonts_of(resources):
    yield from (font.get_object() for font in resources.get("/Font", {}).values())
    for form in resources.get("/XObject", {}).values():
        yield from fonts_of(form.get_object().get("/Resources", {}))


@pytest.mark.parametrize(
    ("options", "pixels", "dpi"),
    [
        ({}, (1920, 600), 192),
        ({"width": 500, "height": 400, "dpi": 96}, (500, 400), 96),
        ({"width": 576, "height": np.int64(384), "dpi": 300}, (1800, 1200), 300),
    ],
)
def test_a_png_has_the_size_asked_for_and_records_its_dpi(karate, options, pixels, dpi):
    gi.draw(karate, height=300).write_file("a.png", **options)
    with Image.open("a.png") as image:
        image.load()
        assert image.size == pixels
        assert image.info["dpi"] == pytest.approx((dpi, dpi), abs=0.02)


def test_a_pdf_has_vectors_and_each_text_once_in_embedded_fonts(no_fonts):
    hostile = '#panic("x") </text> ]]>'
    labelled("Ångström", "Жуков", hostile, title="Heading").write_file("a.pdf", height=384)
    (page,) = PdfReader("a.pdf").pages
    assert (page.mediabox.width, page.mediabox.height) == (720, 288)
    text = page.extract_text()
    assert [text.count(word) for word in ("Ångström", "Жуков", "#panic", "Heading")] == [1] * 4
    assert not page.images
    fonts = [font["/DescendantFonts"][0] for font in fonts_of(page["/Resources"])]
    assert fonts and all("/FontFile2" in font.get_object()["/FontDescriptor"] for font in fonts)


def test_a_dragged_node_is_where_it_was_left():
    layout = {"a": (0, 0), "b": (10, 0), "c": (5, 10), "d": (2, 2)}
    view = labelled(*layout, layout=layout, node_color=["gray"] * 3 + ["red"], legend=False)

    def red_x():
        view.write_file("a.png", dpi=96)
        pixels = np.asarray(Image.open("a.png").convert("RGB"))
        return np.nonzero((pixels == (255, 0, 0)).all(axis=2))[1].mean()

    before = red_x()
    view.set_state(
        {"_moved": memoryview(pack({"nodes": array("I", [3]), "xy": array("d", [8, 2])}))}
    )
    assert before < 400 and red_x() > 560


def test_several_views_make_a_page_each():
    views = (labelled("a", "b", title=f"Page {n}", height=200 + 20 * n) for n in range(12))
    gi.write_pdf("all.pdf", views)
    pages = PdfReader("all.pdf").pages
    assert [page.mediabox.height for page in pages] == [150 + 15 * n for n in range(12)]
    assert all(f"Page {n}" in page.extract_text() for n, page in enumerate(pages))


@pytest.mark.parametrize("font", ["monospace", "No Such Family"])
def test_labels_show_in_a_png_on_a_machine_without_fonts(no_fonts, font):
    labelled("Alpha", "Beta", node_label_font=font, node_label_color="red").write_file("a.png")
    pixels = np.asarray(Image.open("a.png").convert("RGB"))
    assert (pixels == (255, 0, 0)).all(axis=2).sum() > 100


@pytest.mark.parametrize("suffix", ["png", "pdf"])
def test_a_glyph_that_no_font_has_is_named(no_fonts, suffix):
    view = labelled("Ωμέγα → Жуков", "a\u200db", "漢")
    with pytest.warns(UserWarning, match=r'has "漢" \(U\+6F22 [^)]*\), so') as caught:
        view.write_file(f"a.{suffix}")
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("suffix", ["png", "pdf"])
def test_a_font_is_used_as_soon_as_it_is_installed(no_fonts, suffix):
    view, path = labelled("漢", "b", height=100), Path(f"a.{suffix}")
    with pytest.warns(UserWarning, match="漢"):
        view.write_file(path)
    with_a_box = path.read_bytes()
    font, collection = TTFont(BUNDLED[0]), TTCollection()
    for table in font["cmap"].tables:
        if table.isUnicode():
            table.cmap[ord("漢")] = "W"
    for record in font["name"].names:
        record.string = "Han"
    collection.fonts.append(font)
    collection.save(no_fonts / "han.ttc")
    (no_fonts / "damaged.ttf").write_text("not a font")
    view.write_file(path)
    assert path.read_bytes() != with_a_box


@pytest.mark.parametrize(
    ("nodes", "edges", "options", "images"),
    [
        (34, 78, {"layout": "circos"}, []),
        (200, 1500, {"layout": "circos"}, ["edges"]),
        (200, 1500, {"layout": "arc"}, ["edges"]),
        (200, 1500, {"edge_dash": "dashed", "edge_size": 2}, ["edges"]),
        (200, 1500, {"edge_color": ["blue"] * 1400 + ["red"] * 100, "edge_alpha": 1}, ["edges"]),
        (200, 4000, {"edge_color": ["blue"] * 2000 + ["red"] * 2000}, ["edges"]),
        (200, 12_000, {"layout": "matrix"}, ["edges"]),
        (8000, 0, {"node_size": 9, "node_alpha": 0.5}, ["nodes"]),
    ],
)
def test_a_png_paints_costly_layers_as_images_that_look_like_the_svg(nodes, edges, options, images):
    places = dict(enumerate(np.random.default_rng(1).random((nodes, 2)).tolist()))
    view = gi.draw(nx.gnm_random_graph(nodes, edges, seed=1), **{"layout": places, **options})
    size = {"width": 400, "height": 300}
    view.write_file("a.png", **size).write_file("a.svg", **size)
    source = bytes(stills._paint(view._picture, stills.Size(**size), "png")["svg"]).decode()
    assert re.findall(r'<image class="(\w+)"', source) == images
    svg = Path("a.svg").read_text(encoding="utf-8")
    assert "<image" not in svg
    png, shapes = (
        np.asarray(Image.open(file).convert("RGB").reduce(2), dtype=int)
        for file in ("a.png", io.BytesIO(to_png(svg)))
    )
    assert abs(png - shapes).sum() < 0.1 * (255 - shapes).sum()


def test_a_huge_graph_has_its_edges_as_an_image_at_the_dpi():
    ends = np.random.default_rng(1).integers(0, 400, (50_001, 2))
    view = gi.draw([tuple(pair) for pair in ends.tolist()], layout="circos", title="Huge")
    size = {"width": 300, "height": 300, "dpi": 288}
    view.write_file("a.svg", **size).write_file("a.pdf", **size)
    pattern = r'<image[^>]* width="(.*?)".*?base64,(.*?)"'
    width, data = re.search(pattern, Path("a.svg").read_text(encoding="utf-8")).groups()
    image = Image.open(io.BytesIO(base64.b64decode(data)))
    assert image.width == round(3 * float(width))
    (page,) = PdfReader("a.pdf").pages
    assert [embedded.image.size for embedded in page.images] == [image.size]
    assert "Huge" in page.extract_text()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"width": 6}, "width.*from 100 to 16000 pixels"),
        ({"height": "4in"}, "height: expected a number, not '4in'"),
        ({"dpi": True}, "dpi: expected a number"),
        ({"dpi": float("nan")}, "dpi.*from 10 to 2400"),
        ({"width": 9000, "height": 9000, "dpi": 600}, "dpi.*Use at most 168"),
    ],
)
def test_a_bad_size_is_named(karate, options, message):
    with pytest.raises(gi.GraphinkError, match=message):
        gi.draw(karate).write_file("a.png", **options)
    assert os.listdir() == []


def test_write_pdf_names_what_it_cannot_take(karate):
    for path, views, message in [
        ("a.png", [gi.draw(karate)], "must end in .pdf"),
        ("a.pdf", [], "at least one view"),
        ("a.pdf", [karate], "expected views"),
    ]:
        with pytest.raises(gi.GraphinkError, match=message):
            gi.write_pdf(path, views)


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_full_disk_leaves_the_old_file_whole(karate, suffix, monkeypatch):
    path = Path(f"a.{suffix}")
    path.write_bytes(b"old")
    write = Path.write_bytes

    def fill_up(self, contents):
        write(self, contents[:100])
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill_up)
    with pytest.raises(gi.GraphinkError, match="No space left"):
        gi.draw(karate).write_file(path)
    assert path.read_bytes() == b"old"
    assert os.listdir() == [path.name]


@pytest.mark.parametrize("suffix", FORMATS)
def test_two_threads_write_at_once(karate, suffix):
    views = [gi.draw(karate, node_color=color, height=200) for color in ("red", "blue")]
    together = threading.Barrier(2, timeout=60)

    def write(index):
        for name in (index, "shared"):
            together.wait()
            views[index].write_file(f"{name}.{suffix}")

    with ThreadPoolExecutor(2) as pool:
        list(pool.map(write, range(2)))
    written = [Path(f"{name}.{suffix}").read_bytes() for name in (0, 1, "shared")]
    assert written[2] in written[:2] and len(os.listdir()) == 3
    for view, contents in zip(views, written[:2], strict=True):
        view.write_file(f"alone.{suffix}")
        assert Path(f"alone.{suffix}").read_bytes() == contents
