"""Turning SVG into PNG."""

from pathlib import Path

_FONTS = Path(__file__).parent / "_fonts"
_FAMILY = "Liberation Sans"
"""The font whose widths the core lays text out with."""


def to_png(svg: str, *, scale: float = 2) -> bytes:
    """Text shows even on a machine with no fonts. Those it has supply the other scripts."""
    import resvg_py  # Most programs write no PNG, and need not load it.

    return resvg_py.svg_to_bytes(
        svg_string=svg,
        zoom=scale,
        font_files=[str(path) for path in sorted(_FONTS.glob("*.ttf"))],
        font_family=_FAMILY,
        sans_serif_family=_FAMILY,
    )
