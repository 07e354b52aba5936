"""A record's leader and coded fields, as the places that the tables name."""

import re
from collections.abc import Collection, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from crosswalk.convert.way_back.originals import LEADER, fingerprint
from crosswalk.marc.record import DELIMITER, Format, Record
from crosswalk.tables.memo import Memo
from crosswalk.tables.records import RecordTables

HEADING_TAG = "HDG"
"""The place of the tag that an authority record's heading has been given."""
HEADING_SCRIPT = "TXT"

Coded = dict[str, tuple[str, ...]]
"""A record's coded data. Under a tag are its fields; under `040$a` or `801 #0$b`, subfields."""

_PLACE = re.compile(r"(.*?)(?:/(\d\d)(?:-(\d\d))?|/i([12]))?")
_ALL = slice(None)
_END = "\x1e"
_fingerprint = lru_cache(1_000)(fingerprint)  # codes repeat from record to record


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


class Guard:
    """Places, each with a pattern that it must match. A place that is absent holds nothing."""

    def __init__(self, where: Mapping[str, str]) -> None:
        self.tests = [
            (place(name), re.compile(pattern.replace(r"\$", DELIMITER), re.DOTALL))
            for name, pattern in where.items()
        ]

    def holds(self, coded: Coded, nth: int = 0) -> bool:
        """Positions are those of the nth such field. Without any, all its fields are read."""
        for (key, positions), pattern in self.tests:
            found = coded.get(key, ("",))
            text = found[min(nth, len(found) - 1)][positions] if positions.stop else "".join(found)
            if not pattern.fullmatch(text):
                return False
        return True

    def may_hold(self, known: Coded, present: Collection[str]) -> bool:
        """By the places that are known, and by those that are absent."""
        return all(
            pattern.fullmatch(each.first(known))
            for each, pattern in self.tests
            if each.key in known or each.key not in present
        )


class CodedReader:
    def __init__(self, tables: RecordTables, side: Format) -> None:
        own = tables.settings.coded[side]
        self._evidence = {tag: list(map(place, places)) for tag, places in own.evidence.items()}
        self.tags: Collection[str] = self._evidence
        self.language = place(own.language)
        places = [getattr(each, side) for each in tables.settings.codes.values()]
        self._by_indicator = {name[:3] for name in places if " " in name}
        self._fields = Memo(self._places)

    def __call__(self, record: Record) -> Coded:
        leader, tags, data, _ = record
        wanted = self._evidence
        lines: dict[str, str] = {}
        for at, tag in enumerate(tags):
            if tag in wanted:
                lines[tag] = f"{lines.get(tag, tag)}{_END}{data[at].decode()}"
        coded: Coded = {LEADER: (leader,)}
        for tag, line in lines.items():
            if DELIMITER in line:
                coded |= self._fields[line]
            else:  # few 008s are alike, so none is worth keeping
                coded[tag] = tuple(line[4:].split(_END))
        return coded

    def evidence(self, tag: str, converted: Coded) -> str:
        """The fingerprint of what a coded field became, in the other format."""
        parts = [""]
        for key, positions in self._evidence[tag]:
            for value in converted.get(key, ()):
                parts.append(value[positions])
        return _fingerprint(tag, "\x1fa".join(parts))

    def _places(self, line: str) -> Coded:
        """`line` is a tag, and then all the fields that have it."""
        tag, *texts = line.split(_END)
        coded: Coded = {tag: tuple(texts)}
        for text in texts:
            prefixes = [tag]
            if tag in self._by_indicator:
                prefixes.append(f"{tag} #{text[1:2].replace(' ', '#')}")
            for part in text.split(DELIMITER)[1:]:
                for prefix in prefixes:
                    key = f"{prefix}${part[:1]}"
                    coded[key] = (*coded.get(key, ()), part[1:])
        return coded
