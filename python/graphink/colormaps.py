"""CMasher's functions, for matplotlib's colormaps, CMasher's ("cmr.…") and your own.

>>> gi.colormaps.take_cmap_colors("cmr.rainforest", 3, return_fmt="int")
[(0, 0, 0), (14, 132, 116), (255, 255, 255)]
"""

from ._mappings.colors import Colormap
from .compat._cmasher.custom import import_cmaps, register_cmap
from .compat._cmasher.legend_entry import set_cmap_legend_entry
from .compat._cmasher.module import create_cmap_mod
from .compat._cmasher.overview import create_cmap_overview
from .compat._cmasher.tables import get_bibtex, get_cmap_type, get_sub_cmap, take_cmap_colors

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
