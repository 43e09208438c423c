"""The state of one picture, and the questions that the engine answers about it."""

import threading
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from .._codec import Json, Shared
from .._data.fields import Elements, Observable
from .._data.graph import ColumnKey, Columns
from .._engine import MissingColumn, engine
from .._engine.functions import find_functions
from .._errors import warn
from .slots import CHANNELS, SLOTS, describe

FIGURE_VERSION = 1


@dataclass(frozen=True)
class Setting:
    """What a slot holds."""

    given: Any
    """As the user wrote it."""
    descriptor: Shared | None
    reads: frozenset[ColumnKey] = frozenset()
    dependencies: tuple[Observable, ...] = ()


class Picture:
    """A graph and a setting for every slot, each of which the engine has checked."""

    def __init__(self, graph: Columns, values: Mapping[str, object]) -> None:
        self.graph = graph
        self.settings: dict[str, Setting] = {}
        self.moved: Shared | None = None
        self._settled = False
        self._lock = threading.RLock()
        # The engine remembers this picture's layout and measures for as long as this lives.
        self._memory = Shared({})
        self.change({**dict.fromkeys(SLOTS), "options": {}, **values})

    def change(self, values: Mapping[str, object]) -> None:
        """Sets some slots: all of them or, after a mistake, none."""
        with self._lock:
            settings = {slot: self._describe(slot, value) for slot, value in values.items()}
            shared = {slot: setting.descriptor for slot, setting in settings.items()}
            measured = [slot for slot in shared if any(find_functions(shared[slot]))]
            reports = self._call("check", shared, slots=list(shared), measured=measured)
            for message in dict.fromkeys(text for report in reports for text in report["warnings"]):
                warn(message)
            for slot, report in zip(shared, reports, strict=True):
                reads = frozenset((read["target"], read["name"]) for read in report["reads"])
                self.settings[slot] = replace(settings[slot], reads=reads)
            if "layout" in values:
                self.moved = None
                if self._settled:
                    self._freeze_sizes()

    def settle(self) -> None:
        """Called once positions have been seen: from now on, restyling leaves them alone."""
        with self._lock:
            if not self._settled:
                self._freeze_sizes()
                self._settled = True

    def ask(self, operation: str, **arguments: object) -> Any:
        """Runs one of the engine's operations on this picture."""
        with self._lock:
            return self._call(operation, {}, **arguments)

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
        for slot, descriptor in {**descriptors, "moved": self.moved}.items():
            if descriptor:
                target, _, name = slot.rpartition(".")
                (figure[target] if target else figure)[name] = descriptor
        return figure

    def _describe(self, slot: str, value: object) -> Setting:
        elements = Elements(self.graph, "edges" if slot.startswith("edges") else "nodes")
        descriptor = describe(slot, value, elements)
        shared = None if descriptor is None else Shared(descriptor)
        return Setting(value, shared, dependencies=tuple(elements.dependencies))

    def _call(self, operation: str, changes: Mapping[str, Shared | None], **arguments: Any) -> Any:
        """Only the engine knows which names are attributes, so it asks for the ones it lacks."""
        extra: set[ColumnKey] = set()
        while True:
            try:
                figure = self.figure(extra, changes)
                return engine.call(operation, figure=figure, memory=self._memory, **arguments)
            except MissingColumn as missing:
                if missing.key in extra:
                    raise
                extra.add(missing.key)

    def _freeze_sizes(self) -> None:
        layout, sizes = self.settings["layout"], self.settings["nodes.size"]
        assert layout.descriptor
        frozen = {**layout.descriptor.value, "sizes": sizes.descriptor and sizes.descriptor.value}
        self.settings["layout"] = replace(
            layout, descriptor=Shared(frozen), reads=layout.reads | sizes.reads
        )
