"""The fonts that PNG and PDF files are set in, and the characters that none of them has."""

import html
import json
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from .._errors import warn

if TYPE_CHECKING:
    import typst

_FOLDER = Path(__file__).parent.parent / "_fonts"
FAMILY = "Liberation Sans"
"""The font whose widths the core lays text out with."""

_GENERIC = {
    "sans-serif": f"'{FAMILY}'",
    "serif": "'Times New Roman', 'Liberation Serif', 'DejaVu Serif'",
    "monospace": "'Consolas', 'Menlo', 'DejaVu Sans Mono', 'Liberation Mono', 'Courier New'",
    "cursive": "'Comic Sans MS'",
    "fantasy": "'Impact'",
}
_MOST_NAMED = 10

_PROBE = f"""
#set text(font: "{FAMILY}", top-edge: "bounds", bottom-edge: "bounds")
#context {{
  let absent = measure("\\u{{10FFFD}}")
  [#metadata(sys.inputs.characters.codepoints().filter(it => measure(it) == absent)) <missing>]
}}
"""
"""Finds the characters that measure exactly as the box which stands for a missing glyph does."""


def _fonts() -> "typst.Fonts":
    """Ours and the machine's, looked up afresh: a warning may have led the user to install one."""
    import typst  # Most programs write no PNG or PDF, and need not load it.

    return typst.Fonts(include_embedded_fonts=False, font_paths=[_FOLDER])


def font_files() -> list[str]:
    """Best first, for a renderer that takes a missing glyph from the first font that has it."""

    def rank(font: "typst.FontInfo") -> tuple[object, ...]:
        return (
            Path(font.path or "").parent != _FOLDER,
            font.style != "normal",
            abs(font.weight - 400),
            "Sans" not in font.family,
            len(font.family),
            len(Path(font.path or "").name),
        )

    paths = (font.path for font in sorted(_fonts().fonts(), key=rank))
    return list(dict.fromkeys(filter(None, paths)))


def typesetter(source: str, inputs: dict[str, str]) -> "typst.Compiler":
    """Typst, with the same fonts as a PNG has. `inputs` are only ever data to `source`."""
    import typst

    return typst.Compiler(source.encode(), root=_FOLDER, font_paths=_fonts(), sys_inputs=inputs)


def with_named_families(svg: str) -> str:
    """Spells out families such as `monospace`, which only a browser knows how to look up."""

    def spell(attribute: re.Match[str]) -> str:
        names = (_GENERIC.get(name.lower(), name) for name in attribute[1].split(", "))
        return f' font-family="{", ".join(names)}"'

    # Quotes in text are escaped, so this finds attributes alone.
    return re.sub(r' font-family="([^"]*)"', spell, svg)


def warn_of_missing_glyphs(svgs: Iterable[str]) -> None:
    doubtful = sorted({character for svg in svgs for character in _beyond_latin(svg)})
    if not doubtful:
        return
    probe = typesetter(_PROBE, {"characters": "".join(doubtful)})
    missing = json.loads(probe.query("<missing>", field="value", one=True))
    if not missing:
        return
    named = ", ".join(map(_name, missing[:_MOST_NAMED]))
    if len(missing) > _MOST_NAMED:
        named += f" or {len(missing) - _MOST_NAMED} more"
    warn(
        f"No installed font has {named}, so the file shows a box for each. "
        "Install a font that does, such as one of the Noto family, or write an .svg file."
    )


def _beyond_latin(svg: str) -> set[str]:
    """The characters of the text that our own font may lack."""
    texts = re.findall(r"<text\b.*?</text>", svg, re.DOTALL)
    shown = html.unescape(re.sub(r"<[^>]*>", "", "".join(texts)))
    return {character for character in set(shown) if character > "\u017f"}


def _name(character: str) -> str:
    code = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
    return f'"{character}" ({code})'
