"""Mappings say how data becomes a colour, a size, a shape or a label. Any nests in any other.

They only describe: the values are computed where the picture is drawn.
"""

from ._mappings import colors as _colors
from ._mappings.base import Automatic, FixedValue, GenericMapping, fixed
from ._mappings.colors import parse_color, parse_colormap
from ._mappings.composed import Filter, NodeDerivedValue, filtering, from_node, percentile
from ._mappings.ego import ego_mapping, filter_ego_network
from ._mappings.predicates import Predicate
from ._mappings.scales import Qualitative, Sequential, linear, qualitative, sequential
from ._mappings.suppliers import (
    ElementAttribute,
    RawDictionary,
    StructuralAttribute,
    attribute,
    measure,
    supplier_helper,
)
from ._mappings.top import top

__all__ = [
    "QUALITATIVE_COLORMAPS",
    "SCALABLE_COLORMAPS",
    "Automatic",
    "ElementAttribute",
    "Filter",
    "FixedValue",
    "GenericMapping",
    "NodeDerivedValue",
    "Predicate",
    "Qualitative",
    "RawDictionary",
    "Sequential",
    "StructuralAttribute",
    "attribute",
    "ego_mapping",
    "filter_ego_network",
    "filtering",
    "fixed",
    "from_node",
    "linear",
    "measure",
    "parse_color",
    "parse_colormap",
    "percentile",
    "qualitative",
    "sequential",
    "supplier_helper",
    "top",
]

SCALABLE_COLORMAPS: list[str]
"""The names of the colormaps that run steadily from light to dark, or back."""
QUALITATIVE_COLORMAPS: list[str]
"""The names of the palettes for categories."""


def __getattr__(name: str) -> list[str]:
    """The lists are the engine's, which an import should not have to wait for."""
    if name not in ("SCALABLE_COLORMAPS", "QUALITATIVE_COLORMAPS"):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return _colors.colormap_group(name.partition("_")[0].lower())


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
