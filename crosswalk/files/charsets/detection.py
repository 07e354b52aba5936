"""Telling a file's character set from its bytes. What the file declares is only a hint."""

import codecs
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from crosswalk.files.charsets import doubts, lookup, plausibility
from crosswalk.files.charsets.base import REFERENCE, UNDECODABLE, high_bytes, resolve_references
from crosswalk.files.charsets.standard import UTF8, PythonCodec

# Costs are logarithms: a lead of 5 makes a reading some 150 times likelier than the next.
_CLEAR_LEAD = 5
_HINT_WORTH = 3
_TOO_ODD = 0.4
_FEW_BYTES = 3
_SIGHTINGS = 40
_LESS_COMMON = 3
_FIRST_LOOK = 20
_MAX_SAMPLE = 2000

_SEVEN_BIT = re.compile(rb"\x1b[$(-/~}|nobgp]|\x0e[!-~][ -~]*\x0f")
_REFERENCE = re.compile(REFERENCE.encode())
# The first byte of a common UTF-8 letter, where a system cut the subfield at a number of bytes.
_CUT_LETTER = re.compile(rb"(?:[\xc2-\xc5\xce-\xd1]|[\xe1\xe2][\x80-\xbf])(?= ?\x1f|[<\"]|$)")
# In cp852 "ěž" is a lone Arabic letter in UTF-8.
_BEYOND_CHANCE = re.compile("[\x80-\u045f\u0800-\U0010ffff]|[^\x00-\x7f]{2}")
_PIECE = re.compile(rb"[\x1e\r\n]")


class Reading(NamedTuple):
    name: str
    cost: float
    handicap: float
    texts: list[str]


class Verdict(NamedTuple):
    name: str
    odd_words: Sequence[str] = ()
    close: Sequence[tuple[str, str]] = ()
    """If a less common set reads nearly as well: the same text in the chosen set, and in that."""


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
        return bool(_BEYOND_CHANCE.search(data.decode()))
    except UnicodeDecodeError as error:
        # Greek or Cyrillic in a one-byte set gives itself away within a word or two.
        if data[error.start : error.start + 24].decode(errors="replace").count("\ufffd") > 6:
            return False
    sound = data.decode(errors="ignore")
    lost = len(data) - len(sound.encode())
    letters = len(sound) - len(sound.encode("ascii", "ignore"))
    return bool(_BEYOND_CHANCE.search(sound)) and (lost <= 2 or letters >= 4 * lost)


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
        return Verdict("marc8" if horizon else UTF8.name)
    if evidence.utf8 and all(
        _CUT_LETTER.search(each) and high_bytes(_CUT_LETTER.sub(b"", each)) == 0 for each in samples
    ):
        return Verdict(UTF8.name)
    readings = _readings(samples, declared)
    rivals = [reading for reading in readings if reading.cost < readings[0].cost + _CLEAR_LEAD]
    chosen = _chosen(rivals)
    best = chosen or readings[0]
    words = plausibility.unusual_words(" ".join(best.texts))
    odd = [word for word in words if plausibility.is_odd(word)]
    senseless = len(odd) > _TOO_ODD * len(words)
    less_common = plausibility.model().less_common
    # With so many sets, any stray byte is a letter in one of them.
    far_fetched = best.name in less_common and (evidence.utf8 or len(samples) == 1)
    doubtful = senseless or far_fetched or not chosen or any(map(plausibility.is_rare, words))
    sparse = len(samples) <= _FEW_BYTES and all(
        0 < high_bytes(each) <= _FEW_BYTES for each in samples
    )
    if doubtful and sparse and (evidence.utf8 or declared == UTF8.name):
        return Verdict(UTF8.name)  # stray bytes, which are reported one by one
    if senseless and len(odd) > 1:
        raise UndecidedError(
            "none of the character sets tried gives sensible text", _shown(readings[:4])
        )
    if chosen is None:
        raise UndecidedError("the character set is ambiguous", _shown(rivals))
    if close := [each for each in rivals if each is not best and each.name in less_common]:
        return Verdict(best.name, close=_shown([best, close[0]]))
    code_page = isinstance(lookup(best.name), PythonCodec)
    return Verdict(
        best.name, doubts.doubtful_words(" ".join(best.texts), code_page, best.name in less_common)
    )


def _chosen(rivals: list[Reading]) -> Reading | None:
    """Of readings that are about as likely, one in a common set may win by its letters alone."""
    if len(rivals) == 1:
        return rivals[0]
    less_common = plausibility.model().less_common
    if rivals[0].name in less_common:
        return None
    (least, best), *others = sorted(
        (plausibility.cost_by_letters("\x1e".join(rival.texts)) + rival.handicap, rival)
        for rival in rivals
        if rival.name not in less_common
    )
    return best if all(cost >= least + _CLEAR_LEAD for cost, _ in others) else None


def _readings(samples: list[bytes], declared: str) -> list[Reading]:
    """Each different way of reading the samples that deserves a thought, likeliest first."""
    model = plausibility.model()
    names = sorted([*model.candidates, *model.less_common], key=lambda name: name != declared)
    # A $ that is left is one that a set made of another byte.
    samples = [each if b"\x1b" in each else each.replace(b"$", b" ") for each in samples]
    if len(samples) > 2 * _FIRST_LOOK:
        first = _read(samples[:: len(samples) // _FIRST_LOOK], names, declared)
        hopeless = {each.name for each in first[4:] if each.cost > first[0].cost + 100}
        names = [name for name in names if name not in hopeless]
    readings: dict[tuple[str, ...], Reading] = {}
    for reading in sorted(_read(samples, names, declared), key=lambda each: names.index(each.name)):
        # Either pair is the non-sort marks.
        meaning = (text.replace("\x88", "\x98").replace("\x89", "\x9c") for text in reading.texts)
        readings.setdefault(tuple(meaning), reading)
    return sorted(readings.values(), key=lambda reading: reading.cost)


def _read(samples: list[bytes], names: list[str], declared: str) -> list[Reading]:
    model = plausibility.model()
    handicaps = dict.fromkeys(model.less_common, _LESS_COMMON) | model.handicaps
    handicaps[declared] = -_HINT_WORTH
    readings = []
    for name in names:
        texts = [resolve_references(lookup(name).decode(sample)) for sample in samples]
        handicap = handicaps.get(name, 0)
        price = plausibility.cost("\x1e".join(texts)) + handicap
        readings.append(Reading(name, price, handicap, texts))
    return sorted(readings, key=lambda reading: reading.cost)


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
