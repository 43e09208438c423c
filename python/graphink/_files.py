"""Reading and writing files."""

import contextlib
import os
import shutil
import uuid
from pathlib import Path

from ._errors import GraphinkError


def read_bytes(path: Path) -> bytes:
    try:
        return path.expanduser().read_bytes()
    except (OSError, ValueError, RuntimeError) as error:
        reason = getattr(error, "strerror", None) or error
        raise GraphinkError(f'cannot read "{path}": {reason}.') from None


def write_atomically(path: str | os.PathLike[str], contents: bytes | memoryview) -> None:
    """Readers see the old file or the new one, never a part. A link is written through."""
    target = Path(os.path.realpath(os.path.expanduser(path)))
    draft = target.with_name(f".graphink-{uuid.uuid4().hex}")
    try:
        draft.write_bytes(contents)
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise GraphinkError(f'cannot write "{os.fspath(path)}": {error.strerror}.') from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
