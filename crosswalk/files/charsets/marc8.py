"""MARC-8, as Horizon stores it."""

import re
from functools import cache, cached_property, partial

from crosswalk.files.charsets.base import REFERENCE, UNDECODABLE, undecodable
from crosswalk.files.charsets.iso2022 import ASCII, ASCII_SET, SwitchingSet
from crosswalk.files.charsets.prefixed import SWITCHES, encoding_table, spell
from crosswalk.files.charsets.tables import ByteTable, graphic_set, marc8_table
from crosswalk.marc.text import composed

_ANSEL, _GREEK, _EAST_ASIAN, _UNKNOWN = "E", "S", "1", "?"
_SHORT_ESCAPES = {"g": "g", "b": "b", "p": "p", "s": ASCII}
_WRITTEN = "SNQ234bp"
# MARC-8 spreads a tie over both of its letters; Unicode has one mark, after the first.
_TIES = {"\u0361": "\ufe20\ufe21", "\u0360": "\ufe22\ufe23"}
_JOINED_TIES = str.maketrans("\ufe20\ufe22", "\u0361\u0360")
_SECOND_HALF = re.compile("([\u0360\u0361][^\x1e\x1f]{0,8}?)[\ufe21\ufe23]([\u0300-\u035f]*)")
_TIE = re.compile("(?<=[^\x1f][A-Za-z])([\u0360\u0361])([A-Za-z])")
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

    def _characters(self, data: bytes) -> str:
        """Most records have one other alphabet at most, which needs no loop over the escapes."""
        at = data.find(b"\x1b(")
        final = data[at + 2 : at + 3].decode("latin-1")
        if at >= 0 and final and final in _WRITTEN:
            parts = _entered(final).split(data)
            latin, other = b"\x1d".join(parts[::2]), b"\x1d".join(parts[1::2])
            letters = super()._run(other, final, _ANSEL)
            if b"\x1b" not in latin and b"\x1d" not in data and not UNDECODABLE.search(letters):
                texts = [""] * len(parts)
                texts[::2] = super()._run(latin, ASCII, _ANSEL).split("\x1d")
                texts[1::2] = letters.split("\x1d") if len(parts) > 1 else []
                return "".join(texts)
        return super()._characters(data)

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

    def decode(self, data: bytes) -> str:
        """A tie's second half is dropped only after its first. Alone, it is a sign of damage."""
        text = super().decode(data)
        if "\ufe21" in text or "\ufe23" in text:
            return _SECOND_HALF.sub(lambda tie: composed(tie[1] + tie[2]), text)
        return text

    @cached_property
    def _alphabets(self) -> dict[str, dict[str, bytes]]:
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
        return super()._encode(text, lacking)

    def _bytes(self, cluster: str) -> bytes | None:
        """Each letter between its own escapes; `_joined` takes out those that cancel."""
        if cluster.isascii() or cluster[0] in SWITCHES:
            return super()._bytes(cluster)
        for final, known in self._alphabets.items():
            if spelled := spell(cluster, known):
                entering, leaving = _escapes(final)
                return entering + b"".join(map(known.__getitem__, spelled)) + leaving
        return None

    def _joined(self, spellings: list[bytes]) -> bytes:
        data = b"".join(spellings)
        for final in (*_WRITTEN, _EAST_ASIAN):
            entering, leaving = _escapes(final)
            if entering in data:
                data = _runs(final).sub(partial(_one_run, entering, leaving), data)
        return data


def _one_run(entering: bytes, leaving: bytes, runs: re.Match[bytes]) -> bytes:
    return entering + runs[0].replace(entering, b"").replace(leaving, b"") + leaving


def _escapes(final: str) -> tuple[bytes, bytes]:
    """What enters a set, and what returns from it to ASCII."""
    if final == ASCII:
        return b"", b""
    if final in _SHORT_ESCAPES:
        return f"\x1b{final}".encode(), b"\x1bs"
    return f"\x1b{'$' if final == _EAST_ASIAN else '('}{final}".encode(), b"\x1b(B"


@cache
def _runs(final: str) -> re.Pattern[bytes]:
    """Letters of one set that follow each other, each still between its own escapes."""
    entering, leaving = map(re.escape, _escapes(final))
    letter = entering + b"[^\x1b]*" + leaving
    space = b"" if final == _EAST_ASIAN else b" ?"
    return re.compile(letter + b"(?:" + space + letter + b")+")


@cache
def _entered(final: str) -> re.Pattern[bytes]:
    return re.compile(rb"\x1b\(" + final.encode() + rb"([^\x1b\x1e\x1f]*)(?:\x1b\(B)?")
