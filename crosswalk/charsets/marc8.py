"""MARC-8, as Horizon stores it."""

import re
from functools import cached_property

from crosswalk.charsets.base import REFERENCE, UNDECODABLE, reference, undecodable
from crosswalk.charsets.iso2022 import ASCII, ASCII_SET, SwitchingSet
from crosswalk.charsets.prefixed import CLUSTER, encoding_table, spell
from crosswalk.charsets.tables import ByteTable, graphic_set, marc8_table
from crosswalk.text import composed

_ANSEL, _GREEK, _EAST_ASIAN, _UNKNOWN = "E", "S", "1", "?"
_SHORT_ESCAPES = {"g": "g", "b": "b", "p": "p", "s": ASCII}
_WRITTEN = "SNQ234bp"
# MARC-8 spreads a tie over both of its letters; Unicode has one mark, after the first.
_TIES = {"\u0361": "\ufe20\ufe21", "\u0360": "\ufe22\ufe23"}
_JOINED_TIES = str.maketrans("\ufe20\ufe22", "\u0361\u0360", "\ufe21\ufe23")
_TIE = re.compile("([\u0360\u0361])([\u0300-\u035f]*[^\x1e\x1f])")
_NOT_GREEK = re.compile(rf"({REFERENCE.replace('(', '(?:')}|[0-9]+|[(-/:<-@!])".encode())


class Marc8(SwitchingSet):
    counts_marks = True
    ends_with_subfield = True

    def __init__(self) -> None:
        super().__init__("marc8", ASCII + _ANSEL + ASCII + ASCII)

    def _graphic_set(self, final: str) -> ByteTable:
        return ASCII_SET if final == ASCII else graphic_set(marc8_table(final))

    def _designation(self, escape: str) -> tuple[int, str] | None:
        if escape[1:] in _SHORT_ESCAPES:
            return 0, _SHORT_ESCAPES[escape[1:]]
        return super()._designation(escape)

    def _run(self, run: bytes, left: str, right: str) -> str:
        if left == _EAST_ASIAN:
            return self._east_asian_run(run, right)
        text = super()._run(run, left, right)
        if left == _GREEK and UNDECODABLE.search(text):
            # The Greek set has no digits or stops, and some systems forget to leave it for them.
            parts = _NOT_GREEK.split(run)
            decode = super()._run
            return "".join(
                decode(part, ASCII if at % 2 else left, right) for at, part in enumerate(parts)
            )
        return text

    def _east_asian_run(self, run: bytes, right: str) -> str:
        return "".join(
            self._east_asian.get(int.from_bytes(part), "".join(map(undecodable, part)))
            if len(part) == 3
            else self._run(part, _UNKNOWN, right)
            for part in re.findall(rb"(?s)[!-~][ -~]{2}|.", run)
        )

    @cached_property
    def _east_asian(self) -> ByteTable:
        return marc8_table(_EAST_ASIAN)

    def _compose(self, marks: str, base: str) -> str:
        return super()._compose(marks.translate(_JOINED_TIES), base)

    @cached_property
    def _spellings(self) -> dict[str, dict[str, bytes]]:
        """For each set that can stand in G0, the bytes of all that it and ANSEL hold."""
        ansel = {each: bytes([byte]) for each, byte in self._encoding.items() if byte >= 0x80}
        found = {ASCII: {each: bytes([byte]) for each, byte in self._encoding.items()}}
        for final in _WRITTEN:
            own = encoding_table(self._graphic_set(final))
            found[final] = ansel | {each: bytes([byte]) for each, byte in own.items()}
        found[_EAST_ASIAN] = {
            each: code.to_bytes(3) for each, code in encoding_table(self._east_asian).items()
        }
        return found

    def _encode(self, text: str, lacking: list[str]) -> bytes:
        text = _TIE.sub(lambda tie: _TIES[tie[1]][0] + tie[2] + _TIES[tie[1]][1], text)
        encoded, current = bytearray(), ASCII
        for cluster in [*CLUSTER.findall(text), ""]:
            final, data = self._cluster(cluster, lacking)
            if final != current:
                encoded += _escape(current, final)
            encoded += data
            current = final
        return bytes(encoded)

    def _cluster(self, cluster: str, lacking: list[str]) -> tuple[str, bytes]:
        if cluster.isascii() and cluster not in ("\x0e", "\x0f", "\x1b"):
            return ASCII, cluster.encode()
        for final, known in self._spellings.items():
            if not cluster.isascii() and (spelled := spell(cluster, known)):
                return final, b"".join(map(known.__getitem__, spelled))
        lacking.append(composed(cluster))
        return ASCII, reference(composed(cluster))


def _escape(current: str, final: str) -> bytes:
    leaving = "\x1bs" if current in _SHORT_ESCAPES else ""
    if final in _SHORT_ESCAPES:
        entering = f"\x1b{final}"
    elif final == ASCII and leaving:
        entering = ""
    else:
        entering = f"\x1b${final}" if final == _EAST_ASIAN else f"\x1b({final}"
    return (leaving + entering).encode()
