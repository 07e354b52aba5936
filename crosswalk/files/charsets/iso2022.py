"""Sets that switch tables by escapes and shifts: UNIMARC's and MARC-8."""

import codecs
import re
from abc import abstractmethod

from crosswalk.files.charsets.base import undecodable
from crosswalk.files.charsets.prefixed import PrefixedSet
from crosswalk.files.charsets.tables import ByteTable, byte_table

ASCII = "B"
ASCII_SET = {byte: chr(byte) for byte in range(0x21, 0x7F)}

_SWITCH = re.compile(rb"(\x1b\$?[(-/]?!?[0-~]|[\x0e\x0f\x1e]|\x1f[!-~]?)")
_SLOTS = {"(": 0, ",": 0, ")": 1, "-": 1, "*": 2, ".": 2, "+": 3, "/": 3}
_LEFT = {b"\x0f": 0, b"\x0e": 1, b"\x1bn": 2, b"\x1bo": 3}
_RIGHT = {b"\x1b~": 1, b"\x1b}": 2, b"\x1b|": 3}
_NON_SORT = {b"\x1bH": "\x98", b"\x1bI": "\x9c"}


class SwitchingSet(PrefixedSet):
    """`designated` names G0 to G3, each by the last byte of its escape."""

    ends_with_subfield = False
    """Whether G0 is ASCII again in each subfield. Everything is reset at the end of a field."""

    def __init__(self, name: str, designated: str) -> None:
        self._designated = designated
        self._tables: dict[tuple[str, str], str] = {}
        right = {byte | 0x80: each for byte, each in self._graphic_set(designated[1]).items()}
        super().__init__(name, byte_table("controls") | right)

    @abstractmethod
    def _graphic_set(self, final: str) -> ByteTable:
        """Empty for a set that is not known, so that its bytes are reported and not misread."""

    def _characters(self, data: bytes) -> str:
        if b"\x1b" not in data and b"\x0e" not in data and b"\x0f" not in data:
            return super()._characters(data)
        designated, left, right = list(self._designated), 0, 1
        pieces = []
        parts = _SWITCH.split(data)
        for switch, run in zip([b"", *parts[1::2]], parts[::2], strict=True):
            if switch[:1] in b"\x1e\x1f":
                pieces.append(switch.decode())
                if switch == b"\x1e":
                    designated, left, right = list(self._designated), 0, 1
                elif self.ends_with_subfield:
                    designated[0] = ASCII
            elif switch in _LEFT:
                left = _LEFT[switch]
            elif switch in _RIGHT:
                right = _RIGHT[switch]
            elif switch in _NON_SORT:
                pieces.append(_NON_SORT[switch])
            elif designation := self._designation(switch.decode()):
                designated[designation[0]] = designation[1]
            else:
                pieces.append(undecodable(0x1B) + switch[1:].decode())
            if run:
                pieces.append(self._run(run, designated[left], designated[right]))
        return "".join(pieces)

    def _designation(self, escape: str) -> tuple[int, str] | None:
        """Which of G0 to G3 an escape sets, and to what."""
        intermediates = escape[1:-1].replace("!", "")
        if not intermediates:
            return None
        return _SLOTS.get(intermediates[-1], 0), escape[-1]

    def _run(self, run: bytes, left: str, right: str) -> str:
        return codecs.charmap_decode(run, "strict", self._table(left, right))[0]

    def _table(self, left: str, right: str) -> str:
        if (left, right) not in self._tables:
            table = {byte: chr(byte) for byte in (*range(0x21), 0x7F) if byte != 0x1B}
            table |= byte_table("controls") | self._graphic_set(left)
            table |= {byte | 0x80: each for byte, each in self._graphic_set(right).items()}
            self._tables[left, right] = "".join(
                table.get(byte) or undecodable(byte) for byte in range(256)
            )
        return self._tables[left, right]
