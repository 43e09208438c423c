"""How mistakes and doubts reach the user."""

import inspect
import reprlib
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType, TracebackType


class GraphinkError(ValueError):
    """A mistake in a graph, a file or an option. The message names it and the choices."""

    __module__ = "graphink"

    def _render_traceback_(self) -> list[str]:
        """What IPython shows: the user's own lines, since the mistake is in one of those."""
        shell = sys.modules["IPython"].get_ipython()
        lines: list[str] = shell.InteractiveTB.structured_traceback(
            type(self), self, _without_our_frames(self.__traceback__)
        )
        return lines


def _package_of(frame: FrameType) -> str:
    return str(frame.f_globals.get("__name__")).partition(".")[0]


def _without_our_frames(first: TracebackType | None) -> TracebackType | None:
    kept = []
    while first:
        if _package_of(first.tb_frame) not in ("graphink", "contextlib"):
            kept.append(first)
        first = first.tb_next
    for entry in reversed(kept):
        first = TracebackType(first, entry.tb_frame, entry.tb_lasti, entry.tb_lineno)
    return first


def quote(value: object) -> str:
    """A user's value, short enough for a message."""
    return reprlib.repr(value)


@contextmanager
def within(option: str) -> Iterator[None]:
    """Names `option` in front of any mistake that the block reports."""
    try:
        yield
    except GraphinkError as error:
        error.args = (f"{option}: {error}",)
        raise


def warn(*messages: str) -> None:
    """Warns at the user's own line, however deep inside graphink the caller is."""
    level = 1
    frame = inspect.currentframe()
    while frame and _package_of(frame) == "graphink":
        frame = frame.f_back
        level += 1
    for message in messages:
        warnings.warn(message, stacklevel=level)
