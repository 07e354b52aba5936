"""What a record as a whole shows, on which the conversion of one of its fields may depend."""

import re

from crosswalk.convert.way_back.originals import LEADER
from crosswalk.marc.record import Format, Record
from crosswalk.tables.memo import Memo
from crosswalk.tables.records import UNPUNCTUATED, RecordTables


class Facts:
    def __init__(self, tables: RecordTables, side: Format) -> None:
        self._signs: dict[str, list[tuple[str, re.Pattern[str] | None]]] = {LEADER: []}
        for name, sides in tables.settings.facts.items():
            for tags, pattern in sides.get(side, {}).items():
                compiled = tables.regex(pattern, ("facts", name)) if pattern else None
                for tag in tags.split():
                    self._signs.setdefault(tag, []).append((name, compiled))
        self._always = [] if tables.tables.isbd else [UNPUNCTUATED]
        self._types = Memo(self._of_type)

    def __call__(self, record: Record) -> frozenset[str]:
        leader, tags, data, _ = record
        found = self._types[leader[6:9] + " " * 10 + leader[19]].copy()
        signs = self._signs
        for at, tag in enumerate(tags):
            if tag in signs:
                for name, pattern in signs[tag]:
                    if pattern is None or pattern.search(data[at].decode()):
                        found.append(name)
        return frozenset(found)

    def _of_type(self, codes: str) -> list[str]:
        """Under LDR, a pattern is for the record's type and level."""
        signs = self._signs[LEADER]
        return self._always + [name for name, pattern in signs if pattern and pattern.match(codes)]
