"""Reading an open file without letting it fill the kernel's memory."""

import codecs
import contextlib
import io
import os
from collections.abc import Iterator
from typing import Any

LARGEST_FILE = 500_000_000
"""The engine reads no more: see src/core/io/decoding/size.ts."""
_CHUNK = 1 << 24


def _known_size(file: Any) -> int:
    """The bytes left in a file on disk. 0 for a pipe, a download or a file being decompressed."""
    with contextlib.suppress(AttributeError, OSError, ValueError):
        binary = getattr(file, "buffer", file)
        if isinstance(getattr(binary, "raw", binary), io.FileIO):
            return int(os.fstat(binary.fileno()).st_size - binary.tell())
    return 0


def _pieces(file: Any) -> Iterator[Any]:
    try:
        piece = file.read(_CHUNK)
    except TypeError:
        # This `read` takes no size.
        yield file.read()
        return
    while piece:
        yield piece
        piece = file.read(_CHUNK)


def _check_size(size: int, most: int) -> None:
    if size > most:
        raise ValueError(f"the file is over {most // 10**6} MB, which is the limit")


def read_limited(file: Any, most: int = LARGEST_FILE) -> bytes:
    """The rest of `file`. Raises ValueError as soon as that is known to be over `most` bytes."""
    _check_size(_known_size(file), most)
    # The mark tells the engine that text is Unicode, whatever it declares.
    encoder = codecs.getincrementalencoder("utf-8-sig")("replace")
    contents = io.BytesIO()
    for piece in _pieces(file):
        contents.write(encoder.encode(piece) if isinstance(piece, str) else piece)
        _check_size(contents.tell(), most)
    return contents.getvalue()
