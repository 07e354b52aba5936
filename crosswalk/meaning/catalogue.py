"""What a catalogue would show or index of a record."""

import re
import string
from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from itertools import count

from crosswalk.marc.record import DELIMITER, MARC21, Format, Record
from crosswalk.meaning.table import Index, Places
from crosswalk.tables.memo import Memo

Finder = Callable[[bytes], list[bytes]]
Entries = dict[tuple[str, bytes], tuple[int, list[bytes]]]
"""By index and bare letters: the position of a field, and the texts that it gives the index."""

LEADER = -1
"""Stands for the leader among the positions of fields."""
_SECOND_SCRIPT = "880"
_LINK = re.compile(rb"\x1f6\s*(\d{3})-(\d+)")
_EMBEDDED = re.compile(rb"\x1f1(?!00)(\d{3})(?![\dX]{3})")
_POSITIONS = re.compile(r"(\d\d)-(\d\d)")
_SMALL = bytes.maketrans(string.ascii_uppercase.encode(), string.ascii_lowercase.encode())
_MARKS = f"{string.punctuation} ".encode()
_INVISIBLE = re.compile("\x98|\x9c|\u200e|\u200f".encode())  # non-sort and direction marks

Indexed = list[tuple[int, str, bytes]]
"""Fields, each with its position in the record and the tag under which it is indexed."""


def indexed(record: Record, side: Format) -> Indexed:
    leader, tags, data, _ = record
    fields = list(zip(count(), tags, data))
    if leader:
        fields.insert(0, (LEADER, "LDR", leader[6:8].encode()))
    if side == MARC21:
        return list(_with_second_scripts(fields)) if _SECOND_SCRIPT in tags else fields
    return list(_with_embedded(fields)) if _EMBEDDED.search(b"".join(data)) else fields


def _with_second_scripts(fields: Indexed) -> Iterator[tuple[int, str, bytes]]:
    """An 880 counts as its partner does. One without a partner is in no index."""
    links = {at: link for at, _, data in fields if (link := _LINK.search(data))}
    partners = {(tag, int(links[at][2])) for at, tag, _ in fields if at in links}
    for at, tag, data in fields:
        if tag == _SECOND_SCRIPT and at in links:
            meant = links[at][1].decode()
            tag = meant if (meant, int(links[at][2])) in partners else tag
        yield at, tag, data


def _with_embedded(fields: Indexed) -> Iterator[tuple[int, str, bytes]]:
    for at, tag, data in fields:
        own, *embedded = _EMBEDDED.split(data) if tag[0] == "4" else [data]
        yield at, tag, own
        for inner, text in zip(embedded[::2], embedded[1::2], strict=True):
            yield at, f"{tag}/{inner.decode()}", text


class Catalogue:
    """Some indexes, as one format feeds them."""

    def __init__(self, indexes: Mapping[str, Index], side: Format) -> None:
        self._indexes, self._side = indexes, side
        self._finders = Memo(self._compile)

    def entries(self, fields: Indexed) -> Entries:
        entries: Entries = {}
        finders = self._finders
        for at, tag, data in fields:
            for index, find in finders[tag]:
                if texts := find(data):
                    letters = b"".join(texts).translate(_SMALL, _MARKS)
                    if 0xC2 in letters or 0xE2 in letters:  # as those marks begin
                        letters = _INVISIBLE.sub(b"", letters)
                    entries[index, letters] = at, texts
        return entries

    def _compile(self, tag: str) -> list[tuple[str, Finder]]:
        finders: list[tuple[str, Finder]] = []
        for name, index in self._indexes.items():
            if codes := "".join(at_tag(getattr(index, self._side), tag)):
                finders.append((name, _finder(codes, index)))
            signs = [
                (kind.encode(), pattern(sign))
                for kind, sides in index.kinds.items()
                for sign in at_tag(sides.get(self._side, {}), tag)
            ]
            if signs:
                finders.append((name, Memo(partial(_kinds, signs)).__getitem__))
        return finders


def at_tag(places: Places, tag: str) -> list[str]:
    return [each for tags, each in places.items() if _tags(tags)(tag)]


@cache
def _tags(patterns: str) -> Callable[[str], object]:
    return re.compile(patterns.replace(" ", "|")).fullmatch


@cache
def pattern(text: str) -> re.Pattern[bytes]:
    return re.compile(text.replace(r"\$", DELIMITER).encode(), re.DOTALL)


def _finder(codes: str, index: Index) -> Finder:
    if positions := _POSITIONS.fullmatch(codes):
        start, end = map(int, positions.groups())
        return pattern(f"^.{{{start}}}(.{{{end + 1 - start}}})").findall
    find: Finder = pattern(rf"\$[{codes}]([^\$]+)" + ".*" * index.first).findall
    return partial(_before, f"{DELIMITER}{index.until}".encode(), find) if index.until else find


def _before(end: bytes, find: Finder, data: bytes) -> list[bytes]:
    return find(data.partition(end)[0])


def _kinds(signs: list[tuple[bytes, re.Pattern[bytes]]], data: bytes) -> list[bytes]:
    return [kind for kind, sign in signs if sign.match(data)]
