"""What surrounds the records of a JSON file: an array, or a reply such as FOLIO's."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

_STRING = rb'"(?:[^"\\\n]|\\.)*+"'
_TOKEN = re.compile(_STRING + rb"|[][{}]")
_OF_A_RECORD = re.compile(rb'"(?:leader|subfields|00\d)"\s*:')
_MOST_HELD = 10_000


@dataclass
class _Level:
    """An object or a list that is open."""

    is_list: bool
    start: int | None = None
    """Where in the present stretch it opened."""
    has_records: bool = False
    others: list[bytes] = field(default_factory=list)


class Envelope:
    """Is shown each stretch between two records, and finds the entries that hold no record."""

    def __init__(self) -> None:
        self._levels = [_Level(is_list=True)]  # the file itself may have a record a line

    @property
    def in_list(self) -> bool:
        return self._levels[-1].is_list

    def before_record(self) -> Iterator[bytes]:
        """Entries that came before their list was known to be one of records."""
        level = next(level for level in reversed(self._levels) if level.is_list)
        for each in level, self._levels[0]:
            each.has_records = True
            yield from each.others
            each.others.clear()

    def strays(self, stretch: bytes) -> Iterator[bytes]:
        """What stands where a record should, and so must be accounted for."""
        levels, taken = self._levels, 0
        left = []
        for level in levels:
            level.start = None
        for token in _TOKEN.finditer(stretch):
            if token[0] in b"[{":
                levels.append(_Level(token[0] == b"[", token.start()))
            elif token[0] in b"]}" and len(levels) > 1:
                closed, level = levels.pop(), levels[-1]
                if closed.is_list or closed.start is None or not level.is_list:
                    continue
                entry = stretch[closed.start : token.end()] + b"\n"
                if level.has_records:
                    left.append(stretch[taken : closed.start])
                    taken = token.end()
                    yield entry
                elif len(level.others) < _MOST_HELD:
                    level.others.append(entry)
        rest = b"".join([*left, stretch[taken:]])
        if _OF_A_RECORD.search(rest):  # its start is damaged, or is not where we look for it
            for level in levels:
                level.others.clear()
            yield rest.strip(b" \t\r\n,[]") + b"\n"


def is_unclosed(text: bytes) -> bool:
    outside = re.sub(_STRING, b"", text)
    return outside.count(b"[") > outside.count(b"]") or outside.count(b"{") > outside.count(b"}")
