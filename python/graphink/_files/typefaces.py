"""The fonts that PNG and PDF files are set in, and the characters that none of them has."""

import html
import re
import unicodedata
from collections.abc import Sequence

from .._errors import warn
from .fonts import BUNDLED, characters_of, installed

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
_LAST_LATIN = "\u017f"
"""The bundled font has every printable character up to this one."""
_BLANK_CATEGORIES = {"Cc", "Cf", "Zs", "Zl", "Zp"}
_SELECTORS = re.compile("[\u034f\u180b-\u180f\ufe00-\ufe0f\U000e0100-\U000e01ef]")
# Quotes in text are escaped, so this finds attributes alone.
_FAMILIES = re.compile(r' font-family="([^"]*)"')


def fonts_for(svgs: Sequence[str]) -> list[str]:
    """Font files, best first. The machine's are slow to list, and most pictures need none."""
    families = {names.split(", ")[0].strip("'") for svg in svgs for names in _FAMILIES.findall(svg)}
    if families <= {FAMILY, "sans-serif"} and not _missing(svgs, BUNDLED):
        return BUNDLED
    return BUNDLED + installed()


def with_named_families(svg: str) -> str:
    """Spells out families such as `monospace`, which only a browser knows how to look up."""

    def spell(attribute: re.Match[str]) -> str:
        names = (_GENERIC.get(name.lower(), name) for name in attribute[1].split(", "))
        return f' font-family="{", ".join(names)}"'

    return _FAMILIES.sub(spell, svg)


def warn_of_missing_glyphs(svgs: Sequence[str], fonts: Sequence[str]) -> None:
    missing = sorted(_missing(svgs, fonts))
    if not missing:
        return
    named = ", ".join(map(_name, missing[:_MOST_NAMED]))
    if len(missing) > _MOST_NAMED:
        named += f" or {len(missing) - _MOST_NAMED} more"
    warn(
        f"No installed font has {named}, so the file shows a box for each. "
        "Install a font that does, such as one of the Noto family, or write an .svg file."
    )


def _missing(svgs: Sequence[str], fonts: Sequence[str]) -> set[str]:
    """The characters of the text that none of `fonts` has, whole or as a letter and its accents."""
    missing = {character for svg in svgs for character in _text_of(svg) if _may_lack(character)}
    for font in fonts:
        if not missing:
            break
        covered = characters_of(font)
        missing = {
            character
            for character in missing
            if ord(character) not in covered
            and not covered.issuperset(map(ord, unicodedata.normalize("NFD", character)))
        }
    return missing


def _text_of(svg: str) -> str:
    texts = re.findall(r"<text\b.*?</text>", svg, re.DOTALL)
    return html.unescape(re.sub(r"<[^>]*>", "", "".join(texts)))


def _may_lack(character: str) -> bool:
    is_blank = unicodedata.category(character) in _BLANK_CATEGORIES or _SELECTORS.match(character)
    return character > _LAST_LATIN and not is_blank


def _name(character: str) -> str:
    code = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
    return f'"{character}" ({code})'
