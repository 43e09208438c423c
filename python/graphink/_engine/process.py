"""The child process, seen from its parent."""

import importlib.util
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import BinaryIO, cast

from . import child
from .notebook import StatusLine

_BUNDLE = Path(__file__).parent.parent / "static" / "engine.js"
_LAST_WORDS = 1000


class Process:
    """V8 aborts when memory runs out, so it gets a process that is not the user's."""

    def __init__(self) -> None:
        racer = importlib.util.find_spec("py_mini_racer")
        if racer is None or racer.origin is None:
            raise RuntimeError("graphink needs mini-racer: pip install mini-racer")
        packages = Path(racer.origin).parent.parent
        try:
            # A file, because a pipe that nobody reads would fill up and block the child.
            self._log = tempfile.TemporaryFile()  # noqa: SIM115
            self._popen = subprocess.Popen(
                # -S skips site-packages' start-up hooks, which can cost more than V8 does.
                [sys.executable, "-S", child.__file__, str(packages), str(_BUNDLE)],
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                # Jupyter interrupts the kernel's whole group, even when the engine is idle.
                start_new_session=True,
            )
        except OSError as error:
            raise RuntimeError(f"graphink could not start its engine: {error}") from error
        self._input = cast(BinaryIO, self._popen.stdin)
        self._output = cast(BinaryIO, self._popen.stdout)

    def is_running(self) -> bool:
        return self._popen.poll() is None

    def exchange(self, messages: list[bytes]) -> bytearray:
        status = StatusLine()
        try:
            for message in messages:
                child.send(self._input, message)
            while notice := child.receive(self._output):
                status.show(notice.decode(errors="ignore"))
            return child.receive(self._output)
        except (BrokenPipeError, EOFError):
            raise RuntimeError(self._obituary()) from None
        finally:
            status.clear()

    def end(self) -> None:
        self._popen.kill()
        self._popen.wait()
        self.release()

    def release(self) -> None:
        """Closes this side's handles. The child exits when nobody holds its input any more."""
        for stream in (self._input, self._output, self._log):
            stream.close()
        # In a fork, this tells Popen that it has no child to warn about.
        self._popen.poll()

    def _obituary(self) -> str:
        status = self._popen.wait()
        cause = f"signal {-status}" if status < 0 else f"exit status {status}"
        self._log.seek(0)
        last_words = self._log.read().decode(errors="replace")[-_LAST_WORDS:]
        return (
            f"graphink's engine stopped ({cause}), perhaps for lack of memory."
            f" Your data is intact, and the next call starts a new engine.\n{last_words}"
        ).strip()
