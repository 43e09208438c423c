"""Writes the advance widths of Liberation Sans 2. Needs fontTools.

Usage: python scripts/tables/font.py FOLDER_WITH_THE_TTF_FILES
"""

import struct
import sys
from pathlib import Path

from fontTools.ttLib import TTFont
from output import packed, write_module

# Latin, Greek and Cyrillic; their extensions, punctuation, currency, arrows and mathematics.
RANGES = (range(0x20, 0x530), range(0x1E00, 0x2300))


def advances(font: TTFont) -> bytes:
    glyphs = font.getBestCmap()
    widths = [0] * RANGES[-1].stop
    for point in (point for span in RANGES for point in span if point in glyphs):
        widths[point] = font["hmtx"][glyphs[point]][0]
    return struct.pack(f">{len(widths)}H", *widths)


regular, bold = (
    TTFont(Path(sys.argv[1], f"LiberationSans-{weight}.ttf")) for weight in ("Regular", "Bold")
)

write_module(
    "src/core/text/font-table.ts",
    f"Liberation Sans {regular['head'].fontRevision:.1f}",
    f"""
export const UNITS_PER_EM = {regular["head"].unitsPerEm};

/** A big-endian 16-bit advance per code point, 0 where unknown: raw deflate in base64. */
export const REGULAR: string = {packed(advances(regular))};

export const BOLD: string = {packed(advances(bold))};
""",
)
