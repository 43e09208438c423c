"""A picture of many colormaps."""

import os
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from ..._codec import Json
from ..._data.values import constant
from ..._engine import engine
from ..._errors import GraphinkError, quote
from ..._files.disk import check_suffix, check_writable, write_atomically
from ..._files.png import to_png
from ..._mappings.colors import (
    Colormap,
    ColormapLike,
    colormap_group,
    colormap_of,
    describe_colormap,
    registered,
)


def _check_target(path: str | os.PathLike[str]) -> str:
    """The suffix of a file that an overview can be written to."""
    suffix = check_suffix(path, ".svg", ".png")
    check_writable(path)
    return suffix


class Overview:
    """What `create_cmap_overview` draws. It shows itself in a notebook."""

    def __init__(self, svg: str) -> None:
        self._svg = svg

    def write_file(self, path: str | os.PathLike[str]) -> "Overview":
        """Save the picture as an .svg or .png file."""
        suffix = _check_target(path)
        write_atomically(path, to_png(self._svg) if suffix == ".png" else self._svg.encode())
        return self

    def _repr_svg_(self) -> str:
        return self._svg

    def __repr__(self) -> str:
        return "<Overview of colormaps>"


def _group(heading: str | None, cmaps: object) -> Json:
    if isinstance(cmaps, str | Mapping) or not isinstance(cmaps, Iterable):
        raise GraphinkError(f"cmaps: expected a list of colormaps, not {quote(cmaps)}.")
    return {"heading": heading, "colormaps": list(map(describe_colormap, cmaps))}


def _groups(cmaps: object) -> list[Json]:
    if cmaps is None:
        return [_group(None, [*colormap_group("cmasher"), *registered])]
    if isinstance(cmaps, str) and cmaps == "all":
        return [_group(None, [*engine.call("colormapNames"), *registered])]
    if isinstance(cmaps, Mapping):
        return [_group(str(heading), members) for heading, members in cmaps.items()]
    return [_group(None, cmaps)]


def create_cmap_overview(
    cmaps: Iterable[ColormapLike] | Mapping[str, Iterable[ColormapLike]] | None = None,
    *,
    savefig: str | os.PathLike[str] | None = None,
    use_types: bool = True,
    sort: str | Callable[[Colormap], Any] | None = "alphabetical",
    plot_profile: bool | float = False,
    title: str | None = "Colormap Overview",
) -> Overview:
    """Draw colormaps one above another, each in colour and in greys of the same lightness.

    `cmaps` is a list, which `use_types` groups by type; a dict of lists by heading; "all"; or
    None for every "cmr." colormap. `sort` is "alphabetical" (or "name"), "lightness", a key
    function of a `Colormap`, or None. `plot_profile` is the opacity of a graph of the lightness;
    True means 0.25. `savefig` names an .svg or .png file to write.

    >>> gi.colormaps.create_cmap_overview(["viridis", "jet", "RdBu"], plot_profile=True)
    <Overview of colormaps>
    """
    if savefig is not None:
        _check_target(savefig)
    order = None if callable(sort) else constant(sort)
    groups = engine.call(
        "arrangeOverview", groups=_groups(cmaps), useTypes=bool(use_types), sort=order
    )
    if callable(sort):
        for group in groups:
            group["colormaps"].sort(key=lambda it: sort(colormap_of(it)))
    overview = Overview(
        engine.call(
            "paintOverview",
            groups=groups,
            plotProfile=constant(plot_profile),
            title=constant(title) if title else None,
        )
    )
    return overview if savefig is None else overview.write_file(savefig)
