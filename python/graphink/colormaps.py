"""CMasher's functions, for matplotlib's colormaps, CMasher's ("cmr.…") and your own.

>>> gi.colormaps.take_cmap_colors("cmr.rainforest", 3, return_fmt="int")
[(0, 0, 0), (14, 132, 116), (255, 255, 255)]
"""

from ._colormaps.custom import import_cmaps, register_cmap
from ._colormaps.legend_entry import set_cmap_legend_entry
from ._colormaps.module import create_cmap_mod
from ._colormaps.overview import create_cmap_overview
from ._colormaps.tables import get_bibtex, get_cmap_type, get_sub_cmap, take_cmap_colors
from ._mappings.colors import Colormap

__all__ = [
    "Colormap",
    "create_cmap_mod",
    "create_cmap_overview",
    "get_bibtex",
    "get_cmap_type",
    "get_sub_cmap",
    "import_cmaps",
    "register_cmap",
    "set_cmap_legend_entry",
    "take_cmap_colors",
]
