"""UTF-8 that was read in a one-byte set and encoded again: `Ã©` for `é`, `Ξ»` for `λ`."""

import re
from functools import cache

# In UTF-8, how the commonest lead bytes look after such a misreading.
_LATIN = re.compile(
    rb"\xc3[\x82-\x85\x88\x8a\x8c-\x91\x97-\x99\xa1-\xa9\xaf][\xc2\xc5\xc6\xcb\xe2]"
)
_GREEK_OR_CYRILLIC = re.compile(rb"\xc2(?<=\xce[\x9e\x9f]\xc2|\xd0[\xa0\xa1]\xc2)")
# Only leads that real text is unlikely to put before a symbol; "É »" is sound French.
_LEADS_OF_TWO = b"\xc2\xc3\xc4\xc5\xc8\xca\xcc\xcd\xce\xcf\xd0\xd1\xd7\xd8\xd9"
_LEADS_OF_THREE = bytes([*range(0xE1, 0xEA), 0xEF])
# Alone, these may be sound: "IRMÃ”", "PÅ«", "é\xa0»".
_PLAUSIBLE = re.compile("[^ÂÃ][\xa0«»’”“…–—°®]+|Ã[’”…–—]")
_ROUNDS = 3


class _Misreading:
    """`alphabet` holds the lead bytes of the set's own letters, if they are not Latin."""

    def __init__(self, codec: str, alphabet: bytes = b"") -> None:
        self._bytes = {chr(byte): byte for byte in range(0x80, 0xA0)} | {
            bytes([byte]).decode(codec, "ignore") or chr(byte): byte for byte in range(0x80, 0x100)
        }
        tail = self._any_of(bytes(range(0x80, 0xC0)))
        self._sequence = re.compile(
            f"{self._any_of(_LEADS_OF_TWO)}{tail}|{self._any_of(_LEADS_OF_THREE)}{tail}{{2}}"
        )
        # One pair can be two real letters, as in ΟΎ or Рё. Two in a row cannot.
        self._sign = alphabet and re.compile(f"(?:{self._any_of(alphabet)}{tail}){{2}}")

    def _any_of(self, wanted: bytes) -> str:
        return f"[{''.join(each for each, byte in self._bytes.items() if byte in wanted)}]"

    def explains(self, text: str) -> bool:
        if self._sign:
            return bool(self._sign.search(text))
        return not all(map(_PLAUSIBLE.fullmatch, self._sequence.findall(text)))

    def undone(self, text: str) -> str:
        return self._sequence.sub(self._meant, text)

    def _meant(self, found: re.Match[str]) -> str:
        try:
            return bytes(self._bytes[each] for each in found[0]).decode()
        except UnicodeDecodeError:
            return found[0]


@cache
def _misreadings() -> list[_Misreading]:
    return [
        _Misreading("cp1252"),
        _Misreading("cp1253", b"\xce\xcf"),
        _Misreading("iso8859-7", b"\xce\xcf"),
        _Misreading("cp1251", b"\xd0\xd1"),
    ]


def may_be_in(data: bytes) -> bool:
    """A look that is quick enough for every record."""
    return bool(
        (0xC3 in data and _LATIN.search(data)) or (0xC2 in data and _GREEK_OR_CYRILLIC.search(data))
    )


def is_double_encoded(text: str) -> bool:
    return not text.isascii() and any(each.explains(text) for each in _misreadings())


def repaired(text: str) -> str:
    """Of two misreadings, the one that accounts for more of the text is undone."""
    for _ in range(_ROUNDS):
        undone = (each.undone(text) for each in _misreadings() if each.explains(text))
        text = min(undone, key=len, default=text)
    return text
