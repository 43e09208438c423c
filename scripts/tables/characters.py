"""Writes the single-byte code pages and HTML 4's named characters, from Python's own tables."""

from html.entities import name2codepoint

from output import literal, write_module

CODE_PAGES = {
    **{f"windows-{number}": f"cp{number}" for number in range(1250, 1258)},
    **{name: name for name in ("iso-8859-2", "iso-8859-15", "koi8-r", "cp437", "cp850")},
    "mac-roman": "mac_roman",
}


def upper_half(codec: str) -> str:
    """A byte that the code page leaves unassigned stands for itself, as in Latin-1."""
    return "".join(bytes([byte]).decode(codec, "ignore") or chr(byte) for byte in range(128, 256))


def escaped(text: str) -> str:
    return "".join(char if char.isprintable() else f"\\u{ord(char):04x}" for char in text)


pages = escaped(literal({name: upper_half(codec) for name, codec in CODE_PAGES.items()}))
entities = dict(sorted({**name2codepoint, "apos": ord("'")}.items()))

write_module(
    "src/core/io/decoding/character-table.ts",
    "Python's standard library",
    f"""
/** The characters that bytes 128 to 255 stand for. */
export const CODE_PAGES: Readonly<Record<string, string>> = {pages};

/** The names of entities, and their characters in the same order. */
export const ENTITY_NAMES: string = {literal(" ".join(entities))};
export const ENTITY_CHARACTERS: string = {escaped(literal("".join(map(chr, entities.values()))))};
""",
)
