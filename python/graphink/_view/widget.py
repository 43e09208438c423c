"""Showing a Picture, and keeping what is shown in step with its changes."""

import threading
import uuid
from collections.abc import Callable, Mapping
from typing import Any

import ipywidgets  # type: ignore[import-untyped]
import traitlets

from .._codec import Json, pack, unpack
from .._data.fields import Observable
from .._engine.notebook import headless_shell
from .._errors import GraphinkError
from .bundle import BundleModel, scripts
from .headless import MIME_TYPE, HeadlessOutput, bundle_of
from .outbox import Outbox
from .panel import chosen_change
from .picture import Picture
from .saving import stored_figure
from .traits import PictureTraits
from .watch import Watch


class PictureWidget(PictureTraits):
    """Opens its comm only when something shows it, so that a script sends and encodes nothing."""

    _esm = traitlets.Unicode().tag(sync=True)
    _bundle = traitlets.Any().tag(sync=True, **ipywidgets.widget_serialization)
    _script = traitlets.Unicode().tag(sync=True)
    """The bundle itself, once a page has said that it cannot reach `_bundle`."""
    _model_id = traitlets.Unicode().tag(sync=True)
    _restyled = traitlets.Dict().tag(sync=True)
    """The answer to the style panel's latest change. It travels with the traits that changed."""

    _may_open = False
    _is_shown = False
    """Having a comm says less, since marimo gives one to every widget as it is made."""
    _headless: HeadlessOutput | None = None

    def __init__(self, picture: Picture) -> None:
        self._picture = picture
        self._changing = threading.RLock()
        """Held from reading a setting to sending its successor, so that no thread's is lost."""
        self._outbox = Outbox(self._send_traits)
        super().__init__(model_id=uuid.uuid4().hex)
        self._may_open = True
        self._stop_chunks = bytearray()
        self.on_msg(self._on_stopped)
        self.on_msg(self._on_restyle)
        self.on_msg(self._on_script_request)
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
        if not self._esm:
            self._esm, self._bundle = scripts().loader, BundleModel.shared()
        self._may_open, self._is_shown = False, True
        super().open()

    def get_state(self, key: Any = None, drop_defaults: bool = False) -> Any:
        """The synced traits. Whoever asks for all of them is about to show the picture."""
        if key is None:
            self.open()
            # marimo asks while the widget is being made, and closes each model with its cell, so
            # views cannot share one. It serves `_esm` apart from the state, and loads it once.
            self._esm = self._esm or scripts().bundle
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
        stored = {"modelId": self.model_id, **stored_figure(self._picture)}
        return {**data, MIME_TYPE: stored}, metadata

    def _change(self, values: Mapping[str, object]) -> None:
        with self._changing:
            has_new_layout = self._picture.change(values)
            self._after_change()
            if not self._is_shown:
                return
            with self.hold_sync():
                for slot in values:
                    self._publish(slot)
                if has_new_layout:
                    picture = self._picture
                    places = (picture.moved, picture.stopped, picture.camera)
                    self._forget_positions()
                    # The whole graph's layout comes back with its drags.
                    packed = [pack(part) if part else b"" for part in places]
                    self._moved, self._settled, self._camera = packed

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

    def _on_restyle(self, _widget: object, content: Json, buffers: list[bytes]) -> None:
        if content.get("type") != "restyle":
            return
        slot, answer = content["slot"], {"id": content["id"]}
        with self._changing, self.hold_sync():
            try:
                descriptor = unpack(bytes(buffers[0])).get("value")
                self._change(chosen_change(self._picture, slot, descriptor))
            except GraphinkError as error:
                answer["error"] = str(error)
            self._restyled = answer

    def _on_script_request(self, _widget: object, content: Json, _buffers: list[bytes]) -> None:
        if content.get("type") == "script" and BundleModel.accept(content):
            self._script = scripts().bundle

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
