"""The Service that turns SVG into PNG with resvg, and into PDF with Typst."""

import marshal
from collections.abc import Callable
from typing import Any


def _png(**options: Any) -> bytes:
    import resvg_py

    return resvg_py.svg_to_bytes(**options)


def _pdf(source: str, inputs: dict[str, str], font_folder: str) -> bytes:
    """`inputs` are only ever data to `source`."""
    import typst

    fonts = typst.Fonts(include_embedded_fonts=False, font_paths=[font_folder])
    compiler = typst.Compiler(
        source.encode(), root=font_folder, font_paths=fonts, sys_inputs=inputs
    )
    pdf = compiler.compile(format="pdf", pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf


_LIBRARIES: dict[str, Callable[..., bytes]] = {"resvg_py": _png, "typst": _pdf}
_ACTIVITY = b"Writing the file"


class Service:
    def __init__(self) -> None:
        self.activity = memoryview(bytearray(len(_ACTIVITY)))

    def respond(self, receive: Callable[[], bytes | bytearray]) -> bytes:
        library, options = marshal.loads(receive())
        self.activity[:] = _ACTIVITY
        contents = _LIBRARIES[library](**options)
        self.activity[:] = bytes(len(_ACTIVITY))
        return contents

    def close(self) -> None:
        """It holds nothing between requests."""
