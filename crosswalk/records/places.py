"""A record's leader and coded fields, as the places that the tables name."""

import re
from collections.abc import Collection, Iterable
from functools import cache
from typing import NamedTuple

from crosswalk.fields.memo import Memo
from crosswalk.marc.record import DELIMITER, Format, Record
from crosswalk.records.originals import LEADER, fingerprint
from crosswalk.rules.records import RecordTables

HEADING_TAG = "HDG"
"""The place of the tag that an authority record's heading has been given."""

Coded = dict[str, tuple[str, ...]]
"""A record's coded data. Under a tag are its fields; under `040$a` or `801 #0$b`, subfields."""

_PLACE = re.compile(r"(.*?)(?:/(\d\d)(?:-(\d\d))?|/i([12]))?")
_ALL = slice(None)


class Place(NamedTuple):
    key: str
    positions: slice

    def first(self, coded: Coded) -> str:
        return coded[self.key][0][self.positions] if self.key in coded else ""


@cache
def place(name: str) -> Place:
    found = _PLACE.fullmatch(name)
    assert found
    key, start, end, indicator = found.groups()
    if indicator:
        start = str(int(indicator) - 1)
    return Place(key, slice(int(start), int(end or start) + 1) if start else _ALL)


class CodedReader:
    def __init__(self, tables: RecordTables, side: Format) -> None:
        own = tables.settings.coded[side]
        self._evidence = {tag: list(map(place, places)) for tag, places in own.evidence.items()}
        self.tags: Collection[str] = self._evidence
        self.language = place(own.language)
        places = [getattr(each, side) for each in tables.settings.codes.values()]
        self._by_indicator = {name[:3] for name in places if " " in name}
        self._fields = Memo(self._field)

    def __call__(self, record: Record) -> Coded:
        coded: Coded = {LEADER: (record.leader,)}
        wanted, data = self._evidence, record.data
        for at, tag in enumerate(record.tags):
            if tag in wanted:
                text = data[at].decode()
                places = self._fields[tag + text] if DELIMITER in text else {tag: (text,)}
                if tag in coded:
                    places = {key: coded.get(key, ()) + each for key, each in places.items()}
                coded |= places
        return coded

    def evidence(self, tag: str, converted: Coded) -> str:
        """The fingerprint of what a coded field became, in the other format."""
        parts = [
            value[positions]
            for key, positions in self._evidence[tag]
            for value in converted.get(key, ())
        ]
        return fingerprint(tag, "\x1fa".join(["", *parts]))

    def _field(self, line: str) -> Coded:
        tag, text = line[:3], line[3:]
        prefixes: Iterable[str] = (tag,)
        if tag in self._by_indicator:
            prefixes = tag, f"{tag} #{text[1:2].replace(' ', '#')}"
        coded: Coded = {tag: (text,)}
        for part in text.split(DELIMITER)[1:]:
            for prefix in prefixes:
                key = f"{prefix}${part[:1]}"
                coded[key] = (*coded.get(key, ()), part[1:])
        return coded
