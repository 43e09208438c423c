"""Finding the native libraries, and a place to run them."""

import importlib.util
import marshal
import os
import re
import sys
from pathlib import Path
from types import ModuleType

from . import renderer
from .embedded import Embedded
from .process import Process

Runner = Process | Embedded

_IF_MISSING = {
    "py_mini_racer": "graphink needs mini-racer: pip install mini-racer",
    "resvg_py": "A PNG needs resvg-py: pip install resvg-py",
    "typst": (
        "A PDF needs typst: pip install typst. It has no wheel for Windows on ARM;"
        " there, write an .svg or a .png file, or use an x64 Python."
    ),
}


def require(library: str) -> str:
    """The folder from which `library` is imported. It is not loaded here."""
    spec = importlib.util.find_spec(library)
    if spec is None or spec.origin is None:
        raise RuntimeError(_IF_MISSING[library])
    return str(Path(spec.origin).parent.parent)


def _has_python() -> bool:
    """In a frozen app, or one that embeds Python, `sys.executable` is the app itself."""
    # Nuitka sets `__compiled__` in place of `sys.frozen`.
    if getattr(sys, "frozen", False) or "__compiled__" in globals() or not sys.executable:
        return False
    return re.search("python|pypy", os.path.basename(sys.executable), re.IGNORECASE) is not None


def launch(module: ModuleType, library: str) -> Runner:
    """Starts the Service of `module`, which uses `library`."""
    packages = require(library)
    if _has_python():
        return Process(module.__name__.rpartition(".")[2], packages)
    return Embedded(module.Service, library)


def render(library: str, **options: object) -> bytes:
    """Each file has a child of its own, so an interrupt costs the engine none of its layouts."""
    runner = launch(renderer, library)
    try:
        return bytes(runner.exchange([marshal.dumps((library, options))]))
    finally:
        runner.end()
