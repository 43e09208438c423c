"""Turning SVG into PDF."""

from collections.abc import Iterable

from .._engine import render, require
from .fonts import BUNDLED_FOLDER
from .typefaces import fonts_for, warn_of_missing_glyphs, with_named_families

_DOCUMENT = """
#set document(date: none)
#set page(width: auto, height: auto, margin: 0pt, fill: none)
#for index in range(sys.inputs.len()) {
  let svg = sys.inputs.at(str(index))
  let width = float(svg.match(regex(` width="(.*?)"`.text)).captures.first())
  page(image(bytes(svg), format: "svg", width: width * 1in / 96))
}
"""
"""A page for each picture, at 96 pixels to an inch. Undated, so that a rerun changes no byte."""


def to_pdf(pictures: Iterable[str]) -> bytes:
    """Shapes stay vectors and text stays text, with the glyphs that it uses embedded."""
    # Before the pictures are painted, which may take long.
    require("typst")
    svgs = list(pictures)
    warn_of_missing_glyphs(svgs, fonts_for(svgs))
    pages = {str(index): with_named_families(svg) for index, svg in enumerate(svgs)}
    return render("typst", source=_DOCUMENT, inputs=pages, font_folder=str(BUNDLED_FOLDER))
