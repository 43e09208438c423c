"""The graphs, attribute names and option dicts that nxviz's functions take."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..._data.fields import Elements, Source
from ..._data.networkx import is_networkx
from ..._data.read import read
from ..._data.values import constant
from ..._engine import engine
from ..._errors import warn, within
from ..._spelling import camel_case
from ...mappings import attribute

Options = Mapping[str, Any] | None
Positions = Mapping[Any, Any]


@dataclass(frozen=True)
class Named(Source):
    """Values in graph order, and what legends and messages call them."""

    name: str
    values: Sequence[Any]

    @property
    def _caption(self) -> str:
        return self.name

    def _resolve(self, elements: Elements) -> Sequence[Any]:
        return self.values


def as_networkx(graph: Any) -> Any:
    return graph if is_networkx(graph) else read(graph).to_networkx()


def field(elements: Elements, name: Hashable) -> Source | str | None:
    """nxviz knows only attributes, so a stored "degree" comes before the measure."""
    if name is None:
        return None
    is_stored = str(name) in elements.graph.attributes[elements.target]
    return attribute(str(name)) if is_stored else str(name)


def values_of(elements: Elements, option: str, name: Hashable) -> Sequence[Any]:
    with within(option):
        return elements.align(field(elements, name))


def ignore(**options: object) -> None:
    """Says which of matplotlib's options were given, since they mean nothing here."""
    for name, value in options.items():
        if value is not None and value != {}:
            warn(f"{name} is for matplotlib, and has no effect in graphink.")


def _plain(option: object) -> Any:
    if isinstance(option, Mapping):
        return {str(name): constant(value) for name, value in option.items()}
    return constant(option)


def ask(operation: str, **options: object) -> Any:
    """Runs one of the engine's operations, which checks nxviz's dicts of options."""
    return engine.call(operation, **{camel_case(name): _plain(it) for name, it in options.items()})
