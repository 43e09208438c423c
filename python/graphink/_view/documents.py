"""The files that hold a picture's data, and so stay interactive: .graphink and .html."""

import base64
import hashlib

from .bundle import scripts
from .picture import Picture


def figure_file(picture: Picture) -> bytes:
    return bytes(picture.ask_whole("writeFigure"))


def page(picture: Picture) -> bytes:
    code = f"{scripts().bundle}\ngraphink.showPage();"
    digest = base64.b64encode(hashlib.sha256(code.encode()).digest()).decode()
    return bytes(picture.ask_whole("page", script={"code": code, "digest": digest}))
