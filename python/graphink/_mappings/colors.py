"""Colours and colormaps as users write them. The engine has the names and the tables."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from .._codec import Json
from .._data.options import plain
from .._data.shapes import is_per_element
from .._data.values import constant
from .._engine import engine
from .._errors import GraphinkError, quote


@dataclass(frozen=True, repr=False)
class Colormap:
    """A table of colours, which any `cmap=` takes. `parse_colormap` makes one."""

    name: str
    colors: tuple[str, ...]

    @property
    def N(self) -> int:
        """The number of entries, under matplotlib's name for it."""
        return len(self.colors)

    def __repr__(self) -> str:
        return f"<Colormap {self.name!r}: {self.N} colours>"


ColormapLike = str | Colormap | Sequence[Any] | Callable[[Any], Any]
"""A name, a list of colours, or a colormap of graphink's or matplotlib's."""


registered: dict[str, Colormap] = {}
"""Kept in the kernel, and sent as tables: neither the engine nor a page knows these names."""


def is_colormap_object(value: object) -> bool:
    """Whether this is a colormap of graphink's, or acts like one of matplotlib's."""
    return isinstance(value, Colormap) or (callable(value) and hasattr(value, "N"))


def _hex(channels: Iterable[float]) -> str:
    """Rounded as matplotlib rounds, so that its objects and their names give the same colours."""
    return "#" + "".join(f"{round(255 * float(channel)):02x}" for channel in channels)


def describe_colormap(cmap: Any) -> str | Json | None:
    """The core's ColormapSpec. A registered name becomes its table."""
    if isinstance(cmap, str):
        cmap = registered.get(cmap, cmap)
    if cmap is None or isinstance(cmap, str):
        return cmap
    if isinstance(cmap, Colormap):
        return {"name": cmap.name, "colors": cmap.colors}
    if is_colormap_object(cmap):
        colors = [_hex(cmap(index)) for index in range(cmap.N)]
        return {"name": getattr(cmap, "name", None), "colors": colors}
    if isinstance(cmap, Mapping) or not (isinstance(cmap, tuple) or is_per_element(cmap)):
        raise GraphinkError(f"cmap: expected a name or a list of colours, not {quote(cmap)}.")
    return {"colors": list(map(constant, cmap))}


def plain_palette(palette: Any) -> Any:
    """A palette as plain data. A colormap object or a registered name becomes its table."""
    is_colormap = isinstance(palette, str) or is_colormap_object(palette)
    return describe_colormap(palette) if is_colormap else plain(palette)


def colormap_of(table: Json) -> Colormap:
    """A table that the engine made."""
    return Colormap(table["name"], tuple(table["colors"]))


def one_colormap(cmap: ColormapLike | None, colormap: ColormapLike | None) -> ColormapLike | None:
    if cmap is not None and colormap is not None:
        raise GraphinkError("cmap and colormap are two spellings of one option. Give only one.")
    return colormap if cmap is None else cmap


def parse_color(value: Any) -> Any:
    """A colour's hex code. Anything else, numbers included, comes back unchanged.

    >>> gi.mappings.parse_color("tab:blue")
    '#1f77b4'
    """
    plain = constant(value)
    if not isinstance(value, str) and not isinstance(plain, tuple):
        return value
    return engine.call("color", value=plain) or value


def parse_colormap(
    cmap: ColormapLike, acceptable_colormaps: Iterable[str] | None = None
) -> Colormap:
    """The colormap of that name, which must be among `acceptable_colormaps` if they are given.

    >>> gi.mappings.parse_colormap("Set1", gi.mappings.QUALITATIVE_COLORMAPS)
    <Colormap 'Set1': 9 colours>
    """
    choices = None if acceptable_colormaps is None else list(map(str, acceptable_colormaps))
    found = engine.call("colormap", spec=describe_colormap(cmap), choices=choices)
    return colormap_of(found)


def colormap_group(group: str) -> list[str]:
    return list(engine.call("colormapGroup", group=group))
