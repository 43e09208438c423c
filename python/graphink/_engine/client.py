"""Calls to the engine, and the bookkeeping of what it keeps."""

import threading
import weakref
from collections.abc import Callable
from typing import Any

from .._codec import Json, Shared, pack, unpack
from .._errors import GraphinkError
from . import v8
from .functions import find_functions
from .launch import Runner, launch


class MissingColumn(Exception):
    """The operation needs an attribute whose values it was not given."""

    def __init__(self, target: str, attribute: str) -> None:
        super().__init__(target, attribute)
        self.key = (target, attribute)


class Engine:
    """Runs one operation at a time, in a child that is started whenever there is none."""

    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._process: Runner | None = None
        self._kept: dict[int, weakref.ref[Shared]] = {}

    def start(self) -> Runner:
        """Makes sure that a child exists, without waiting for it to load."""
        with self._lock:
            if self._process is None or not self._process.is_running():
                self.stop()
                self._process = launch(v8, "py_mini_racer")
                self._kept = {}
            return self._process

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            process.end()

    def disown(self) -> None:
        """After a fork: the child process, and the lock's holder, belong to the other side."""
        self._lock = threading.RLock()
        process, self._process = self._process, None
        if process:
            process.release()

    def call(self, operation: str, **arguments: object) -> Any:
        answer = self._exchange(operation, arguments)
        while "pending" in answer:
            self._tabulate(arguments, answer["pending"])
            answer = self._exchange(operation, arguments)
        return _result(answer)

    def call_with_columns(
        self, operation: str, arguments: Callable[[set[tuple[str, str]]], Json]
    ) -> Any:
        """Only the engine knows which names are attributes, so it asks for the ones it lacks.

        `arguments` gets the target and name of each attribute that was asked for so far.
        """
        wanted: set[tuple[str, str]] = set()
        while True:
            try:
                return self.call(operation, **arguments(wanted))
            except MissingColumn as missing:
                if missing.key in wanted:
                    raise
                wanted.add(missing.key)

    def _tabulate(self, arguments: Json, pending: Json) -> None:
        found = [pair for pair in find_functions(arguments) if id(pair[0]) == pending["id"]]
        found[0][0].tabulate(pending["at"])
        with self._lock:
            # The engine's copies still hold the placeholder, so they are sent again.
            for _, holder in found:
                self._kept.pop(id(holder), None)

    def _exchange(self, operation: str, arguments: Json) -> Any:
        with self._lock:
            process = self.start()
            request, kept = self._request(operation, arguments)
            try:
                answer = process.exchange(request)
                self._kept = kept
            except BaseException:
                # V8 cannot be interrupted, and its late answer would be taken for the next one.
                self.stop()
                raise
        return unpack(answer)

    def _request(
        self, operation: str, arguments: Json
    ) -> tuple[list[bytes], dict[int, weakref.ref[Shared]]]:
        """The messages to send, and what the engine will hold once it has them."""
        kept = {key: owner for key, owner in self._kept.items() if owner() is not None}
        drop = list(self._kept.keys() - kept.keys())
        keep = []

        def refer(shared: Shared) -> Json:
            if id(shared) not in kept:
                kept[id(shared)] = weakref.ref(shared)
                keep.append((id(shared), shared.value))
            return {"$shared": id(shared)}

        call = pack({"operation": operation, "input": arguments}, refer)
        return [pack({"drop": drop, "keep": keep}), call], kept


def _result(answer: Json) -> Any:
    if "mistake" in answer:
        raise GraphinkError(answer["mistake"])
    if "missing" in answer:
        raise MissingColumn(**answer["missing"])
    if "failure" in answer:
        raise RuntimeError(f"graphink's engine failed: {answer['failure']}")
    return answer.get("result")
