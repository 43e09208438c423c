"""Runs the Python blocks of the manual. As a script, it also redraws their pictures.

    python scripts/manual.py [PAGE.md ...]

The blocks of a page share one namespace. A block that is followed by an SVG image ends in the
expression that the image shows.
"""

import ast
import os
import re
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```python\n(.*?)^```\n(?:\n!\[[^\]]*\]\(([^)]+\.svg)\))?", re.M | re.S)


def pictures(page: Path) -> Iterator[tuple[Path, Any]]:
    """Runs the page's blocks, and yields each image's path with what it should show."""
    namespace: dict[str, Any] = {}
    for code, image in BLOCK.findall(page.read_text(encoding="utf-8")):
        block = ast.parse(code)
        last = block.body.pop() if image else None
        exec(compile(block, page.name, "exec"), namespace)
        if last:
            yield page.parent / image, eval(ast.unparse(last), namespace)


if __name__ == "__main__":
    pages = [Path(name).resolve() for name in sys.argv[1:]] or PAGES
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for page in pages:
            for path, picture in pictures(page):
                picture.write_file(path)
        os.chdir(ROOT)
