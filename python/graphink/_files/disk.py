"""Reading and writing files."""

import contextlib
import difflib
import os
import shutil
import uuid
from pathlib import Path

from .._errors import GraphinkError, quote


def as_path(given: object, option: str = "path", kind: str = "a file") -> Path:
    if not isinstance(given, str | os.PathLike):
        raise GraphinkError(f"{option}: expected the name of {kind}, not {quote(given)}.")
    return Path(given)


def check_suffix(path: str | os.PathLike[str], *suffixes: str) -> str:
    """Which of `suffixes` the name of a file to write ends in."""
    suffix = as_path(path).suffix.lower()
    if suffix not in suffixes:
        *others, last = suffixes
        choices = f"{', '.join(others)} or {last}" if others else last
        raise GraphinkError(f'cannot write "{os.fspath(path)}": the name must end in {choices}.')
    return suffix


def _near_miss(path: Path) -> str:
    """A question about the file beside `path` whose name is most like it, or nothing."""
    with contextlib.suppress(OSError, ValueError, RuntimeError):
        names = os.listdir(path.expanduser().parent)
        if path.name not in names and (near := difflib.get_close_matches(path.name, names, 1, 0.8)):
            return f' Did you mean "{path.with_name(near[0])}"?'
    return ""


def read_bytes(path: Path) -> bytes:
    try:
        return path.expanduser().read_bytes()
    except (OSError, ValueError, RuntimeError) as error:
        reason = getattr(error, "strerror", None) or error
        raise GraphinkError(f'cannot read "{path}": {reason}.{_near_miss(path)}') from None


def write_atomically(path: str | os.PathLike[str], contents: bytes | memoryview) -> None:
    """Readers see the old file or the new one, never a part. A link is written through."""
    target = Path(os.path.realpath(os.path.expanduser(as_path(path))))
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
