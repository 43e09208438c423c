"""Several views in one file."""

import os
from collections.abc import Iterable

from .._errors import GraphinkError, quote
from .._files.disk import check_suffix, check_writable, write_atomically
from .generator import ImageGenerator
from .stills import Size, pdf


def write_pdf(
    path: str | os.PathLike[str],
    views: Iterable[ImageGenerator],
    *,
    width: float | None = None,
    height: float | None = None,
    dpi: float | None = None,
) -> None:
    """Save several views as one PDF, a page each. The options are those of `write_file`.

    >>> gi.write_pdf("both.pdf", [gi.draw(G), gi.draw(G, layout="circos")])
    """
    check_suffix(path, ".pdf")
    check_writable(path)
    pictures = []
    for view in views if isinstance(views, Iterable) else [views]:
        if not isinstance(view, ImageGenerator):
            raise GraphinkError(f"views: expected views that `draw` made, not {quote(view)}.")
        view._picture.settle()
        pictures.append(view._picture)
    if not pictures:
        raise GraphinkError("views: expected at least one view, since a PDF needs a page.")
    write_atomically(path, pdf(pictures, Size(width, height, dpi)))
