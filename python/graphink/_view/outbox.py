"""Pacing a view's messages, since a Jupyter server discards those that come too fast."""

import threading
import time
from collections.abc import Callable, Iterable

_MESSAGES_PER_SECOND = 20
_BYTES_PER_SECOND = 20_000_000
_ALLOWANCE = 0.5
"""How many seconds a view may run ahead of those rates, so that a few setters never wait."""


class Outbox:
    """Sends changed traits at once or, in a burst, a little later and with their latest values."""

    def __init__(self, send: Callable[[set[str]], int]) -> None:
        """`send` takes the names of traits, and returns how many bytes it sent."""
        self._send = send
        self._lock = threading.RLock()
        self._waiting: set[str] = set()
        self._timer: threading.Timer | None = None
        self._paid_until = 0.0

    def post(self, names: Iterable[str]) -> None:
        with self._lock:
            self._waiting.update(names)
            delay = self._paid_until - _ALLOWANCE - time.monotonic()
            if delay <= 0:
                self._flush()
            elif not (self._timer and self._timer.is_alive()):
                self._timer = threading.Timer(delay, self._flush)
                self._timer.daemon = True
                self._timer.start()

    def _flush(self) -> None:
        with self._lock:
            if self._timer:
                self._timer.cancel()
                self._timer = None
            if not self._waiting:
                return
            # The names are cleared afterwards, so that an interrupted send is made up for.
            size = self._send(self._waiting)
            self._waiting = set()
            cost = 1 / _MESSAGES_PER_SECOND + size / _BYTES_PER_SECOND
            self._paid_until = max(self._paid_until, time.monotonic()) + cost
