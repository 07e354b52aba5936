"""What every character set offers."""

import re
from abc import ABC, abstractmethod

from crosswalk.marc.text import composed

# As with Python's surrogateescape, a byte with no meaning decodes to U+DC00 plus its value.
UNDECODABLE = re.compile("[\udc00-\udcff]")
REFERENCE = r"&#[xX]([0-9A-Fa-f]{2,6});|<U\+([0-9A-Fa-f]{4,6})>"
_REFERENCE = re.compile(REFERENCE)


def undecodable(byte: int) -> str:
    return chr(0xDC00 + byte)


def high_bytes(data: bytes) -> int:
    """How many bytes are outside ASCII."""
    return len(data) - len(data.decode("ascii", "ignore"))


def reference(text: str) -> bytes:
    return "".join(f"&#x{ord(character):04X};" for character in text).encode()


def resolve_references(text: str) -> str:
    """`&#x20AC;` and Horizon's `<U+20AC>` as the characters they stand for."""
    # One character is found many times quicker than two.
    if not (("&" in text and "&#" in text) or ("<" in text and "<U+" in text)):
        return text
    return composed(_REFERENCE.sub(_referenced, text))


def _referenced(found: re.Match[str]) -> str:
    point = int(found[1] or found[2], 16)
    impossible = 0x1D <= point <= 0x1F or 0xD800 <= point <= 0xDFFF or point > 0x10FFFF
    return found[0] if impossible else chr(point)


class Charset(ABC):
    name: str
    unimarc_code = "01"
    """What 100 $a declares. A set without a code of its own can only claim ISO 646."""
    counts_marks = False
    """Whether a non-filing count made in this set counts each accent."""

    @abstractmethod
    def decode(self, data: bytes) -> str:
        """Never fails: see UNDECODABLE."""

    def encode(self, text: str, lacking: list[str]) -> bytes:
        """Never drops: a character that the set lacks is written as a reference, and listed."""
        protected = _REFERENCE.sub(
            lambda found: reference(found[0][0]).decode() + found[0][1:], text
        )
        return self._encode(protected, lacking)

    @abstractmethod
    def _encode(self, text: str, lacking: list[str]) -> bytes: ...

    def declared_as(self, codes: str) -> "Charset":
        """The set as a UNIMARC record that declares these codes uses it."""
        return self

    def undecodable_offsets(self, data: bytes) -> list[int]:
        offsets = [-1]
        for marker in UNDECODABLE.findall(self.decode(data)):
            offsets.append(data.find(ord(marker) & 0xFF, offsets[-1] + 1))
        return offsets[1:]
