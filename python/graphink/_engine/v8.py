"""The Service that runs the core in V8. It drives src/hosts/engine/index.ts."""

import os
from collections.abc import Callable
from typing import Any

_BUNDLE = os.path.join(os.path.dirname(os.path.dirname(__file__)), "static", "engine.js")


class Service:
    def __init__(self) -> None:
        from py_mini_racer import MiniRacer

        self._v8: Any = MiniRacer()
        with open(_BUNDLE, encoding="utf-8") as source:
            self._v8.eval(source.read())
        engine: Any = self._v8.eval("graphink.createEngine()")
        self._reserve, self._respond = engine["reserve"], engine["respond"]
        self.activity: memoryview = engine["activity"]()

    def respond(self, receive: Callable[[], bytes | bytearray]) -> memoryview:
        self._deliver(receive())  # What to keep and what to drop.
        self._deliver(receive())  # The call.
        answer: memoryview = self._respond()
        return answer

    def close(self) -> None:
        self._v8.close()

    def _deliver(self, message: bytes | bytearray) -> None:
        self._reserve(len(message))[:] = message
