"""The fonts that PNG and PDF files are set in."""

from pathlib import Path

FAMILIES = {"sans-serif": "Liberation Sans"}


def bundled_fonts() -> list[str]:
    """The font whose widths the core lays text out with."""
    return [str(path) for path in sorted((Path(__file__).parent / "_fonts").glob("*.ttf"))]
