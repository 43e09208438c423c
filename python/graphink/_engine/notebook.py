"""What the engine's client does differently in a notebook."""

import os
import sys
import time
from typing import Any

_PATIENCE = 1.0
"""Work that ends within so many seconds passes without a word."""


def current_shell() -> Any:
    """IPython's shell, or None."""
    ipython = sys.modules.get("IPython")
    return ipython and ipython.get_ipython()


def in_kernel() -> bool:
    return hasattr(current_shell(), "kernel")


def headless_shell() -> Any:
    """The IPython shell, if the cell that it is running came from a program and not from a page."""
    shell = current_shell()
    get_parent = getattr(getattr(shell, "kernel", None), "get_parent", None)
    # Voilà cannot answer `input` either, but a page comes for its widgets afterwards.
    if get_parent is None or "VOILA_KERNEL_ID" in os.environ:
        return None
    return shell if get_parent().get("content", {}).get("allow_stdin") is False else None


class StatusLine:
    """A line under the running cell that says what a long call is doing, and goes when it ends."""

    def __init__(self) -> None:
        self._due = time.monotonic() + _PATIENCE
        self._display: Any = None

    def show(self, activity: str) -> None:
        # With nobody watching, the line would only leave an empty output for nbconvert to warn of.
        if time.monotonic() < self._due or not in_kernel() or headless_shell():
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
