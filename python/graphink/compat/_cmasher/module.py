"""A colormap as a Python module, for people who have only matplotlib."""

import os

from ..._engine import engine
from ..._files.disk import as_path, write_atomically
from ..._mappings.colors import ColormapLike, describe_colormap, registered


def create_cmap_mod(cmap: ColormapLike, *, save_dir: str | os.PathLike[str] = ".") -> str:
    """Write `<name>.py` in `save_dir`, and return its absolute path.

    Importing the module registers "cmr.<name>" and its reverse with matplotlib, and the shifted
    versions of a cyclic colormap. The "cmr." of a name may be left out.

    >>> gi.colormaps.create_cmap_mod("rainforest").endswith("rainforest.py")
    True
    """
    folder = as_path(save_dir, "save_dir", "a folder")
    if isinstance(cmap, str):
        cmap = registered.get(f"cmr.{cmap}", cmap)
    module = engine.call("colormapModule", spec=describe_colormap(cmap))
    path = folder.expanduser().resolve() / module["fileName"]
    write_atomically(path, module["source"].encode())
    return str(path)
