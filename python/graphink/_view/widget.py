"""A Picture's link to the browser: the traits that src/hosts/anywidget/traits.ts reads."""

import json
import threading
import uuid
from collections.abc import Callable, Mapping
from typing import Any

import anywidget
import traitlets

from .._codec import Json, Shared, pack, to_json, unpack
from .._data.fields import Observable
from .._engine.notebook import headless_shell
from .._errors import GraphinkError
from .bundle import view_script
from .headless import MIME_TYPE, HeadlessOutput, bundle_of
from .outbox import Outbox
from .panel import chosen_value
from .picture import FIGURE_VERSION, Picture
from .slots import SLOTS
from .watch import Watch

_LARGEST_OUTPUT = 250_000
"""The bytes of Figure that may cross a second time, in the output as well as over the comm."""
_MOST_EAGER_DETAILS = 50_000
"""Past this many tooltip values, they wait until the first picture is on screen."""


def _packed() -> Any:
    return traitlets.Bytes().tag(sync=True)


class PictureWidget(anywidget.AnyWidget):
    """Opens its comm only when something shows it, so that a script sends and encodes nothing."""

    _esm = traitlets.Unicode().tag(sync=True)
    _model_id = traitlets.Unicode().tag(sync=True)

    _graph = _packed()
    _details = _packed()
    _layout = _packed()
    _options = _packed()
    _filter = _packed()
    _filter_columns = _packed()
    _nodes_color = _packed()
    _nodes_size = _packed()
    _nodes_alpha = _packed()
    _nodes_shape = _packed()
    _nodes_pattern = _packed()
    _nodes_contourColor = _packed()
    _nodes_contourSize = _packed()
    _nodes_label = _packed()
    _nodes_labelColor = _packed()
    _nodes_labelSize = _packed()
    _nodes_labelAlpha = _packed()
    _nodes_labelFont = _packed()
    _edges_color = _packed()
    _edges_size = _packed()
    _edges_alpha = _packed()
    _edges_dash = _packed()
    _edges_curve = _packed()
    _edges_label = _packed()
    _edges_labelColor = _packed()
    _edges_labelSize = _packed()
    _edges_labelAlpha = _packed()
    _edges_labelFont = _packed()

    _wants_details = traitlets.Bool().tag(sync=True)
    _moved = traitlets.Bytes().tag(
        sync=True, echo_update=False, from_json=lambda data, _widget: bytes(data or b"")
    )
    _settled = _packed()
    _camera = _packed()
    _restyled = traitlets.Dict().tag(sync=True)
    """The answer to the style panel's latest change. It travels with the traits that changed."""
    _layout_serial = traitlets.Int().tag(sync=True)
    """Counts the layouts shown, so that a stop which crosses with a new one is ignored."""

    _may_open = False
    _is_shown = False
    """Having a comm says less, since marimo gives one to every widget as it is made."""
    _headless: HeadlessOutput | None = None
    _revision = 0
    """Counts the graphs shown. The browser waits until all traits are of one revision."""

    def __init__(self, picture: Picture) -> None:
        self._picture = picture
        self._changing = threading.RLock()
        """Held from reading a setting to sending its successor, so that no thread's is lost."""
        self._outbox = Outbox(self._send_traits)
        super().__init__(model_id=uuid.uuid4().hex)
        self._may_open = True
        self._stop_chunks = bytearray()
        self.on_msg(self._on_message)
        self.on_msg(self._on_restyle)
        self._watch = Watch(self._on_updated)
        self._watch_dependencies()

    @property
    def model_id(self) -> str:
        """The id of this widget's comm. Containers ask for it, which opens the comm."""
        self.open()
        return self._model_id

    def open(self) -> None:
        """Connect to the browser. Displaying the view does this."""
        if not self._may_open:
            return
        with self.hold_sync():
            self._publish_all()
        self._may_open, self._is_shown = False, True
        super().open()

    def get_state(self, key: Any = None, drop_defaults: bool = False) -> Any:
        """The synced traits. Whoever asks for all of them is about to show the picture."""
        if key is None:
            # marimo asks while the widget is being made, and takes no script after that.
            self._esm = view_script()
            self.open()
        return super().get_state(key, drop_defaults)

    def send_state(self, key: Any = None) -> None:
        """Send traits to the browser. The changes of a burst of setters go together."""
        if key is None:
            super().send_state()
        elif self.comm is not None:
            self._outbox.post([key] if isinstance(key, str) else key)

    def _send_traits(self, names: set[str]) -> int:
        super().send_state(names)
        values = (getattr(self, name) for name in names)
        return sum(len(value) for value in values if isinstance(value, bytes))

    @property
    def _ipython_display_(self) -> Callable[[], None] | None:
        """IPython prefers this to `_repr_mimebundle_`, which opens a comm, unless it is None."""
        return self._display_headless if headless_shell() else None

    @_ipython_display_.setter
    def _ipython_display_(self, _value: None) -> None:
        """ipywidgets 7, which Colab has, assigns None on closing."""

    def _display_headless(self) -> None:
        self._headless = self._headless or HeadlessOutput(
            headless_shell(), lambda: bundle_of(self._picture, repr(self))
        )
        self._headless.show()

    def _after_change(self) -> None:
        self._watch_dependencies()
        if self._headless:
            self._headless.mark_stale()

    def _repr_mimebundle_(self, **kwargs: Any) -> Any:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        return {**data, MIME_TYPE: {"modelId": self.model_id, **self._stored_figure()}}, metadata

    def _change(self, values: Mapping[str, object]) -> None:
        with self._changing:
            self._picture.change(values)
            self._after_change()
            if not self._is_shown:
                return
            with self.hold_sync():
                for slot in values:
                    self._publish(slot)
                if "layout" in values:
                    self._forget_positions()

    def _change_options(self, **options: object) -> None:
        with self._changing:
            self._change({"options": {**self._picture.settings["options"].kept, **options}})

    def _option(self, name: str) -> Any:
        return self._picture.settings["options"].kept.get(name)

    def _replace(self, picture: Picture) -> None:
        self._picture = picture
        self._after_change()
        if not self._is_shown:
            return
        self._revision += 1
        with self.hold_sync():
            self._forget_positions()
            self._details = b""
            self._publish_all()

    def _forget_positions(self) -> None:
        self._moved = self._settled = self._camera = b""
        self._layout_serial += 1

    def _on_message(self, _widget: object, content: Json, buffers: list[bytes]) -> None:
        """Joins the positions of a stopped layout, which may be too many for one message."""
        if content.get("type") != "stopped" or content["layout"] != self._layout_serial:
            return
        self._stop_chunks[content["at"] :] = buffers[0]
        if len(self._stop_chunks) == content["total"]:
            packed, self._stop_chunks = bytes(self._stop_chunks), bytearray()
            self._picture.stopped = Shared(unpack(packed))
            self._settled = packed

    def _on_restyle(self, _widget: object, content: Json, buffers: list[bytes]) -> None:
        if content.get("type") != "restyle":
            return
        slot, answer = content["slot"], {"id": content["id"]}
        with self._changing, self.hold_sync():
            try:
                descriptor = unpack(bytes(buffers[0])).get("value")
                self._change({slot: chosen_value(self._picture, slot, descriptor)})
            except GraphinkError as error:
                answer["error"] = str(error)
            self._restyled = answer

    def _watch_dependencies(self) -> None:
        settings = self._picture.settings.values()
        self._watch.only(item for setting in settings for item in setting.dependencies)

    def _on_updated(self, changed: Observable) -> None:
        self._change(
            {
                slot: setting
                for slot, setting in self._picture.settings.items()
                if any(item is changed for item in setting.dependencies)
            }
        )

    def _publish_all(self) -> None:
        self._picture.settle()
        graph = self._picture.graph.describe()
        self._graph = pack({"version": FIGURE_VERSION, "revision": self._revision, "graph": graph})
        for slot in SLOTS:
            self._publish(slot)
        # A picture from a file, or a copy, has these before any browser sends them.
        places = (self._picture.moved, self._picture.stopped, self._picture.camera)
        self._moved, self._settled, self._camera = (pack(part) if part else b"" for part in places)
        if self._wants_details or self._count_details() <= _MOST_EAGER_DETAILS:
            self._publish_details()

    def _publish(self, slot: str) -> None:
        setting = self._picture.settings[slot]
        state = {"revision": self._revision, **self._picture.graph.excerpt(setting.reads)}
        if slot == "filter":
            # A slider changes only the test, and a trait that is unchanged is not sent.
            self._filter_columns, state = pack(state), {"revision": self._revision}
        if setting.descriptor:
            state["value"] = setting.descriptor
        self.set_trait("_" + slot.replace(".", "_"), pack(state))

    def _publish_details(self) -> None:
        # Mapped columns are here too, since a restyle may take them out of their slot.
        columns = self._picture.graph.excerpt(self._picture.tooltip_columns())
        self._details = pack({"revision": self._revision, **columns})

    def _count_details(self) -> int:
        return sum(
            self._picture.graph.count(target) for target, _ in self._picture.tooltip_columns()
        )

    def _stored_figure(self) -> Json:
        """The Figure for a saved notebook, if it is small enough to cross a second time."""
        graph = self._picture.graph
        least = 4 * (graph.count("nodes") + 2 * graph.count("edges") + self._count_details())
        if least > _LARGEST_OUTPUT:
            return {}
        if len(self._picture.tooltip_columns()) < len(graph.column_keys()):
            # The engine leaves out all mention of the attributes that are hidden.
            text = self._picture.ask_whole("figureText")
        else:
            text = to_json(self._picture.figure(self._picture.tooltip_columns()))
        return {"figure": json.loads(text)} if len(text) <= _LARGEST_OUTPUT else {}

    @traitlets.observe("_wants_details")
    def _on_wants_details(self, _change: object) -> None:
        if not self._details:
            self._publish_details()

    @traitlets.observe("_moved")
    def _on_moved(self, _change: object) -> None:
        self._picture.moved = Shared(unpack(self._moved)) if self._moved else None
