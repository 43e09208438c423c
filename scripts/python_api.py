"""Lists what is public in the Python package, for the reference and the tests.

python scripts/python_api.py > tests/python/public_names.txt
"""

import inspect
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from types import ModuleType
from typing import Any

import graphink as gi
from graphink._aggregate.graph import GroupGraph
from graphink._view.description import Description
from graphink._view.elements import Edges, Labels, Nodes
from graphink._view.link import Link
from graphink._view.widget import PictureWidget
from graphink.compat import nxviz
from graphink.compat._cmasher.overview import Overview

MODULES = {
    "gi": gi,
    "gi.mappings": gi.mappings,
    "gi.layouts": gi.layouts,
    "gi.mappers": gi.mappers,
    "gi.colormaps": gi.colormaps,
    "nxviz": nxviz,
    **{
        f"nxviz.{name}": getattr(nxviz, name)
        for name in ("nodes", "edges", "annotate", "highlights", "plots", "utils")
    },
}

RESULTS = {
    "view.nodes": Nodes,
    "view.edges": Edges,
    "view.nodes.labels": Labels,
    "view.description": Description,
    "gi.aggregate()": GroupGraph,
    "gi.link()": Link,
    "gi.colormaps.create_cmap_overview()": Overview,
}
"""Classes that cannot be imported, by the way that users get hold of one."""

_MADE_BY_FUNCTIONS = (gi.Graph, gi.layouts.Layout, gi.mappings.Predicate, gi.GraphinkError)
_WIDGET_NAMES = set(dir(PictureWidget))


@dataclass(frozen=True)
class Entry:
    """A public name."""

    name: str
    value: Any
    signature: str
    """Empty for what is not called."""
    doc: str
    members: list["Entry"] = field(default_factory=list)


def _parameters(function: Any) -> list[inspect.Parameter]:
    parameters = inspect.signature(function).parameters.values()
    return [item.replace(annotation=item.empty) for item in parameters if item.name != "self"]


def _constructor(cls: type) -> list[inspect.Parameter]:
    """With the parameters that its `**options` hands on to a base class."""
    ours = (base for base in cls.__mro__ if base.__module__.startswith("graphink"))
    constructors = (vars(base)["__init__"] for base in ours if "__init__" in vars(base))
    found: dict[str, inspect.Parameter] = {}
    for constructor in constructors:
        parameters = _parameters(constructor)
        for item in parameters:
            if item.kind is not item.VAR_KEYWORD:
                found.setdefault(item.name, item)
        if all(item.kind is not item.VAR_KEYWORD for item in parameters):
            break
    return list(found.values())


def _spell(parameters: list[inspect.Parameter]) -> str:
    return str(inspect.Signature(parameters)).replace("'", '"')


def _attribute_doc(owner: Any, name: str) -> str:
    """The string under an attribute's line, which editors show and Python does not keep."""
    under = re.search(rf'^ *{name}\b.*\n *"""(.*?)"""', inspect.getsource(owner), re.M)
    return under[1] if under else ""


def _member(cls: type, name: str) -> Entry:
    value = getattr(cls, name, object())
    if inspect.isroutine(value) and not inspect.isdatadescriptor(value):
        function = getattr(value, "__func__", value)
        return Entry(name, function, _spell(_parameters(value)), inspect.getdoc(value) or "")
    if isinstance(value, property):
        return Entry(name, value, "", inspect.getdoc(value) or "")
    owner = next(
        base for base in cls.__mro__ if name in {*vars(base), *inspect.get_annotations(base)}
    )
    return Entry(name, value, "", _attribute_doc(owner, name))


def members(cls: type, *, base_first: bool = False) -> list[Entry]:
    """In the order of the source. A view's names as a widget are ipywidgets' promise."""
    ours = [base for base in cls.__mro__ if base.__module__.startswith("graphink")]
    arguments = {item.name for item in _constructor(cls)}
    names: dict[str, None] = {}
    for base in reversed(ours) if base_first else ours:
        annotated = (name for name in inspect.get_annotations(base) if name not in arguments)
        names |= dict.fromkeys([*annotated, *vars(base)])
    hidden = _WIDGET_NAMES if issubclass(cls, PictureWidget) else ()
    return [_member(cls, name) for name in names if name[0] != "_" and name not in hidden]


def _entry(module: ModuleType, name: str) -> Entry:
    value = getattr(module, name)
    if isinstance(value, type):
        signature = "" if value in _MADE_BY_FUNCTIONS else _spell(_constructor(value))
        return Entry(name, value, signature, inspect.cleandoc(value.__doc__ or ""), members(value))
    if callable(value):
        return Entry(name, value, _spell(_parameters(value)), inspect.getdoc(value) or "")
    if isinstance(value, ModuleType):
        return Entry(name, value, "", inspect.getdoc(value) or "")
    return Entry(name, value, "", _attribute_doc(module, name))


def entries(owner: str) -> list[Entry]:
    """The names in one of MODULES or RESULTS."""
    if owner in RESULTS:
        return members(RESULTS[owner], base_first=True)
    return [_entry(MODULES[owner], name) for name in MODULES[owner].__all__]


def walk() -> Iterator[tuple[str, Entry]]:
    """Every public name, with its full spelling."""
    for owner in (*MODULES, *RESULTS):
        for entry in entries(owner):
            yield f"{owner}.{entry.name}", entry
            for member in entry.members:
                yield f"{owner}.{entry.name}.{member.name}", member


def listing() -> list[str]:
    return sorted(path + entry.signature for path, entry in walk())


if __name__ == "__main__":
    print("\n".join(listing()))
