"""Questions about one colormap."""

from typing import Any, Literal

from ..._data.options import plain
from ..._engine import engine
from ..._mappings.colors import Colormap, ColormapLike, colormap_of, describe_colormap


def take_cmap_colors(
    cmap: ColormapLike,
    N: int | None,
    *,
    cmap_range: tuple[float, float] = (0, 1),
    return_fmt: Literal["float", "norm", "int", "8bit", "str", "hex"] = "float",
) -> list[Any]:
    """`N` evenly spaced colours from `cmap_range`, or with None all that it has.

    They are (r, g, b) from 0 to 1 ("float", "norm") or to 255 ("int", "8bit"), or hex codes.

    >>> gi.colormaps.take_cmap_colors("viridis", 3, return_fmt="hex")
    ['#440154', '#21918c', '#fde725']
    """
    colors = engine.call(
        "takeColors",
        spec=describe_colormap(cmap),
        count=plain(N),
        cmapRange=plain(cmap_range),
        returnFmt=plain(return_fmt),
    )
    number = float if return_fmt in ("float", "norm") else int
    return [color if isinstance(color, str) else tuple(map(number, color)) for color in colors]


def get_sub_cmap(
    cmap: ColormapLike, start: float, stop: float, *, N: int | None = None
) -> Colormap:
    """The part from `start` to `stop`, within 0 to 1, or `N` colours of it. It is not registered.

    >>> gi.colormaps.get_sub_cmap("cmr.rainforest", 0, 0.8)
    <Colormap 'cmr.rainforest_sub': 205 colours>
    """
    spec = describe_colormap(cmap)
    found = engine.call(
        "subColormap", spec=spec, start=plain(start), stop=plain(stop), count=plain(N)
    )
    return colormap_of(found)


def get_cmap_type(cmap: ColormapLike) -> str:
    """How lightness runs: "sequential", "diverging", "cyclic", "qualitative" or "misc".

    >>> gi.colormaps.get_cmap_type("cmr.iceburn")
    'diverging'
    """
    return str(engine.call("colormapType", spec=describe_colormap(cmap)))


def get_bibtex() -> None:
    """Print the BibTeX entry with which to cite CMasher's colormaps."""
    print(engine.call("bibtex"))
