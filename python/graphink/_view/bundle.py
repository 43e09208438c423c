"""The code that shows a picture in a browser."""

from functools import cache
from pathlib import Path


@cache
def view_script() -> str:
    return (Path(__file__).parent.parent / "static" / "widget.js").read_text(encoding="utf-8")
