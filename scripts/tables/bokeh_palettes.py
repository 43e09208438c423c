"""Writes Bokeh's named palettes. Needs bokeh."""

import bokeh
from bokeh.palettes import all_palettes
from output import literal, packed, write_module

sizes = {family: sorted(palettes) for family, palettes in all_palettes.items()}
colors = [color for name in sizes for size in sizes[name] for color in all_palettes[name][size]]

write_module(
    "src/compat/bokeh/palette-table.ts",
    f"bokeh {bokeh.__version__}",
    f"""
/** The sizes in which each family comes. */
export const PALETTE_SIZES: Readonly<Record<string, readonly number[]>> = {literal(sizes)};

/** Red, green and blue of every palette, in that order of palettes: raw deflate in base64. */
export const PALETTE_CHANNELS: string = {packed(b"".join(bytes.fromhex(c[1:]) for c in colors))};
""",
)
