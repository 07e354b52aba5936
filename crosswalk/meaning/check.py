"""A record before and after: what a reader has lost, and what no cataloguer would write."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from msgspec.structs import replace

from crosswalk.findings import Finding, Log, finding
from crosswalk.findings.meaning import lost_code
from crosswalk.marc.notation import show_text
from crosswalk.marc.record import FORMATS, Format, Record
from crosswalk.marc.text import composed, without_marks
from crosswalk.meaning.catalogue import (
    LEADER,
    Catalogue,
    Entries,
    Indexed,
    at_tag,
    indexed,
    pattern,
)
from crosswalk.meaning.table import Index, meanings
from crosswalk.tables.memo import Memo

ODDITIES = "garbled text"
_WORD = re.compile(r"[^\W_]+")
_NON_SORT = re.compile("[\x88\x89\x98\x9c]|≠NS[BE]≠|\x1b[HI]")
_FIELDS_SHOWN = 3


class Version(NamedTuple):
    """A record as it was, or as it is."""

    record: Record
    side: Format

    def shown(self, positions: Iterable[int]) -> str:
        _, tags, data, _ = self.record
        return " ‖ ".join(
            show_text("LDR", self.record.leader)
            if at == LEADER
            else show_text(tags[at], data[at].decode())
            for at in positions
        )


class Loss(NamedTuple):
    index_name: str
    position: int
    """Of the field that had it before. None of them has an oddity, so that has LEADER."""
    finding: Finding


def report(losses: list[Loss], log: Log) -> None:
    log.findings += [each.finding for each in losses]
    log.counts += [("lost", name) for name in dict.fromkeys(each.index_name for each in losses)]


class MeaningCheck:
    """`items` are, by format, the tags and subfields of barcodes and call numbers."""

    def __init__(self, authority: bool, items: Mapping[Format, dict[str, str]]) -> None:
        table = meanings()
        self._indexes = indexes = dict(table.authority if authority else table.bibliographic)
        if not authority:
            own = indexes["item"]
            indexes["item"] = replace(own, **{f: getattr(own, f) | items[f] for f in items})
        checked = {name: index for name, index in indexes.items() if index.checked}
        self._catalogues = {side: Catalogue(checked, side) for side in FORMATS}
        self._elsewhere = {
            (name, side): Catalogue({each: indexes[each] for each in index.others}, side)
            for name, index in checked.items()
            for side in FORMATS
        }
        self._oddities = {side: _Oddities(side) for side in FORMATS}
        self._keywords = table.keywords
        self._languages = {code: row[:3] for row in table.languages for code in row.split()}

    def losses(self, before: Version, after: Version) -> list[Loss]:
        old, new = indexed(*before), indexed(*after)
        had = self._catalogues[before.side].entries(old)
        has = self._catalogues[after.side].entries(new)
        # Most texts arrive letter for letter, and need no closer look.
        losses = [] if had.keys() <= has.keys() else self._lost(before, after, had, has, new)
        if odd := self._oddities[after.side].found(new):
            earlier = self._oddities[before.side].found(old).values()
            losses += [_oddity(name, after, at) for at, name in odd.items() if name not in earlier]
        return losses

    def _lost(
        self, before: Version, after: Version, had: Entries, has: Entries, new: Indexed
    ) -> list[Loss]:
        losses = []
        said: set[tuple[int, str]] = set()  # a title proper is among the other titles too
        for name, letters in [key for key in had if key not in has]:
            index, (at, texts) = self._indexes[name], had[name, letters]
            if not index.headings and any(name == own and letters in there for own, there in has):
                continue
            places = [
                (other in had, texts) for other, (_, texts) in has.items() if other[0] == name
            ]
            is_list = at != LEADER and self._is_list(before, at, index)
            terms = [[text] for text in texts] if is_list else [texts]
            if not self._missing(terms, places, index):
                continue
            elsewhere = self._elsewhere[name, after.side].entries(new)
            places += [(False, texts) for _, texts in elsewhere.values()]
            missing = [
                each for each in self._missing(terms, places, index) if (at, each) not in said
            ]
            if missing:
                said.update((at, each) for each in missing)
                losses.append(_loss(name, missing, before, at, after, _nearest(name, had, has)))
        return losses

    def _is_list(self, version: Version, at: int, index: Index) -> bool:
        """Some systems put several names in one field, each in a $a."""
        return version.record.tags[at] in self._keywords[version.side] or (
            index.headings and version.record.data[at].count(b"\x1fa") > 1
        )

    def _missing(
        self, terms: list[list[bytes]], places: list[tuple[bool, list[bytes]]], index: Index
    ) -> list[str]:
        """Each place says whether another field is known to have become it, and has its texts."""
        if index.kinds:
            kinds = {text for _, texts in places for text in texts}
            return [text.decode() for text in terms[0] if text not in kinds]
        if index.values:
            found = [_plain(texts) for _, texts in places]
            known = {value for text in found for value in self._values(text, index)}
            letters = _letters(" ".join(found))
            wanted = self._values(_plain(terms[0]), index)
            return [each for each in wanted if each not in known and _letters(each) not in letters]
        if index.headings:
            headings = [(taken, _words(texts)) for taken, texts in places]
            return [_shown(texts) for texts in terms if not _is_among(_words(texts), headings)]
        there = _words([text for _, texts in places for text in texts])
        return [_shown([text]) for text in terms[0] if not _is_in(_words([text]), there)]

    def _values(self, text: str, index: Index) -> Iterator[str]:
        return (self._languages.get(each, each) for each in re.findall(index.values, text))


class _Oddities:
    def __init__(self, side: Format) -> None:
        self._signs = {name: sides.get(side, {}) for name, sides in meanings().oddities.items()}
        self._any = Memo(self._compile)

    def found(self, fields: Indexed) -> dict[int, str]:
        return {
            at: name
            for at, tag, data in fields
            if (sign := self._any[tag]) and sign.search(data)
            for name, places in self._signs.items()
            if any(pattern(each).search(data) for each in at_tag(places, tag))
        }

    def _compile(self, tag: str) -> re.Pattern[bytes] | None:
        signs = [each for places in self._signs.values() for each in at_tag(places, tag)]
        return pattern("|".join(signs)) if signs else None


def _plain(texts: list[bytes]) -> str:
    """Whatever its case and Unicode form. An accent that is gone is a difference."""
    text = b" ".join(texts).decode(errors="replace")
    if text.isprintable() and text.isascii():
        return text.lower()
    return without_marks(composed(_NON_SORT.sub("", composed(text)).upper().casefold()))


def _words(texts: list[bytes]) -> list[str]:
    return _WORD.findall(_plain(texts))


def _letters(text: str) -> str:
    return "".join(_WORD.findall(text))


def _is_in(words: list[str], there: list[str]) -> bool:
    """In any order, or else run together as `J.R.R.` and `JRR` are."""
    return set(words).issubset(there) or "".join(words) in "".join(there)


def _is_among(words: list[str], headings: list[tuple[bool, list[str]]]) -> bool:
    """`Art -- History` does not stand for a lost `Art` if the record had it before too."""
    return not words or any(
        set(words) == set(there) if taken else _is_in(words, there) for taken, there in headings
    )


def _shown(texts: list[bytes]) -> str:
    return _NON_SORT.sub("", b" ".join(texts).decode(errors="replace")).strip(" ,:;/=")


def _nearest(name: str, had: Entries, has: Entries) -> list[int]:
    """The fields that are new in an index, one of which may be what is left."""
    new = (at for key, (at, _) in has.items() if key[0] == name and key not in had)
    return list(dict.fromkeys(new))[:_FIELDS_SHOWN]


def _loss(
    name: str, missing: list[str], before: Version, at: int, after: Version, nearest: list[int]
) -> Loss:
    lost = " / ".join(missing)
    message = f'The {name} "{lost[:100]}{"…" * (len(lost) > 100)}" did not arrive as such'
    tag = "LDR" if at == LEADER else before.record.tags[at]
    shown = before.shown([at]), after.shown(nearest)
    return Loss(name, at, finding(lost_code(name), message, tag, *shown))


def _oddity(name: str, after: Version, at: int) -> Loss:
    message = f"The field now has {name}, which no cataloguer would write. Correct it"
    found = finding("text-garbled", message, after.record.tags[at], after.shown([at]))
    return Loss(ODDITIES, LEADER, found)
