"""The child process: passes messages between its pipes and a Service.

Each answer follows any number of notices, which say what is being done, and an empty message.
It runs as a script. Neither it nor a service imports graphink, so that it starts quickly.
"""

import importlib
import os
import queue
import signal
import struct
import sys
import threading
import time
from collections.abc import Callable
from typing import Any, BinaryIO, Protocol

_LENGTH = struct.Struct("<Q")
_NOTICE_SECONDS = 0.4
_LONGEST_CAUSE = 400


class Service(Protocol):
    """Work done by a native library. Each is the class of this name in a module beside this one."""

    activity: memoryview
    """What it is doing, as UTF-8 padded with zeros."""

    def respond(self, receive: Callable[[], bytes | bytearray]) -> bytes | memoryview:
        """Takes the messages of one request, and gives the answer."""

    def close(self) -> None: ...


def cause_of(error: BaseException) -> str:
    """One line. An error in JavaScript goes on to quote the whole bundle."""
    first_line = str(error).strip().partition("\n")[0]
    return f"{type(error).__name__}: {first_line[:_LONGEST_CAUSE]}"


def send(stream: BinaryIO, message: bytes | memoryview) -> None:
    for part in (_LENGTH.pack(len(message)), message):
        rest = memoryview(part)
        while rest:
            rest = rest[stream.write(rest) :]


def receive(stream: BinaryIO) -> bytearray:
    (length,) = _LENGTH.unpack(_read(stream, _LENGTH.size))
    return _read(stream, length)


def _read(stream: Any, length: int) -> bytearray:
    data = bytearray(length)
    rest = memoryview(data)
    while rest:
        count = stream.readinto(rest)
        if not count:
            raise EOFError
        rest = rest[count:]
    return data


def _listen(stream: BinaryIO, inbox: "queue.SimpleQueue[bytearray]") -> None:
    """Reads on a thread of its own, so that the parent's death is noticed during a long call."""
    try:
        while True:
            inbox.put(receive(stream))
    finally:
        os._exit(0)


def _narrate(activity: memoryview, stream: BinaryIO, turn: threading.Lock) -> None:
    """A service blanks `activity` before it answers, so no notice can follow the answer."""
    while True:
        time.sleep(_NOTICE_SECONDS)
        with turn:
            if notice := bytes(activity).rstrip(b"\0"):
                send(stream, notice)


def _serve(requests: BinaryIO, answers: BinaryIO, module: str) -> None:
    inbox: queue.SimpleQueue[bytearray] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests, inbox), daemon=True).start()
    service: Service = importlib.import_module(module).Service()
    turn = threading.Lock()
    threading.Thread(target=_narrate, args=(service.activity, answers, turn), daemon=True).start()
    while True:
        answer = service.respond(inbox.get)
        with turn:
            send(answers, b"")
            send(answers, answer)
        # It may be large, and the next call a long way off.
        del answer


def _main(module: str, packages: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.path += [os.path.dirname(__file__), packages]
    with open(0, "rb", buffering=0) as requests, open(os.dup(1), "wb", buffering=0) as answers:
        # Whatever a library prints must not be taken for an answer.
        os.dup2(2, 1)
        try:
            _serve(requests, answers, module)
        except BaseException as error:
            os.write(2, cause_of(error).encode(errors="replace"))
            # An orderly exit would wait for V8's threads.
            os._exit(1)


if __name__ == "__main__":
    _main(*sys.argv[1:])
