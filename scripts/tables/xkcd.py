"""Writes the xkcd colour names. Needs matplotlib."""

import matplotlib
from matplotlib.colors import XKCD_COLORS
from output import packed, write_module

names = sorted(XKCD_COLORS)
text = ",".join(name.removeprefix("xkcd:") for name in names)
channels = b"".join(bytes.fromhex(str(XKCD_COLORS[name])[1:]) for name in names)

write_module(
    "src/core/color/xkcd-table.ts",
    f"matplotlib {matplotlib.__version__}",
    f"""
/** The names, joined by commas: raw deflate in base64. */
export const XKCD_NAMES: string = {packed(text.encode())};

/** Red, green and blue for each name, packed the same way. */
export const XKCD_CHANNELS: string = {packed(channels)};
""",
)
