"""The child process, seen from its parent."""

import re
import subprocess
import sys
import tempfile
from typing import BinaryIO, cast

from . import child
from .notebook import StatusLine

_LAST_WORDS = 1000
_SIGKILL = 9
_OUT_OF_MEMORY = re.compile(r"out of memory|MemoryError|allocation .*failed|\bOOM\b", re.IGNORECASE)


class Process:
    """Runs the Service in `module`, whose library is in the folder `packages`.

    Native code cannot be interrupted, aborts when memory runs out, and hangs in a fork that lacks
    its threads. So it gets a process that is not the user's.
    """

    def __init__(self, module: str, packages: str) -> None:
        try:
            # A file, because a pipe that nobody reads would fill up and block the child.
            self._log = tempfile.TemporaryFile()  # noqa: SIM115
            self._popen = subprocess.Popen(
                # -S skips site-packages' start-up hooks, which can cost more than V8 does.
                [sys.executable, "-S", child.__file__, module, packages],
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
            raise RuntimeError(self._explain_exit()) from None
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

    def _explain_exit(self) -> str:
        status = self._popen.wait()
        self._log.seek(0)
        log = self._log.read().decode(errors="replace").strip()
        ending = f"signal {-status}" if status < 0 else f"exit status {status}"
        if _OUT_OF_MEMORY.search(log):
            cause = " for lack of memory."
        elif status == -_SIGKILL:
            cause = ": it was killed, as the system may do when memory runs short."
        else:
            cause = f": {log[-_LAST_WORDS:]}" if log else "."
        return (
            f"graphink's engine stopped ({ending}){cause}\n"
            "Your data is intact, and the next call starts a new engine."
        )
