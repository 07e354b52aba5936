"""Sets that put a letter's marks before it, where Unicode puts them after."""

import codecs
import re
import unicodedata
from collections.abc import Mapping
from typing import cast

from crosswalk.files.charsets.base import (
    REFERENCE,
    Charset,
    reference,
    resolve_references,
    undecodable,
)
from crosswalk.files.charsets.tables import ByteTable
from crosswalk.marc.text import composed, decomposed
from crosswalk.tables.memo import Memo

_MARKS = "\u0300-\u036f\u05b0-\u05bd\u05bf\u05c1\u05c2\u064b-\u0652\ufb1e\ufe20-\ufe23"
_PREFIX = _MARKS + "\ue000"
_BASE = f"{REFERENCE.replace('(', '(?:')}|[^\x1e\x1f]"
_PREFIXED = re.compile(f"([{_PREFIX}][{_PREFIX}]*(?:{_BASE})?)")
_LEADING_MARKS = re.compile(f"[{_PREFIX}]*")
# A subfield code takes no mark, so one that opens a subfield stands alone.
CLUSTER = re.compile(f"\x1f[!-~]|[^\x1e\x1f][{_MARKS}]*|.", re.DOTALL)
# Unicode composes a Greek letter only if its breathing or diaeresis comes before its accent.
_FIRST_IN_GREEK = "\u0308\u0313\u0314"
SWITCHES = "\x0e\x0f\x1b"  # in text, they would be taken for shifts and escapes


def decoding_table(table: ByteTable) -> str:
    """For codecs.charmap_decode: ASCII, then whatever the table says."""
    return "".join(
        table.get(byte, chr(byte) if byte < 0x80 else undecodable(byte)) for byte in range(256)
    )


def encoding_table(table: ByteTable) -> dict[str, int]:
    found = {character: byte for byte, character in sorted(table.items(), reverse=True)}
    return {composed(character): byte for character, byte in found.items()} | found


def spell(cluster: str, known: Mapping[str, object]) -> str | None:
    """A letter with its marks as characters of a set, marks first. None if the set lacks one."""
    if cluster in known and not unicodedata.combining(cluster[0]):
        return cluster
    base, *marks = list(decomposed(cluster))
    for mark in marks.copy():  # some sets have ơ or й as letters of their own
        if (letter := composed(base + mark)) in known:
            base = letter
            marks.remove(mark)
    if unicodedata.combining(base) or not all(each in known for each in (base, *marks)):
        return None
    return "".join(marks) + base


class PrefixedSet(Charset):
    """A one-byte set of that kind. Text is decoded in a few passes that all run in C."""

    def __init__(self, name: str, table: ByteTable) -> None:
        self.name = name
        self._decoding = decoding_table(table)
        self._encoding = encoding_table(table) | {chr(byte): byte for byte in range(0x80)}
        # `map` can look these up without calling into Python.
        self._clusters = Memo(self._cluster)
        self._spellings = Memo(self._bytes)

    def decode(self, data: bytes) -> str:
        parts = _PREFIXED.split(self._characters(data))
        parts[1::2] = map(self._clusters.__getitem__, parts[1::2])
        return "".join(parts)

    def _characters(self, data: bytes) -> str:
        return codecs.charmap_decode(data, "strict", self._decoding)[0]

    def _cluster(self, cluster: str) -> str:
        base = _LEADING_MARKS.sub("", cluster, count=1)
        return self._compose(cluster[: len(cluster) - len(base)], resolve_references(base))

    def _compose(self, marks: str, base: str) -> str:
        if "\u0370" <= base < "\u0400":
            marks = "".join(sorted(marks, key=lambda mark: mark not in _FIRST_IN_GREEK))
        return composed(base + marks)

    def _encode(self, text: str, lacking: list[str]) -> bytes:
        clusters = CLUSTER.findall(text)
        spellings = list(map(self._spellings.__getitem__, clusters))
        if None in spellings:
            for at, cluster in enumerate(clusters):
                if spellings[at] is None:
                    lacking.append(composed(cluster))
                    spellings[at] = reference(composed(cluster))
        return self._joined(cast(list[bytes], spellings))

    def _joined(self, spellings: list[bytes]) -> bytes:
        return b"".join(spellings)

    def _bytes(self, cluster: str) -> bytes | None:
        if cluster[0] in SWITCHES:
            return None
        if cluster.isascii():
            return cluster.encode()
        spelled = self._spell(cluster)
        return None if spelled is None else bytes(map(self._encoding.__getitem__, spelled))

    def _spell(self, cluster: str) -> str | None:
        spelled = spell(cluster, self._encoding)
        # yaz and Advance write ΐ as tonos, dialytika, iota.
        return spelled and spelled.replace("\u0308\u0301ι", "\u0301\u0308ι").replace(
            "\u0308\u0301υ", "\u0301\u0308υ"
        )
