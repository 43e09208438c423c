"""A picture as SVG, PNG or PDF. The engine paints the SVG, and the others are made from that."""

from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Real
from typing import Any

from .._errors import GraphinkError, quote, warn
from .._files.pdf import to_pdf
from .._files.png import to_png
from .picture import Picture


@dataclass(frozen=True)
class Size:
    """The options of `write_file`. The engine knows their defaults and limits."""

    width: float | None = None
    height: float | None = None
    dpi: float | None = None

    def given(self) -> dict[str, float]:
        given = {name: value for name, value in vars(self).items() if value is not None}
        for name, value in given.items():
            if isinstance(value, bool) or not isinstance(value, Real):
                raise GraphinkError(f"{name}: expected a number, not {quote(value)}.")
        return {name: float(value) for name, value in given.items()}


def _paint(picture: Picture, size: Size, format: str) -> Any:
    still = picture.ask("still", size=size.given(), format=format)
    warn(*still["warnings"])
    return still


def svg(picture: Picture, size: Size) -> bytes:
    return bytes(_paint(picture, size, "svg")["svg"])


def png(picture: Picture, size: Size) -> bytes:
    still = _paint(picture, size, "png")
    return to_png(str(still["svg"], "utf-8"), dpi=still["dpi"])


def pdf(pictures: Iterable[Picture], size: Size) -> bytes:
    return to_pdf(str(_paint(picture, size, "pdf")["svg"], "utf-8") for picture in pictures)
