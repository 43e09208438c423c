"""A Service in the user's own process, for an app that has no Python to start a child with."""

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from .child import Service, cause_of

_loaded_by: dict[str, int] = {}
"""For each library that was used, the id of the process in which its threads run."""


class Embedded:
    """Stands in for a Process."""

    def __init__(self, create: Callable[[], Service], library: str) -> None:
        if _loaded_by.setdefault(library, os.getpid()) != os.getpid():
            raise RuntimeError(
                f"graphink cannot use {library} in a fork of a frozen app that has used it already."
                ' Start the workers with multiprocessing.get_context("spawn").'
            )
        try:
            # On this thread, mini-racer would tie itself to any event loop that the app is running.
            with ThreadPoolExecutor(1) as other_thread:
                self._service = other_thread.submit(create).result()
        except Exception as error:
            raise RuntimeError(f"graphink could not start its engine: {cause_of(error)}") from None

    def is_running(self) -> bool:
        return True

    def exchange(self, messages: list[bytes]) -> bytearray:
        return bytearray(self._service.respond(iter(messages).__next__))

    def end(self) -> None:
        self._service.close()

    def release(self) -> None:
        """In a fork, the service's threads are gone, and its finalizer would wait for them."""
        import ctypes

        # A reference that is never given back outlasts even the interpreter's shutdown.
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(self._service))
