"""The state of one picture, and the questions that the engine answers about it."""

import copy
import threading
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from .._codec import Json, Shared
from .._data.columns import encode
from .._data.fields import Elements, Observable
from .._data.graph import ColumnKey, Columns
from .._data.networkx import is_networkx
from .._engine import engine
from .._engine.functions import find_functions
from .._errors import warn
from .._mappings.recipe import snapshot
from .._pickling import can_pickle
from .slots import CHANNELS, SLOTS, describe, normalize
from .stored import stored_value

FIGURE_VERSION = 2
_NO_PLACES = (None, None, None)


@dataclass(frozen=True)
class Setting:
    """What a slot holds."""

    given: Any
    """What reads back: the user's own mapping, or one that stands for their value."""
    kept: Any
    """A copy that the user cannot change, from which the slot is described again."""
    descriptor: Shared | None
    reads: frozenset[ColumnKey] = frozenset()
    dependencies: tuple[Observable, ...] = ()
    inherited: Json | None = None
    """Lies over the descriptor: the colours, ranges or positions that earlier graphs had."""


def _reads(report: Json) -> frozenset[ColumnKey]:
    return frozenset((read["target"], read["name"]) for read in report["reads"])


class Picture:
    """A graph and a setting for every slot, each of which the engine has checked."""

    def __init__(
        self,
        graph: Columns,
        values: Mapping[str, object],
        original: object = None,
        titles: Mapping[object, str | bool] | None = None,
    ) -> None:
        self.graph = graph
        self.original: Any = original if is_networkx(original) else None
        """The user's own networkx graph, which their functions are shown."""
        self.titles = titles or {}
        self.settings: dict[str, Setting] = {}
        self.moved: Shared | None = None
        self.stopped: Shared | None = None
        """The layout's result, from a file or from where the user stopped it."""
        self.camera: Shared | None = None
        """Where a picture from a file opens."""
        self._first_places: tuple[Shared | None, ...] = _NO_PLACES
        """Those three for the whole graph's layout, while a filter has its own."""
        self._settled = False
        self._lock = threading.RLock()
        # The engine remembers this picture's layout and measures for as long as this lives.
        self._memory = Shared({})
        self.change({**dict.fromkeys(SLOTS), "options": {}, **values})

    def change(self, values: Mapping[str, object]) -> bool:
        """Sets some slots: all of them or, after a mistake, none. A Setting is described anew.

        Returns whether another layout now applies.
        """
        with self._lock:
            had_relayout = self._has_relayout()
            settings = {slot: self._describe(slot, value) for slot, value in values.items()}
            shared = {slot: setting.descriptor for slot, setting in settings.items()}
            measured = [slot for slot in shared if any(find_functions(shared[slot]))]
            reports = self._call("check", shared, slots=list(shared), measured=measured)
            warn(*dict.fromkeys(text for report in reports for text in report["warnings"]))
            for slot, report in zip(shared, reports, strict=True):
                self.settings[slot] = replace(settings[slot], reads=_reads(report))
            if "layout" in values:
                self.moved, self.stopped, self.camera = self._first_places = _NO_PLACES
                if self._settled:
                    self._freeze_sizes()
                return True
            if "filter" not in values or not (had_relayout or self._has_relayout()):
                return False
            if not had_relayout:
                self._first_places = self.moved, self.stopped, self.camera
            places = _NO_PLACES if self._has_relayout() else self._first_places
            self.moved, self.stopped, self.camera = places
            return True

    def _has_relayout(self) -> bool:
        setting = self.settings.get("filter")
        return bool(setting and setting.descriptor and setting.descriptor.value.get("relayout"))

    def copy(self) -> "Picture":
        """The same picture, to be changed separately. What the two share never changes."""
        with self._lock:
            twin = copy.copy(self)
            twin.settings = {
                slot: replace(setting, given=snapshot(setting.kept))
                for slot, setting in self.settings.items()
            }
        twin.original = None if self.original is None else self.original.copy()
        twin._lock = threading.RLock()
        twin._memory = Shared({})
        return twin

    def __getstate__(self) -> dict[str, Any]:
        """What pickle cannot carry, such as a lambda, travels as its results, as in a file."""
        with self._lock:
            state = {**vars(self), "settings": dict(self.settings)}
        del state["_lock"], state["_memory"]
        for slot, setting in state["settings"].items():
            if setting.descriptor and not can_pickle(setting):
                value = stored_value(slot, setting.descriptor.value, self.graph)
                state["settings"][slot] = replace(setting, given=value, kept=value, dependencies=())
        return state if can_pickle(self.original) else {**state, "original": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _lock=threading.RLock(), _memory=Shared({}))

    def succeeded_by(self, graph: Columns, original: object, refit: bool) -> "Picture":
        """The same settings for another graph, keeping the look of what the two have in common."""
        with self._lock:
            # Positions that nobody has seen are not worth laying out.
            ids = graph.ids.column if self._settled else encode([])
            kept = self.ask("succession", ids=ids, refit=refit)
            settings = {
                slot: replace(setting, inherited={"kept": kept.get(slot)})
                for slot, setting in self.settings.items()
            }
        return Picture(graph, settings, original, self.titles)

    def settle(self) -> None:
        """Called once positions have been seen: from now on, restyling leaves them alone."""
        with self._lock:
            if not self._settled:
                self._freeze_sizes()
                self._settled = True

    def restore(self, figure: Json) -> None:
        """Puts the nodes and the camera where a stored Figure has them."""
        self.settle()
        if "sizes" in figure["layout"]:
            # The layout left room for the sizes of its day, which a restyle may have replaced.
            layout = Shared(figure["layout"])
            self.settings["layout"] = replace(
                self.settings["layout"], descriptor=layout, reads=self.reads_of("layout", layout)
            )
        self.moved, self.stopped, self.camera = (
            Shared(figure[part]) if figure.get(part) else None
            for part in ("moved", "settled", "camera")
        )

    def reads_of(self, slot: str, descriptor: Shared) -> frozenset[ColumnKey]:
        """The columns that the slot would read if it held `descriptor`."""
        (report,) = self._call("check", {slot: descriptor}, slots=[slot], measured=[])
        return _reads(report)

    def ask(self, operation: str, **arguments: object) -> Any:
        """Runs one of the engine's operations on this picture."""
        with self._lock:
            return self._call(operation, {}, **arguments)

    def ask_whole(self, operation: str, **arguments: object) -> Any:
        """As `ask`, with all the columns that the picture and its tooltips use, and no others."""
        with self._lock:
            return self.ask(operation, figure=self.figure(self.tooltip_columns()), **arguments)

    def tooltip_columns(self) -> set[ColumnKey]:
        options = self.settings["options"].descriptor
        names = options.value.get("tooltip") if options else None
        return {key for key in self.graph.column_keys() if names is None or key[1] in (names or ())}

    def figure(
        self, extra: Iterable[ColumnKey], changes: Mapping[str, Shared | None] | None = None
    ) -> Json:
        """The core's Figure, with the columns that its slots read and those in `extra`."""
        descriptors = {slot: setting.descriptor for slot, setting in self.settings.items()}
        descriptors.update(changes or {})
        loaded = set(extra).union(*(setting.reads for setting in self.settings.values()))
        figure: Json = {"version": FIGURE_VERSION, "graph": self.graph.describe(loaded)}
        figure.update({target: {} for target in CHANNELS})
        descriptors.update(moved=self.moved, settled=self.stopped, camera=self.camera)
        for slot, descriptor in descriptors.items():
            if descriptor:
                target, _, name = slot.rpartition(".")
                (figure[target] if target else figure)[name] = descriptor
        return figure

    def _describe(self, slot: str, value: Any) -> Setting:
        if isinstance(value, Setting):
            given, kept, described = value.given, value.kept, value.kept
        else:
            described = normalize(slot, value)
            kept = snapshot(described)
            given = value if described is value else snapshot(kept)
        target = "edges" if slot.startswith("edges") else "nodes"
        elements = Elements(self.graph, target, self.original, self._memory, self.titles)
        descriptor = describe(slot, described, elements)
        inherited = value.inherited if isinstance(value, Setting) else None
        if descriptor and inherited:
            rest = {name: part for name, part in descriptor.items() if name not in inherited}
            descriptor = rest | {name: part for name, part in inherited.items() if part}
        shared = None if descriptor is None else Shared(descriptor)
        dependencies = tuple(elements.dependencies)
        return Setting(given, kept, shared, dependencies=dependencies, inherited=inherited)

    def _call(self, operation: str, changes: Mapping[str, Shared | None], **arguments: Any) -> Any:
        given = {"memory": self._memory, **arguments}
        return engine.call_with_columns(
            operation, lambda extra: {"figure": self.figure(extra, changes), **given}
        )

    def _freeze_sizes(self) -> None:
        layout, sizes = self.settings["layout"], self.settings["nodes.size"]
        assert layout.descriptor
        frozen = {**layout.descriptor.value, "sizes": sizes.descriptor and sizes.descriptor.value}
        self.settings["layout"] = replace(
            layout, descriptor=Shared(frozen), reads=layout.reads | sizes.reads
        )
