"""MarcEdit's names for characters: `{dollar}`, `{acute}e`, `{eacute}`, `{E2}e`."""

import re
from functools import cache
from html.entities import html5

from crosswalk.files.charsets import lookup
from crosswalk.files.charsets.base import UNDECODABLE, reference, resolve_references
from crosswalk.files.charsets.tables import sets
from crosswalk.findings import Log

NAME = re.compile(r"\{([A-Za-z0-9]+)\}")
_PIECE = re.compile(NAME.pattern + r"|[^\x00-\x7f]")
_HEXADECIMAL = re.compile("0[9AD]|1B|[2-9A-F][0-9A-F]")
# HTML also has names for mathematics, such as "in" and "part". Those are likelier to be words.
_IN_CATALOGUES = re.compile("[ -\u052f\u2010-\u203a€№℗™]+")


def resolved(tag: str, text: str, log: Log) -> str:
    """A name that we do not know stays as it is, with a finding."""
    meanings = {name: _meaning(name) for name in NAME.findall(text)}
    if unknown := [f"{{{name}}}" for name, meaning in meanings.items() if meaning is None]:
        log.add(
            "mnemonic-unknown",
            f"{', '.join(unknown[:5])} names no character that we know, so it was kept as text. "
            "Type the character itself, or {lcub} for a real brace",
            tag,
        )
    if not any(isinstance(meaning, bytes) for meaning in meanings.values()):
        return NAME.sub(lambda found: str(meanings[found[1]] or found[0]), text)

    def as_marc8(found: re.Match[str]) -> str:
        meaning = meanings.get(found[1]) or found[0]
        if isinstance(meaning, bytes):
            return meaning.decode("latin-1")
        if UNDECODABLE.match(meaning):
            return "\xff"  # means nothing in MARC-8 either
        return meaning if meaning.isascii() else reference(meaning).decode()

    # Marks precede their letters, and escapes change what follows, so MARC-8 must read it all.
    data = _PIECE.sub(as_marc8, text).encode("latin-1")
    return resolve_references(lookup("marc8").decode(data))


@cache
def _meaning(name: str) -> bytes | str | None:
    """Bytes of MARC-8, or characters."""
    table = sets()
    if name in table.mnemonics:
        return bytes.fromhex(table.mnemonics[name])
    if _HEXADECIMAL.fullmatch(name):
        byte = bytes.fromhex(name)
        if byte.isalnum() or (byte >= b"\x80" and UNDECODABLE.search(lookup("marc8").decode(byte))):
            return None
        return byte if byte >= b"\x80" or byte == b"\x1b" else byte.decode()
    if name in table.mnemonic_characters:
        return table.mnemonic_characters[name]
    if _IN_CATALOGUES.fullmatch(html5.get(f"{name};", "")):
        return html5[f"{name};"]
    mark = table.mnemonics.get(name[1:], "")
    if name[0].isalpha() and len(mark) == 2 and mark >= "E0":  # a letter and a mark: {Scommab}
        return bytes.fromhex(mark) + name[0].encode()
    return None
