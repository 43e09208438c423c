"""Turning SVG into PNG."""

import struct
import zlib

from .._engine import render
from .typefaces import FAMILY, fonts_for, warn_of_missing_glyphs, with_named_families

_CSS_DPI = 96
_INCHES_PER_METRE = 1 / 0.0254
_HEADER_LENGTH = 33
"""The signature and the IHDR chunk, which come first in every PNG."""


def to_png(svg: str, *, dpi: float = 192) -> bytes:
    """Text shows even on a machine with no fonts. Those it has supply the other scripts."""
    fonts = fonts_for([svg])
    warn_of_missing_glyphs([svg], fonts)
    png = render(
        "resvg_py",
        svg_string=with_named_families(svg),
        zoom=dpi / _CSS_DPI,
        skip_system_fonts=True,
        font_files=fonts,
        font_family=FAMILY,
    )
    return png[:_HEADER_LENGTH] + _resolution_chunk(dpi) + png[_HEADER_LENGTH:]


def _resolution_chunk(dpi: float) -> bytes:
    """Tells a word processor or LaTeX how large the image is on paper."""
    per_metre = round(dpi * _INCHES_PER_METRE)
    content = struct.pack(">IIB", per_metre, per_metre, 1)
    body = b"pHYs" + content
    return struct.pack(">I", len(content)) + body + struct.pack(">I", zlib.crc32(body))
