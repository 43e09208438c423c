"""Reading and writing files."""

import contextlib
import difflib
import os
import shutil
import stat
import uuid
from collections.abc import Iterator
from pathlib import Path

from .._errors import GraphinkError, quote, within
from .streams import LARGEST_FILE, read_limited

_WRITE_BITS = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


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


def read_bytes(path: Path, most: int = LARGEST_FILE) -> bytes:
    try:
        with path.expanduser().open("rb") as file:
            return read_limited(file, most)
    except (OSError, ValueError, RuntimeError) as error:
        reason = getattr(error, "strerror", None) or error
        raise GraphinkError(f'cannot read "{path}": {reason}.{_near_miss(path)}') from None


def _target(path: str | os.PathLike[str]) -> Path:
    return Path(os.path.realpath(os.path.expanduser(as_path(path))))


def _is_read_only(path: Path) -> bool:
    """The mode is asked too, since root has access to everything."""
    return not (os.access(path, os.W_OK) and path.stat().st_mode & _WRITE_BITS)


def _obstacle(target: Path) -> str | None:
    """Why `target` may not be written, and what to do about it."""
    folder = target.parent
    if not folder.is_dir():
        if folder.exists():
            return f'"{folder}" is a file, not a folder.'
        return f'there is no folder "{folder}". Create it first.'
    # Windows sets the read-only mark on ordinary folders, such as Documents, and ignores it.
    if os.name != "nt" and _is_read_only(folder):
        return f'the folder "{folder}" is read-only. Make it writable, or choose another.'
    try:
        mode = target.stat().st_mode
    except FileNotFoundError:
        return None
    if not stat.S_ISREG(mode):
        kind = "a folder" if stat.S_ISDIR(mode) else "a device or a pipe"
        return f"it is {kind}. Give the name of a file."
    if _is_read_only(target):
        return "the file is read-only. Make it writable, or choose another name."
    return None


@contextlib.contextmanager
def _draft_for(path: str | os.PathLike[str]) -> Iterator[tuple[Path, Path]]:
    """A temporary name, and the file that it may replace. Any failure names `path`."""
    as_path(path)
    with within(f'cannot write "{os.fspath(path)}"'):
        if "\0" in os.fspath(path):
            raise GraphinkError("the name has a null character in it.")
        target = _target(path)
        draft = target.parent / f".graphink-{uuid.uuid4().hex}"
        try:
            if obstacle := _obstacle(target):
                raise GraphinkError(obstacle)
            yield draft, target
        except OSError as error:
            raise GraphinkError(f"{error.strerror}.") from None
        finally:
            with contextlib.suppress(OSError):
                draft.unlink()


def check_writable(path: str | os.PathLike[str]) -> None:
    """Raises what `write_atomically` would, so that a writer can ask before it does its work."""
    with _draft_for(path) as (draft, _):
        draft.touch()


def write_atomically(path: str | os.PathLike[str], contents: bytes | memoryview) -> None:
    """Readers see the old file or the new one, never a part. A link is written through."""
    with _draft_for(path) as (draft, target):
        draft.write_bytes(contents)
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
