"""How mistakes and doubts reach the user."""

import inspect
import reprlib
import warnings
from collections.abc import Iterator
from contextlib import contextmanager


class GraphinkError(ValueError):
    """A mistake in a graph, a file or an option. The message names it and the choices."""

    __module__ = "graphink"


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
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] == "graphink":
        frame = frame.f_back
        level += 1
    for message in messages:
        warnings.warn(message, stacklevel=level)
