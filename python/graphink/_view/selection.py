"""What the user picks in a view: the kernel's side of src/hosts/anywidget/session.ts."""

import sys
import traceback
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, compress
from typing import Any, TypeVar

import traitlets

from .._codec import Json, pack, unpack
from .._data.graph import Columns, Graph
from .._data.subgraph import induced
from .._errors import GraphinkError, quote
from .picture import Picture
from .widget import PictureWidget

Callback = TypeVar("Callback", bound=Callable[[Any], object])

_FLAGS = tuple(tuple(byte >> bit & 1 for bit in range(8)) for byte in range(256))


def _to_bits(indices: Sequence[int]) -> bytes:
    bits = bytearray(indices[-1] // 8 + 1 if indices else 0)
    for index in indices:
        bits[index >> 3] |= 1 << (index & 7)
    return bytes(bits)


def _from_bits(bits: Iterable[int], count: int) -> list[int]:
    return list(compress(range(count), chain.from_iterable(map(_FLAGS.__getitem__, bits))))


def _indices(graph: Columns, nodes: Iterable[object]) -> list[int]:
    """Of those that the graph has, in its order."""
    return sorted({index for index in map(graph.index.node, nodes) if index is not None})


class SelectingWidget(PictureWidget):
    """Adds a selection, callbacks and links to other views."""

    _selection = traitlets.Bytes().tag(
        sync=True, echo_update=False, from_json=lambda data, _widget: bytes(data or b"")
    )
    _trouble = traitlets.Unicode().tag(sync=True)
    _is_linked = traitlets.Bool().tag(sync=True)
    _hover = traitlets.Bytes().tag(sync=True)
    _aim = traitlets.Bytes().tag(sync=True)

    def __init__(self, picture: Picture) -> None:
        self._selected: list[int] = []
        self._callbacks: dict[str, list[Callable[[Any], object]]] = {"select": [], "click": []}
        self._partners: list[SelectingWidget] = []
        self._relays = 0
        """Counts what linked views have passed on, so that the same news twice is still news."""
        super().__init__(picture)
        self.on_msg(self._on_gesture)

    @property
    def selection(self) -> list[Any]:
        """The selected nodes, in the graph's order. Assign a node, several, or None to change it.

        >>> view.selection = G.neighbors(0)
        """
        return list(map(self._picture.graph.ids.values.__getitem__, self._selected))

    @selection.setter
    def selection(self, nodes: Any) -> None:
        graph = self._picture.graph
        # A tuple that is itself a node counts as one.
        is_one = isinstance(nodes, str) or not isinstance(nodes, Iterable)
        if nodes is None:
            nodes = []
        elif is_one or graph.index.node(nodes) is not None:
            nodes = [nodes]
        nodes = list(nodes)
        for node in nodes:
            if graph.index.node(node) is None:
                raise GraphinkError(f"selection: the graph has no node {quote(node)}.")
        self._select(_indices(graph, nodes))

    def subgraph(self) -> Graph:
        """The selected nodes and the edges among them, with their attributes.

        >>> gi.draw(view.subgraph(), node_color="club")
        """
        return Graph(induced(self._picture.graph, self._selected))

    def on_select(self, callback: Callback, *, remove: bool = False) -> Callback:
        """Call `callback(nodes)` whenever the selection changes, or with `remove`, no longer.

        It also works as a decorator. Its errors are shown under the picture.

        >>> view.on_select(lambda nodes: setattr(view, "title", f"{len(nodes)} selected"))
        """
        return self._register("select", callback, remove)

    def on_click(self, callback: Callback, *, remove: bool = False) -> Callback:
        """Call `callback(node)` whenever a node is clicked. Otherwise it is like `on_select`."""
        return self._register("click", callback, remove)

    def _register(self, event: str, callback: Callback, remove: bool) -> Callback:
        if not callable(callback):
            raise GraphinkError(f"on_{event}: expected a function, not {quote(callback)}.")
        callbacks = self._callbacks[event]
        if remove and callback in callbacks:
            callbacks.remove(callback)
        elif not remove and callback not in callbacks:
            callbacks.append(callback)
        return callback

    def _call_back(self, event: str, argument: Callable[[], object]) -> None:
        """An error in answer to the browser belongs to no cell, so the view shows it."""
        reports = []
        for callback in tuple(self._callbacks[event]):
            try:
                callback(argument())
            except Exception as error:
                frames = error.__traceback__ and error.__traceback__.tb_next
                lines = traceback.format_exception(type(error), error, frames)
                reports.append(f"An on_{event} callback failed.\n{''.join(lines)}")
        if reports and not self._is_shown:
            sys.stderr.write("\n".join(reports))
        elif reports:
            self._trouble = "\n".join(reports)

    def _linked(self) -> Iterator["SelectingWidget"]:
        """Every other view that links lead to, once each, however the links are arranged."""
        reached = [self]
        for view in reached:
            for partner in view._partners:
                if partner not in reached:
                    reached.append(partner)
                    yield partner

    def _select(self, indices: list[int]) -> None:
        changed = [self] if self._adopt(indices) else []
        nodes = self.selection if self._partners else []
        changed += [
            view for view in self._linked() if view._adopt(_indices(view._picture.graph, nodes))
        ]
        # Only now, so that every callback finds the linked views in agreement.
        for view in changed:
            view._announce_selection()

    def _adopt(self, indices: list[int]) -> bool:
        """Returns whether that was a change."""
        if indices == self._selected:
            return False
        self._selected = indices
        self._publish_selection()
        return True

    def _announce_selection(self) -> None:
        self._call_back("select", lambda: self.selection)

    def _publish_selection(self) -> None:
        # What the browser has just sent is not sent back, where it could undo a later click.
        if self._published() != self._selected:
            self._selection = pack({"bits": _to_bits(self._selected), "revision": self._revision})

    def _published(self) -> list[int] | None:
        """The indices in the trait, or None if they are those of another graph."""
        if not self._selection:
            return []
        sent = unpack(self._selection)
        is_current = sent["revision"] == self._revision
        return _from_bits(sent["bits"], self._picture.graph.node_count) if is_current else None

    def _publish_all(self) -> None:
        super()._publish_all()
        self._publish_selection()

    def _replace(self, picture: Picture) -> None:
        nodes = self.selection
        self._selected = _indices(picture.graph, nodes)
        super()._replace(picture)
        self._publish_selection()
        if len(self._selected) < len(nodes):
            self._announce_selection()

    @traitlets.observe("_selection")
    def _on_selection(self, _change: object) -> None:
        indices = self._published()
        if indices is None:
            self._publish_selection()
        elif indices != self._selected:
            self._select(indices)

    def _on_gesture(self, _widget: object, content: Json, _buffers: list[bytes]) -> None:
        kind = content.get("type")
        if kind == "camera":
            for view in self._linked():
                view._relay("_aim", {"aim": content["aim"]} if content.get("aim") else {})
        elif kind in ("click", "hover") and content["revision"] == self._revision:
            ids, index = self._picture.graph.ids.values, content.get("node")
            if kind == "click":
                self._call_back("click", lambda: ids[content["node"]])
                return
            for view in self._linked():
                node = None if index is None else view._picture.graph.index.node(ids[index])
                view._relay("_hover", {"node": node})

    def _relay(self, trait: str, news: Json) -> None:
        self._relays += 1
        self.set_trait(trait, pack({**news, "revision": self._revision, "serial": self._relays}))
