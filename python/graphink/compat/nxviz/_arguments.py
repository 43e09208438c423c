"""The graphs, attribute names and option dicts that nxviz's functions take."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..._data.fields import Elements, Source
from ..._data.networkx import is_networkx
from ..._data.options import constants
from ..._data.read import read
from ..._engine import engine
from ..._errors import GraphinkError, quote, warn, within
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


def checked(option: str, given: Options, choices: Collection[str]) -> dict[str, Any]:
    """A copy of a dict of options, all of which must be among `choices`."""
    if not isinstance(given, Mapping | None):
        raise GraphinkError(f"{option}: expected a dict, not {quote(given)}.")
    for name in given or ():
        if name not in choices:
            raise GraphinkError(
                f"{option}: there is no option {quote(name)}. The choices are {', '.join(choices)}."
            )
    return dict(given or {})


def ignore(**options: object) -> None:
    """Says which of matplotlib's options were given, since they mean nothing here."""
    for name, value in options.items():
        if value is not None and value != {}:
            warn(f"{name} is for matplotlib, and has no effect in graphink.")


def ask(operation: str, **options: object) -> Any:
    """Runs one of the engine's operations, with those options that are not None."""
    spelled = {camel_case(name): value for name, value in constants(**options).items()}
    return engine.call(operation, **spelled)
