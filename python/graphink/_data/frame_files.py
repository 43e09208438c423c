"""Parquet and Feather files, read by whichever data frame library the user has."""

import contextlib
import io
import os
import sys
import tempfile
from collections.abc import Callable, Iterator
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from .._engine import engine
from .._errors import GraphinkError, within
from .._files.streams import LARGEST_FILE
from .files import _load, is_file

_BY_SIGNATURE = {b"PAR1\x15": "Parquet", b"ARROW1\0": "Feather", b"FEA1\0": "Feather"}
_BY_NAME = {
    **dict.fromkeys(("parquet", "pq", "parq"), "Parquet"),
    **dict.fromkeys(("feather", "arrow", "ipc"), "Feather"),
}
_MOST_CELLS = 100_000_000
"""As for delimited text. These formats can pack a great many into a few bytes."""

_Check = Callable[[int, int], None]
"""Takes the numbers of rows and columns, before any is decoded."""


def format_of(file: Any, stated: object = None) -> str | None:
    """Which of the two this is, by the `format` option, else the first bytes, else the name."""
    if not is_file(file):
        return None
    if named := _BY_NAME.get(str(stated).lower()):
        return named
    start = _first_bytes(file)
    signed = next((kind for mark, kind in _BY_SIGNATURE.items() if start.startswith(mark)), None)
    name = file if isinstance(file, str | os.PathLike) else getattr(file, "name", "")
    return signed or (None if stated else _BY_NAME.get(Path(str(name)).suffix[1:].lower()))


def is_format_name(stated: object) -> bool:
    return str(stated).lower() in _BY_NAME


def is_frame_file(file: Any) -> bool:
    return format_of(file) is not None


def read_frame_file(file: Any, target: str, stated: object = None) -> Any:
    """A data frame whose rows are "nodes" or "edges", and come under the limit for those."""
    kind = format_of(file, stated) or "Parquet"
    name, contents = _load(file)

    def check(rows: int, columns: int) -> None:
        engine.call("checkSize", **{"nodes": 0, "edges": 0, target: rows}, soFar=True)
        if rows * columns > _MOST_CELLS:
            raise GraphinkError(
                f"the table has more than {_MOST_CELLS:,} cells. Read only the columns that you"
                " need with a data frame library, and pass the frame."
            )

    with within(name or "the open file"), reporting(kind):
        return _reader(kind)(contents, kind, check)


def has(library: str) -> bool:
    return sys.modules[library] is not None if library in sys.modules else bool(find_spec(library))


@contextlib.contextmanager
def reporting(kind: str) -> Iterator[None]:
    """Each library has errors of its own for a damaged file, and Polars may panic."""
    try:
        yield
    except GraphinkError:
        raise
    except BaseException as error:
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
            raise
        cause = str(error).strip().partition("\n")[0].rstrip(".")
        raise GraphinkError(f"cannot read this as {kind}: {cause}.") from None


def _first_bytes(file: Any) -> bytes:
    """Nothing, where looking would use them up, as from a pipe."""
    with contextlib.suppress(AttributeError, OSError, ValueError, RuntimeError, EOFError):
        if not isinstance(file, str | os.PathLike):
            if file.seekable() and not isinstance(file, io.TextIOBase):
                position, start = file.tell(), file.read(8)
                file.seek(position)
                return start if isinstance(start, bytes) else b""
        elif (path := Path(file).expanduser()).is_file():
            with path.open("rb") as opened:
                return opened.read(8)
    return b""


def _reader(kind: str) -> Callable[[bytes, str, _Check], Any]:
    if has("pyarrow"):
        return _with_arrow
    if has("polars"):
        return _with_polars
    if kind == "Parquet" and has("duckdb") and has("pandas"):
        return _with_duckdb
    if kind == "Parquet" and has("fastparquet"):
        return _with_fastparquet
    raise GraphinkError(f"reading {kind} needs pyarrow or Polars. Install one: pip install pyarrow")


def _with_arrow(contents: bytes, kind: str, check: _Check) -> Any:
    arrow, dataset = import_module("pyarrow"), import_module("pyarrow.dataset")
    if contents.startswith(b"FEA1"):
        # The first version of Feather has no compression, so the file's size bounds the table's.
        return import_module("pyarrow.feather").read_table(arrow.BufferReader(contents))
    layout = dataset.ParquetFileFormat() if kind == "Parquet" else dataset.IpcFileFormat()
    fragment = layout.make_fragment(arrow.py_buffer(contents))
    schema = fragment.physical_schema
    check(fragment.count_rows(), len(schema))
    batches, size = [], 0
    for batch in fragment.to_batches(batch_size=1 << 14, use_threads=False):
        batches.append(batch)
        size += _own_size(arrow, batch.columns)
        if size > LARGEST_FILE:
            raise GraphinkError(
                f"the file is over {LARGEST_FILE // 10**6} MB when unpacked, which is the limit."
            )
    table = arrow.Table.from_batches(batches, schema)
    # Only pandas restores the index that it saved, which may hold ids or a matrix's row names.
    return table.to_pandas() if schema.pandas_metadata and has("pandas") else _unindexed(table)


def _own_size(arrow: Any, batch: list[Any]) -> int:
    """Without the dictionaries and the buffers behind views, which batches share."""
    columns = (item.indices if arrow.types.is_dictionary(item.type) else item for item in batch)
    return sum(16 * len(item) if "view" in str(item.type) else item.nbytes for item in columns)


def _with_polars(contents: bytes, kind: str, check: _Check) -> Any:
    polars = import_module("polars")
    frame = (polars.scan_parquet if kind == "Parquet" else polars.scan_ipc)(io.BytesIO(contents))
    check(frame.select(polars.len()).collect().item(), len(frame.collect_schema()))
    return _unindexed(frame.collect())


def _with_duckdb(contents: bytes, _: str, check: _Check) -> Any:
    with tempfile.TemporaryDirectory() as folder, import_module("duckdb").connect() as database:
        path = Path(folder, "table.parquet")
        path.write_bytes(contents)
        rows = database.read_parquet(str(path))
        check(*rows.shape)
        return _unindexed(rows.df())


def _with_fastparquet(contents: bytes, _: str, check: _Check) -> Any:
    file = import_module("fastparquet").ParquetFile(io.BytesIO(contents))
    check(file.count(), len(file.columns))
    return file.to_pandas()


def _unindexed(table: Any) -> Any:
    """Without the row numbers that pandas saves once a frame has been filtered or sorted."""
    import narwhals.stable.v2 as nw

    frame, name = nw.from_native(table), "__index_level_0__"
    is_numbering = name in frame.columns and frame.schema[name].is_integer()
    return frame.drop(name).to_native() if is_numbering else table
