"""A Picture as the traits that src/hosts/anywidget/traits.ts reads and writes."""

from typing import Any

import anywidget
import traitlets

from .._codec import Json, Shared, pack, unpack
from .picture import FIGURE_VERSION, Picture
from .saving import count_details
from .slots import SLOTS

_MOST_EAGER_DETAILS = 50_000
"""Past this many tooltip values, they wait until the first picture is on screen."""


def _packed() -> Any:
    return traitlets.Bytes().tag(sync=True)


def _trait_name(slot: str) -> str:
    return "_" + slot.replace(".", "_")


class PictureTraits(anywidget.AnyWidget):
    """Each slot has a trait of its own, so that a setter sends nothing else."""

    vars().update({_trait_name(slot): _packed() for slot in SLOTS})
    _graph = _packed()
    _details = _packed()
    _filter_columns = _packed()
    _wants_details = traitlets.Bool().tag(sync=True)
    _moved = traitlets.Bytes().tag(
        sync=True, echo_update=False, from_json=lambda data, _widget: bytes(data or b"")
    )
    _settled = _packed()
    _camera = _packed()
    _layout_serial = traitlets.Int().tag(sync=True)
    """Counts the layouts shown, so that a stop which crosses with a new one is ignored."""

    _picture: Picture
    _stop_chunks: bytearray
    _revision = 0
    """Counts the graphs shown. The browser waits until all traits are of one revision."""

    def _publish_all(self) -> None:
        self._picture.settle()
        graph = self._picture.graph.describe()
        self._graph = pack({"version": FIGURE_VERSION, "revision": self._revision, "graph": graph})
        for slot in SLOTS:
            self._publish(slot)
        # A picture from a file, or a copy, has these before any browser sends them.
        places = (self._picture.moved, self._picture.stopped, self._picture.camera)
        self._moved, self._settled, self._camera = (pack(part) if part else b"" for part in places)
        if self._wants_details or count_details(self._picture) <= _MOST_EAGER_DETAILS:
            self._publish_details()

    def _publish(self, slot: str) -> None:
        setting = self._picture.settings[slot]
        state = {"revision": self._revision, **self._picture.graph.excerpt(setting.reads)}
        if slot == "filter":
            # A slider changes only the test, and a trait that is unchanged is not sent.
            self._filter_columns, state = pack(state), {"revision": self._revision}
        if setting.descriptor:
            state["value"] = setting.descriptor
        self.set_trait(_trait_name(slot), pack(state))

    def _publish_details(self) -> None:
        # Mapped columns are here too, since a restyle may take them out of their slot.
        columns = self._picture.graph.excerpt(self._picture.tooltip_columns())
        self._details = pack({"revision": self._revision, **columns})

    def _forget_positions(self) -> None:
        self._moved = self._settled = self._camera = b""
        self._layout_serial += 1

    def _on_stopped(self, _widget: object, content: Json, buffers: list[bytes]) -> None:
        """Joins the positions of a stopped layout, which may be too many for one message."""
        if content.get("type") != "stopped" or content["layout"] != self._layout_serial:
            return
        self._stop_chunks[content["at"] :] = buffers[0]
        if len(self._stop_chunks) == content["total"]:
            packed, self._stop_chunks = bytes(self._stop_chunks), bytearray()
            self._picture.stopped = Shared(unpack(packed))
            self._settled = packed

    @traitlets.observe("_wants_details")
    def _on_wants_details(self, _change: object) -> None:
        if not self._details:
            self._publish_details()

    @traitlets.observe("_moved")
    def _on_moved(self, _change: object) -> None:
        self._picture.moved = Shared(unpack(self._moved)) if self._moved else None
