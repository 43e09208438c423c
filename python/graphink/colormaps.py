"""CMasher's functions, for matplotlib's colormaps, CMasher's ("cmr.…") and your own.

>>> gi.colormaps.take_cmap_colors("cmr.rainforest", 3, return_fmt="int")
[(0, 0, 0), (14, 132, 116), (255, 255, 255)]
"""

from ._mappings.colors import Colormap

__all__ = [
    "Colormap",
]
