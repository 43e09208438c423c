"""Font files: those that graphink carries, those of the machine, and what each holds."""

import os
import sys
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, TypeVar
from xml.etree import ElementTree

T = TypeVar("T")

BUNDLED_FOLDER = Path(__file__).parent.parent / "_fonts"
BUNDLED = [
    str(BUNDLED_FOLDER / f"LiberationSans-{face}.ttf") for face in ("Regular", "Bold", "Italic")
]

_SUFFIXES = (".ttf", ".otf", ".ttc", ".otc")
_SLANTED = 0x201
"""The bits for italic and oblique in the OS/2 table's fsSelection."""


def installed() -> list[str]:
    """Best first, for a renderer that takes a missing glyph from the first font that has it.

    They are looked up afresh, as a warning may have led the user to install one.
    """
    paths = {
        os.path.realpath(os.path.join(parent, name))
        for folder in _folders()
        for parent, _, names in os.walk(folder, followlinks=True)
        for name in names
        if name.lower().endswith(_SUFFIXES)
    }
    ranks = {path: _rank(path, os.path.getmtime(path)) for path in paths if os.path.isfile(path)}
    return [path for _, path in sorted((rank, path) for path, rank in ranks.items() if rank)]


def characters_of(path: str) -> set[int]:
    return set().union(*_read_faces(path, lambda face: face.getBestCmap() or ()))


@cache
def _rank(path: str, modified: float) -> tuple[int, ...] | None:
    """Upright before slanted, regular before bold, and plain sans-serif families first."""

    def rank(face: Any) -> tuple[int, ...]:
        family, metrics = face["name"].getBestFamilyName(), face.get("OS/2")
        return (
            bool(metrics and metrics.fsSelection & _SLANTED),
            abs(metrics.usWeightClass - 400) if metrics else 0,
            "Sans" not in family,
            len(family),
            len(os.path.basename(path)),
        )

    return min(_read_faces(path, rank), default=None)


def _read_faces(path: str, read: Callable[[Any], T]) -> list[T]:
    """Nothing for a file that is damaged, which renderers pass over too."""
    from fontTools import ttLib  # Most pictures need only the bundled font's Latin letters.

    try:
        with open(path, "rb") as file:
            is_collection = file.read(4) == b"ttcf"
            file.seek(0)
            if is_collection:
                return [read(face) for face in ttLib.TTCollection(file, lazy=True)]
            return [read(ttLib.TTFont(file, lazy=True))]
    except Exception:  # fontTools raises whatever its parsers run into.
        return []


def _folders() -> list[Path]:
    """Where Typst looks too, so that a PNG and a PDF have the same fonts."""
    if sys.platform == "win32":
        user = _home("AppData")
        system = Path(os.environ.get("SYSTEMROOT", "C:/Windows"), "Fonts")
        return [system, *(user / part / "Microsoft/Windows/Fonts" for part in ("Local", "Roaming"))]
    if sys.platform == "darwin":
        roots = [Path("/"), Path("/System"), Path("/Network"), _home()]
        downloaded = Path("/System/Library/AssetsV2").glob("com_apple_MobileAsset_Font*")
        return [*(root / "Library/Fonts" for root in roots), *downloaded]
    configuration = Path("/etc/fonts", os.environ.get("FONTCONFIG_FILE", "fonts.conf"))
    usual = [Path("/usr/share/fonts"), Path("/usr/local/share/fonts")]
    usual += [_home(".fonts"), _home(".local/share/fonts")]
    return list(_configured_folders(configuration, set())) or usual


def _configured_folders(path: Path, seen: set[Path]) -> Iterator[Path]:
    """The folders that a fontconfig file names, with those of the files that it includes."""
    if path in seen:
        return
    seen.add(path)
    if os.path.isdir(path):
        for file in sorted(path.glob("*.conf")):
            yield from _configured_folders(file, seen)
        return
    try:
        root = ElementTree.parse(path).getroot()
    except (OSError, ElementTree.ParseError):
        return
    for entry in root.iterfind("dir"):
        yield _resolve(entry, path, os.environ.get("XDG_DATA_HOME") or _home(".local/share"))
    for entry in root.iterfind("include"):
        included = _resolve(entry, path, os.environ.get("XDG_CONFIG_HOME") or _home(".config"))
        yield from _configured_folders(included, seen)


def _resolve(entry: ElementTree.Element, file: Path, xdg: str | Path) -> Path:
    base = xdg if entry.get("prefix") == "xdg" else file.parent
    return Path(os.path.realpath(Path(base, os.path.expanduser((entry.text or "").strip()))))


def _home(*parts: str) -> Path:
    """Unlike `Path.home`, this does not fail for a user who has no home."""
    return Path(os.path.expanduser("~"), *parts)
