"""Registering colormaps, from data or from files."""

import os
from collections.abc import Iterable
from pathlib import Path

from ..._codec import Json
from ..._data.options import plain
from ..._engine import engine
from ..._errors import GraphinkError, within
from ..._files.disk import as_path, read_bytes
from ..._mappings.colors import ColormapLike, colormap_of, plain_palette, registered


def register_cmap(name: str, data: ColormapLike) -> None:
    """Add the colormaps `cmr.NAME` and `cmr.NAME_r`, from RGB rows or hex codes.

    Rows run from 0 to 255 if any value exceeds 1, and otherwise from 0 to 1.

    >>> gi.colormaps.register_cmap("brand", ["#003049", "#d62828", "#fcbf49"])
    >>> gi.draw(G, node_color=gi.qualitative("club", cmap="cmr.brand"))
    """
    rows = plain_palette(data)
    _keep(engine.call("colormapsFromData", name=plain(name), data=rows, taken=list(registered)))


def import_cmaps(cmap_path: str | os.PathLike[str]) -> None:
    """Register the file `cm_NAME.*` as `cmr.NAME`, or every such file in a folder.

    A file is NumPy's .npy, viscm's .jscm, or text with three numbers or a hex code on each line.
    A cyclic colormap also gets `cmr.NAME_s`, shifted by half. After a mistake, none is registered.

    >>> Path("cm_evening.txt").write_text("#1b1340\\n#b5446e\\n#ffd9a0")
    >>> gi.colormaps.import_cmaps("cm_evening.txt")
    """
    given = Path(os.path.expanduser(as_path(cmap_path, "cmap_path", "a file or a folder")))
    with within("cmap_path"):
        files = [{"name": path.name, "contents": read_bytes(path)} for path in _paths(given)]
    _keep(engine.call("colormapsFromFiles", files=files, taken=list(registered)))


def _paths(path: Path) -> list[Path]:
    if not os.path.isdir(path):
        return [path]
    paths = sorted(entry for entry in path.glob("cm_*") if not entry.is_dir())
    if not paths:
        raise GraphinkError(f'the folder "{path}" has no file named like "cm_NAME.txt".')
    return paths


def _keep(tables: Iterable[Json]) -> None:
    for table in tables:
        registered[table["name"]] = colormap_of(table)
