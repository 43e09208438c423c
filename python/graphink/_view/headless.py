"""Outputs for a notebook that runs with no browser, as under nbconvert or papermill."""

import json
import uuid
from collections.abc import Callable
from typing import Any

from .._codec import Json
from . import stills
from .picture import Picture

MIME_TYPE = "application/vnd.graphink+json"
_SCREEN_DPI = 96


def bundle_of(picture: Picture, text: str) -> Json:
    picture.settle()
    png = stills.png(picture, stills.Size(dpi=_SCREEN_DPI))
    figure = picture.figure(picture.tooltip_columns())
    output = picture.ask("notebookOutput", figure=figure, png=png, text=text)
    return {
        "text/plain": output["text"],
        "image/png": output["still"],
        MIME_TYPE: json.loads(output["kept"]),
    }


class HeadlessOutput:
    """Every output of one view. A cell that changes the view updates them once, as it ends."""

    def __init__(self, shell: Any, bundle: Callable[[], Json]) -> None:
        self._shell = shell
        self._bundle = bundle
        self._display_id = uuid.uuid4().hex
        self._is_stale = False

    def show(self) -> None:
        self._publish(update=False)

    def mark_stale(self) -> None:
        if not self._is_stale:
            self._is_stale = True
            self._shell.events.register("post_execute", self._update)

    def _update(self) -> None:
        self._is_stale = False
        self._shell.events.unregister("post_execute", self._update)
        self._publish(update=True)

    def _publish(self, *, update: bool) -> None:
        transient = {"display_id": self._display_id}
        self._shell.display_pub.publish(self._bundle(), transient=transient, update=update)
