"""Telling a file's character set from its bytes. What the file declares is only a hint."""

import codecs
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from crosswalk.charsets import lookup, plausibility
from crosswalk.charsets.base import REFERENCE, UNDECODABLE, high_bytes, resolve_references
from crosswalk.charsets.standard import UTF8

# Costs are logarithms: a lead of 5 makes a reading some 150 times likelier than the next.
_CLEAR_LEAD = 5
_HINT_WORTH = 3
_TOO_ODD = 0.4
_FEW_BYTES = 3
_SIGHTINGS = 40
_WORTH_A_LOOK = 0.03
_MAX_SAMPLE = 2000

_SEVEN_BIT = re.compile(rb"\x1b[$(-/~}|nobgp]|\x0e[!-~][ -~]*\x0f")
_REFERENCE = re.compile(REFERENCE.encode())
# The first byte of a common UTF-8 letter, where a system cut the subfield at a number of bytes.
_CUT_LETTER = re.compile(rb"(?:[\xc2-\xc5\xce-\xd1]|[\xe1\xe2][\x80-\xbf])(?= ?\x1f|[<\"]|$)")
_PIECE = re.compile(rb"[\x1e\r\n]")


class Reading(NamedTuple):
    name: str
    cost: float
    texts: list[str]


class Verdict(NamedTuple):
    name: str
    odd_words: list[str]


class UndecidedError(Exception):
    """No set stands out. `readings` pairs each candidate with the same text as it would read."""

    def __init__(self, reason: str, readings: list[tuple[str, str]]) -> None:
        super().__init__(reason)
        self.readings = readings


def is_plain_utf8(blocks: Iterable[bytes], escapes: bool) -> bool:
    """Whether a file can be taken as UTF-8 without a closer look. This runs at C speed."""
    decoder = codecs.getincrementaldecoder("utf-8")()
    referenced, ascii_only = False, True
    try:
        for block in blocks:
            decoder.decode(block)
            ascii_only = ascii_only and block.isascii()
            if escapes and (b"\x1b" in block or b"\x0e" in block) and _SEVEN_BIT.search(block):
                return False
            if escapes and ascii_only and not referenced and (b"&#" in block or b"<U+" in block):
                referenced = bool(_REFERENCE.search(block))
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return not (referenced and ascii_only)


def is_utf8(data: bytes) -> bool:
    """Whether a record that is more than ASCII is UTF-8, perhaps with a damaged byte or two."""
    try:
        data.decode()
    except UnicodeDecodeError as error:
        # Greek or Cyrillic in a one-byte set gives itself away within a word or two.
        if data[error.start : error.start + 24].decode(errors="replace").count("\ufffd") > 6:
            return False
    else:
        return True
    sound = data.decode(errors="ignore")
    lost = len(data) - len(sound.encode())
    letters = len(sound) - len(sound.encode("ascii", "ignore"))
    return letters > 0 and (lost <= 2 or letters >= 4 * lost)


def is_utf8_field(data: bytes) -> bool:
    """Whether a field is UTF-8 beyond chance, though its record is not."""
    return high_bytes(data) > 2 * _FEW_BYTES and data.decode(errors="ignore").encode() == data


class Evidence:
    """Samples of a file's legacy text, with every byte value that it uses among them.

    One byte can decide between two sets (Ά), and it may first occur in the last record.
    """

    def __init__(self) -> None:
        self.utf8 = False
        self.utf8_fields = False
        """Whether UTF-8 and legacy text meet within a record."""
        self.referenced = False
        self.samples: list[bytes] = []
        self._sightings: Counter[int] = Counter()
        self._dull = bytes(byte for byte in range(0x80) if byte not in b"\x0e\x1b")

    def add(self, record: bytes) -> None:
        if not record.translate(None, self._dull):
            if not self.samples and not self.referenced:
                self.referenced = bool(_REFERENCE.search(record))
            return
        if record.isascii():
            if not _SEVEN_BIT.search(record):
                return
        elif is_utf8(record):
            self.utf8 = True
            return
        for piece in _PIECE.split(record):
            news = piece.translate(None, self._dull)
            if news and is_utf8_field(piece):
                self.utf8 = self.utf8_fields = True
            elif news:
                start = max(piece.find(news[0]) - _MAX_SAMPLE // 2, 0)
                self.samples.append(piece[start : start + _MAX_SAMPLE])
                self._sightings.update(set(news))
                self._dull += bytes(
                    byte for byte in set(news) if self._sightings[byte] >= _SIGHTINGS
                )


def decide(evidence: Evidence, declared: str) -> Verdict:
    samples = list(dict.fromkeys(evidence.samples))
    if not samples:
        horizon = evidence.referenced and not evidence.utf8 and declared != UTF8.name
        return Verdict("marc8" if horizon else UTF8.name, [])
    if evidence.utf8 and all(
        _CUT_LETTER.search(each) and high_bytes(_CUT_LETTER.sub(b"", each)) == 0 for each in samples
    ):
        return Verdict(UTF8.name, [])
    readings = _readings(samples, declared)
    best = readings[0]
    words = list(dict.fromkeys(plausibility.unusual_words(" ".join(best.texts))))
    odd = [word for word in words if plausibility.is_odd(word)]
    rivals = [reading for reading in readings if reading.cost < best.cost + _CLEAR_LEAD]
    senseless = len(odd) > _TOO_ODD * len(words)
    doubtful = senseless or len(rivals) > 1 or any(map(plausibility.is_rare, words))
    sparse = len(samples) <= _FEW_BYTES and all(
        0 < high_bytes(each) <= _FEW_BYTES for each in samples
    )
    if doubtful and sparse and (evidence.utf8 or declared == UTF8.name):
        return Verdict(UTF8.name, [])  # stray bytes, which are reported one by one
    if senseless and len(odd) > 1:
        raise UndecidedError(
            "none of the character sets tried gives sensible text", _shown(readings[:4])
        )
    if len(rivals) > 1:
        raise UndecidedError("the character set is ambiguous", _shown(rivals))
    # Every catalogue has a few typing mistakes, and undecodable bytes are reported by themselves.
    odd = [word for word in odd if not UNDECODABLE.search(word)]
    return Verdict(best.name, odd if len(odd) > _WORTH_A_LOOK * len(words) else [])


def _readings(samples: list[bytes], declared: str) -> list[Reading]:
    """Each different way of reading the samples, likeliest first."""
    readings: dict[tuple[str, ...], Reading] = {}
    for name in sorted(plausibility.model().candidates, key=lambda name: name != declared):
        texts = [resolve_references(lookup(name).decode(sample)) for sample in samples]
        meaning = tuple(text.replace("\x88", "\x98").replace("\x89", "\x9c") for text in texts)
        if meaning not in readings:  # either pair is the non-sort marks
            price = plausibility.cost("\x1e".join(texts))
            price += (
                -_HINT_WORTH if name == declared else plausibility.model().handicaps.get(name, 0)
            )
            readings[meaning] = Reading(name, price, texts)
    return sorted(readings.values(), key=lambda reading: reading.cost)


def _shown(readings: Sequence[Reading]) -> list[tuple[str, str]]:
    """The sample on which the readings differ most, from shortly before the difference."""
    columns = zip(*(reading.texts for reading in readings), strict=True)
    texts = max(columns, key=lambda column: len(set(column)))
    differs = next((at for at, row in enumerate(zip(*texts, strict=False)) if len(set(row)) > 1), 0)
    start = max(differs - 30, 0)
    return [
        (reading.name, UNDECODABLE.sub("\ufffd", text[start : start + 70]))
        for reading, text in zip(readings, texts, strict=True)
    ]
