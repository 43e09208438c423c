"""The code that shows a picture in a browser: the kernel's side of src/hosts/loader."""

from functools import cache
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

import ipywidgets  # type: ignore[import-untyped]
import traitlets

from .._codec import Json
from .._engine.notebook import current_shell


class Scripts(NamedTuple):
    loader: str
    bundle: str


@cache
def scripts() -> Scripts:
    """Read together, so that they are of one build even if graphink is upgraded meanwhile."""
    folder = Path(__file__).parent.parent / "static"
    return Scripts(*((folder / name).read_text("utf-8") for name in ("loader.js", "widget.js")))


def _client_id() -> str | None:
    """Names the connection whose message the kernel is handling. A reloaded page has a new one."""
    get_parent: Any = getattr(getattr(current_shell(), "kernel", None), "get_parent", dict)
    session: str | None = get_parent().get("header", {}).get("session")
    return session


class BundleModel(ipywidgets.Widget):  # type: ignore[misc]
    """Holds the bundle for all views. It is sent ahead of them, as a busy kernel answers nothing.

    Hosts restore, embed and hand to frames whatever a widget refers to, so it goes where they go.
    """

    _script = traitlets.Unicode().tag(sync=True)
    _latest: ClassVar["BundleModel | None"] = None
    _answered_pages: ClassVar[set[str]] = set()

    def __init__(self) -> None:
        self._clients: set[str | None] = {None}
        """Those who have been sent this model."""
        super().__init__(_script=scripts().bundle)

    @classmethod
    def shared(cls) -> "BundleModel":
        """A model that the client of the running cell has."""
        latest = cls._latest
        if latest is None or latest.comm is None or _client_id() not in latest._clients:
            latest = cls._latest = cls()
        return latest

    @classmethod
    def accept(cls, request: Json) -> bool:
        """Whether to answer a view that lacks the bundle. One answer serves its whole page."""
        if request["page"] in cls._answered_pages:
            return False
        cls._answered_pages.add(request["page"])
        if request["isModelLost"]:
            cls._latest = None
        return True

    def get_state(self, key: Any = None, drop_defaults: bool = False) -> Any:
        self._clients.add(_client_id())
        return super().get_state(key, drop_defaults)
