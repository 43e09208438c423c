"""Writes docs/reference.md from the docstrings.

python scripts/python_reference.py
"""

import inspect
import re
import textwrap
from collections.abc import Iterable, Iterator
from pathlib import Path
from types import ModuleType
from typing import Any

from python_api import MODULES, Entry, entries

import graphink as gi

PAGE = Path(__file__).resolve().parent.parent / "docs" / "reference.md"

LONGEST_REPEATED = 80
"""A signature of more characters is written out once in a list."""

INTRODUCTION = """\
# Python reference

Every public name, after `import graphink as gi`. `help(name)` has the arguments and an example.
A mistake raises `gi.GraphinkError` in the call that made it, and leaves the view as it was.
`python scripts/python_reference.py` writes this page from the docstrings.

[draw](#draw) · [Reading, saving and comparing](#reading-saving-and-comparing) · [Views](#views) ·
[Mappings](#mappings) · [Layouts](#layouts) · [Mappers](#mappers) · [Colormaps](#colormaps) ·
[nxviz](#nxviz)"""


def paragraph(doc: str, number: int = 0) -> str:
    return " ".join(doc.split("\n\n")[number].split())


def wrap(text: str, indent: str = "") -> str:
    """No line ends inside code."""
    glued = re.sub(r"`[^`]*`", lambda code: code[0].replace(" ", "\0"), text)
    lines = textwrap.fill(
        glued, 100, subsequent_indent=indent, break_on_hyphens=False, break_long_words=False
    )
    return lines.replace("\0", " ")


def table(heading: tuple[str, ...], rows: list[tuple[str, ...]]) -> str:
    widths = [max(map(len, column)) for column in zip(heading, *rows, strict=True)]
    lines = [heading, tuple("-" * width for width in widths), *rows]
    return "\n".join(f"| {' | '.join(map(str.ljust, line, widths))} |" for line in lines)


def arguments(function: Any) -> dict[str, str]:
    """What the docstring says of each argument, or of several that share a line."""
    section = (inspect.getdoc(function) or "").split("Args:\n")[1].split("\n\n")[0]
    found = re.findall(r"^    (\w[\w, ]*): (.*(?:\n {8}.*)*)", section, re.M)
    return {names: " ".join(text.split()) for names, text in found}


def keywords() -> str:
    of_read = {name: text for name, text in arguments(gi.read).items() if name != "data"}
    parameters = inspect.signature(gi.draw).parameters
    rows = []
    for names, text in {**arguments(gi.draw), **of_read}.items():
        default = parameters[names.split(", ")[0]].default
        shown = "" if default in (None, inspect.Parameter.empty) else f"={default!r}"
        spelled = ", ".join(f"`{name}{shown}`" for name in names.split(", "))
        rows.append((spelled.replace("'", '"'), text))
    return table(("Argument", "Takes"), rows)


def quoted(prefix: str, listed: Iterable[Entry]) -> str:
    return ", ".join(f"`{prefix}{entry.name}`" for entry in listed)


class Page:
    """Describes each function, method and attribute once, and after that only names it."""

    def __init__(self) -> None:
        self._described: list[Any] = []

    def names(self, prefix: str, listed: Iterable[Entry]) -> str:
        new, known = self._sort(listed)
        items = list(self._items(prefix, new, ""))
        if known:
            items.append(wrap(f"- As above: {quoted(prefix, known)}.", "  "))
        return "\n".join(items)

    def _sort(self, listed: Iterable[Entry]) -> tuple[list[Entry], list[Entry]]:
        new: list[Entry] = []
        known: list[Entry] = []
        for entry in listed:
            if not isinstance(entry.value, ModuleType):
                is_known = any(entry.value is value for value in self._described)
                (known if is_known else new).append(entry)
        self._described += [entry.value for entry in new]
        return new, known

    def _items(self, prefix: str, listed: list[Entry], indent: str) -> Iterator[str]:
        spellings: dict[tuple[str, str], list[Entry]] = {}
        for entry in listed:
            spellings.setdefault((entry.signature, entry.doc), []).append(entry)
        first_with: dict[str, str] = {}
        for entry, *others in spellings.values():
            heading = f"**`{prefix}{entry.name}`**"
            model = first_with.setdefault(entry.signature, entry.name)
            if model != entry.name and len(entry.signature) > LONGEST_REPEATED:
                heading += f", with the arguments of `{model}`"
            elif entry.signature:
                heading += f" `{entry.signature}`"
            new, known = self._sort(entry.members)
            text = paragraph(entry.doc)
            if others:
                text += f" Also spelled {quoted(prefix, others)}."
            if known:
                text += f" It has {quoted('.', known)}, as above."
            yield wrap(f"{indent}- {heading}: {text}", indent + "  ")
            yield from self._items(".", new, indent + "  ")


def sections() -> Iterator[str]:
    page = Page()
    top = {entry.name: entry for entry in entries("gi")}
    mappings = entries("gi.mappings")
    view = top["ImageGenerator"]

    def introduce(owner: str, number: int = 0) -> str:
        return wrap(paragraph(inspect.getdoc(MODULES[owner]) or "", number))

    yield INTRODUCTION
    yield "## draw"
    yield wrap(f"**`gi.draw`** `(graph, *, …)`: {paragraph(top['draw'].doc)}")
    yield wrap(paragraph(top["draw"].doc, 1))
    yield keywords()

    yield "## Reading, saving and comparing"
    elsewhere = {"draw", view.name, *(entry.name for entry in mappings)}
    rest = [entry for name, entry in top.items() if name not in elsewhere]
    yield page.names("gi.", sorted(rest, key=lambda entry: entry.name[0].isupper()))
    for owner in ("gi.aggregate()", "gi.link()"):
        yield f"The result of `{owner}` has:"
        yield page.names(".", entries(owner))

    yield "## Views"
    yield wrap(
        f"**`gi.{view.name}`** `{view.signature}`: {paragraph(view.doc)} As a widget,"
        " it goes in boxes, and has `layout` and `close()`."
    )
    yield page.names("view.", view.members)
    yield "### Channels"
    yield wrap(
        "A setter takes what a channel of `draw` takes, or None for the default, and returns its"
        " owner so that calls chain. `view.edges.labels` is like `view.nodes.labels`."
    )
    for owner in ("view.nodes", "view.edges", "view.nodes.labels", "view.description"):
        listed = entries(owner)
        read_back = [entry for entry in listed if entry.doc.startswith("The mapping that sets")]
        yield f"`{owner}` has:"
        yield page.names(".", [entry for entry in listed if entry not in read_back])
        if read_back:
            yield wrap(f"The mappings, or None, read back as {quoted('.', read_back)}.")

    yield "## Mappings"
    yield f"{introduce('gi.mappings')}\n[Mappings](mappings.md) has a picture of each."
    yield page.names("gi.", [entry for entry in mappings if entry.name in top])
    yield wrap(
        "`gi.mappings` has those functions too, and the classes behind them. A class keeps its"
        " arguments as attributes."
    )
    classes = [entry for entry in mappings if entry.name not in top]
    yield page.names(
        "", sorted(classes, key=lambda entry: (not entry.members, entry.name != "GenericMapping"))
    )

    yield "## Layouts"
    yield f"{introduce('gi.layouts')}\n[Layouts](layouts.md) has a picture of each."
    yield page.names("gi.layouts.", entries("gi.layouts"))

    yield "## Mappers"
    yield wrap(
        f"These are in `gi.mappers`. {introduce('gi.mappers', 1)} A mapper's settings are"
        " attributes that can be assigned."
    )
    yield page.names("", entries("gi.mappers"))

    yield "## Colormaps"
    yield "These are in `gi.colormaps`. [Colormaps](colormaps.md) lists the names."
    yield page.names("", entries("gi.colormaps"))
    yield "An overview has:"
    yield page.names(".", entries("gi.colormaps.create_cmap_overview()"))

    yield "## nxviz"
    yield "After `from graphink.compat import nxviz`. See [Writing as in nxviz](nxviz.md)."
    for owner in (name for name in MODULES if name.startswith("nxviz.")):
        yield f"### {owner}\n\n{introduce(owner)}"
        yield page.names("", entries(owner))
    yield "### One-call plots and the current figure"
    yield page.names("nxviz.", entries("nxviz"))


def text() -> str:
    return "\n\n".join(sections()) + "\n"


if __name__ == "__main__":
    PAGE.write_text(text(), encoding="utf-8")
