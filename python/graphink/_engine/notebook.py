"""What the engine's client does differently in a notebook."""

import sys
import time
from typing import Any

_PATIENCE = 1.0
"""Work that ends within so many seconds passes without a word."""


def in_kernel() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")


class StatusLine:
    """A line under the running cell that says what a long call is doing, and goes when it ends."""

    def __init__(self) -> None:
        self._due = time.monotonic() + _PATIENCE
        self._display: Any = None

    def show(self, activity: str) -> None:
        if time.monotonic() < self._due or not in_kernel():
            return
        line = {"text/plain": f"{activity} (interrupt the kernel to stop)"}
        if self._display:
            self._display.update(line, raw=True)
        else:
            # The handle comes first, so that an interrupt cannot leave the line behind.
            self._display = sys.modules["IPython"].display.DisplayHandle()
            self._display.display(line, raw=True)

    def clear(self) -> None:
        if self._display:
            # An output cannot be removed on its own, but one without data shows nothing.
            self._display.update({}, raw=True)
