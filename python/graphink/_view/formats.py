"""The kinds of file that a view can be saved as."""

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from .._errors import GraphinkError
from .._files.disk import check_suffix, check_writable
from . import documents, stills
from .picture import Picture
from .stills import Size


@dataclass(frozen=True)
class Format:
    contents: Callable[[Picture, Size], bytes | memoryview]
    sized: bool = True
    """Whether `width`, `height` and `dpi` mean anything to it."""


FORMATS: Mapping[str, Format] = {
    ".svg": Format(stills.svg),
    ".png": Format(stills.png),
    ".pdf": Format(lambda picture, size: stills.pdf([picture], size)),
    ".html": Format(lambda picture, _: documents.page(picture), sized=False),
    ".graphink": Format(lambda picture, _: documents.figure_file(picture), sized=False),
}


def contents_for(path: str | os.PathLike[str], picture: Picture, size: Size) -> bytes | memoryview:
    suffix = check_suffix(path, *FORMATS)
    if not FORMATS[suffix].sized and (given := size.given()):
        choices = ", ".join(name for name, kind in FORMATS.items() if kind.sized)
        raise GraphinkError(f"{next(iter(given))}: applies to {choices}, not to {suffix}.")
    check_writable(path)
    picture.settle()
    return FORMATS[suffix].contents(picture, size)
