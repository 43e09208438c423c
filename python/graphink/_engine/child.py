"""The child process: passes messages between its pipes and the core in V8.

Each answer follows any number of notices, which say what the core is doing, and an empty message.
It runs as a script, and imports nothing of graphink so that it starts quickly.
"""

import os
import queue
import signal
import struct
import sys
import threading
import time
from typing import Any, BinaryIO

_LENGTH = struct.Struct("<Q")
_NOTICE_SECONDS = 0.4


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
    """The core blanks `activity` before it answers, so no notice can follow the answer."""
    while True:
        time.sleep(_NOTICE_SECONDS)
        with turn:
            if notice := bytes(activity).rstrip(b"\0"):
                send(stream, notice)


def _serve(requests: BinaryIO, answers: BinaryIO, bundle: str) -> None:
    inbox: queue.SimpleQueue[bytearray] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests, inbox), daemon=True).start()

    from py_mini_racer import MiniRacer

    v8: Any = MiniRacer()
    with open(bundle, encoding="utf-8") as source:
        v8.eval(source.read())
    engine = v8.eval("graphink.createEngine()")
    reserve, respond = engine["reserve"], engine["respond"]
    turn = threading.Lock()
    activity = engine["activity"]()
    threading.Thread(target=_narrate, args=(activity, answers, turn), daemon=True).start()

    def deliver(message: bytearray) -> None:
        reserve(len(message))[:] = message

    while True:
        deliver(inbox.get())  # What to keep and what to drop.
        deliver(inbox.get())  # The call.
        answer = respond()
        with turn:
            send(answers, b"")
            send(answers, answer)
        # It may be large, and the next call a long way off.
        del answer


def _main(packages: str, bundle: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.path.append(packages)
    with open(0, "rb", buffering=0) as requests, open(os.dup(1), "wb", buffering=0) as answers:
        # Whatever V8 prints must not be taken for an answer.
        os.dup2(2, 1)
        try:
            _serve(requests, answers, bundle)
        except BaseException:
            sys.excepthook(*sys.exc_info())
            # An orderly exit would wait for V8's threads.
            os._exit(1)


if __name__ == "__main__":
    _main(*sys.argv[1:])
