"""Runs the Python blocks of the manual. As a script, it also redraws their pictures.

    python scripts/manual.py [PAGE.md ...]

The blocks of a page share one namespace, except in the gallery, where each must run on its own.
A block that is followed by an SVG or PNG image ends in the expression that the image shows.
"""

import ast
import os
import re
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from PIL import Image

ROOT = Path(__file__).resolve().parent.parent
README = ROOT / "README.md"
GALLERY = ROOT / "docs/gallery.md"
PAGES = [README, *sorted((ROOT / "docs").glob("*.md"))]
# gallery.py takes this one in JupyterLab.
SCREENSHOT = ROOT / "docs/images/les-miserables.png"
BLOCK = re.compile(
    r"^```python\n(.*?)^```\n(?:\n!\[[^\]]*\]\(([^)]+\.(?:svg|png))\))?", re.M | re.S
)
PNG_DPI = 144


def blocks(page: Path) -> list[tuple[str, str]]:
    """The code of each block, with the image that follows it or empty text."""
    return BLOCK.findall(page.read_text(encoding="utf-8"))


def pictures(page: Path) -> Iterator[tuple[Path, Any]]:
    """Runs the page's blocks, and yields each image's path with what it should show."""
    shared: dict[str, Any] = {}
    for code, image in blocks(page):
        namespace = {} if page == GALLERY else shared
        block = ast.parse(code)
        last = block.body.pop() if image and page.parent / image != SCREENSHOT else None
        exec(compile(block, page.name, "exec"), namespace)
        if last:
            yield page.parent / image, eval(ast.unparse(last), namespace)


def draw(picture: Any, path: Path) -> None:
    if path.suffix == ".svg":
        picture.write_file(path)
        return
    picture.write_file(path, dpi=PNG_DPI)
    # A palette makes a dense picture several times smaller.
    with Image.open(path) as full:
        small = full.convert("RGB").quantize(method=Image.Quantize.MAXCOVERAGE)
    small.save(path, optimize=True)


def redraw(pages: list[Path]) -> None:
    # Some blocks write files.
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for page in pages:
            for path, picture in pictures(page):
                draw(picture, path)
        os.chdir(ROOT)


if __name__ == "__main__":
    redraw([Path(name).resolve() for name in sys.argv[1:]] or PAGES)
