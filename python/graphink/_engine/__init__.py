"""The TypeScript core, run in a child process. Its operations are in src/hosts/engine."""

import atexit
import contextlib
import os

from .client import Engine, MissingColumn
from .functions import Function
from .launch import render, require
from .notebook import in_kernel

__all__ = ["Function", "MissingColumn", "engine", "render", "require", "start_in_kernel"]

engine = Engine()
"""The one engine of this process."""

atexit.register(engine.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=engine.disown)


def start_in_kernel() -> None:
    """In a notebook, gets the engine ready while the user is still typing."""
    if in_kernel():
        # An import should not fail for this: the first call tries again and reports why.
        with contextlib.suppress(RuntimeError):
            engine.start()
