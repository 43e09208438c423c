"""Writes the colormaps that d3-scale-chromatic lacks or only approximates, and the catalogue.

Needs matplotlib and CMasher. Types and groups come from the reference vectors, because a type
cannot be worked out reliably from a table that has been rounded to 8 bits.
"""

import json

import cmasher
import matplotlib
from matplotlib.colors import to_hex
from output import ROOT, literal, packed, write_module

FROM_D3 = {
    *("viridis", "plasma", "inferno", "magma", "tab10"),
    *("Accent", "Dark2", "Paired", "Pastel1", "Pastel2", "Set1", "Set2", "Set3"),
    *("Blues", "BuGn", "BuPu", "GnBu", "Greens", "Greys", "OrRd", "Oranges", "PuBu"),
    *("PuBuGn", "PuRd", "Purples", "RdPu", "Reds", "YlGn", "YlGnBu", "YlOrBr", "YlOrRd"),
    *("BrBG", "PRGn", "PiYG", "PuOr", "RdBu", "RdGy", "RdYlBu", "RdYlGn", "Spectral"),
}


def deltas(name: str) -> bytes:
    colormap = matplotlib.colormaps[name]
    rows = [bytes.fromhex(to_hex(colormap(index))[1:]) for index in range(colormap.N)]
    return bytes(
        (row[channel] - before[channel]) % 256
        for channel in range(3)
        for before, row in zip([bytes(3), *rows], rows, strict=False)
    )


vectors = json.loads((ROOT / "tests/reference/vectors/colormaps.json").read_text("utf-8"))
cases = [case for case in vectors["cases"] if case["fn"] == "colormap" and "group" in case]

families: dict[tuple[str, str], list[str]] = {}
for case in cases:
    families.setdefault((case["group"], case["type"]), []).append(case["name"])
catalogue = [[group, kind, " ".join(names)] for (group, kind), names in families.items()]

names = [case["name"] for case in cases]
stored = [name for name in names if name not in FROM_D3 and not name.endswith("_s")]
sizes = {name: matplotlib.colormaps[name].N for name in stored}

write_module(
    "src/core/color/colormap-table.ts",
    f"matplotlib {matplotlib.__version__} and CMasher {cmasher.__version__}",
    f"""
/** Group, type, and the names of the colormaps that have them. */
export const FAMILIES = {literal(catalogue)} as const;

/** The colormaps in `DELTAS`, in order. */
export const PACKED_NAMES: string = {literal(" ".join(stored))};

/** How many colours each has, where that is not 256. */
export const PACKED_SIZES: Readonly<Record<string, number>> =
{literal({name: size for name, size in sizes.items() if size != 256})};

/** Each colormap's reds, greens, then blues, as steps modulo 256: raw deflate in base64. */
export const DELTAS: string = {packed(b"".join(deltas(name) for name in stored))};
""",
)
