"""Aleph sequential."""

import re
from functools import cache

from crosswalk.files.charsets.base import Charset
from crosswalk.files.charsets.standard import UTF8
from crosswalk.files.containers.base import is_bare
from crosswalk.files.containers.lines import LineContainer, escaped, special
from crosswalk.findings import Log
from crosswalk.marc.record import RawField, Record
from crosswalk.tables.schema import Table
from crosswalk.tables.validation import load_table

LINE = re.compile(rb"[ \t]*(\d{9}) ([0-9A-Za-z]{3})(..) [A-Z](?: (.*))?", re.DOTALL)

_IN_VALUES = special(rb"\$(?=[$\x1f])|(?<=\x1f)\$")
_IN_CODES = special(rb"[$^]")
_FORMAT = "FMT"


class Formats(Table, frozen=True):
    marc21: dict[str, str]
    unimarc: dict[str, str]
    text: str
    serial: str
    serial_levels: str


@cache
def _formats() -> Formats:
    return load_table("formats/aleph.yaml", Formats)


def _implied(leader: str) -> RawField:
    """The FMT line that goes with a leader."""
    table = _formats()
    types = table.marc21 if leader.endswith("4500") else table.unimarc
    name = next((name for name, codes in types.items() if leader[6] in codes), table.text)
    serial = name == table.text and leader[7] in table.serial_levels
    return _FORMAT, (table.serial if serial else name).encode()


class AlephSequential(LineContainer):
    """An FMT line before the leader that says no more than the leader is syntax, not a field."""

    name = "aleph"
    ending = ".seq"

    def number(self, frame: bytes) -> int | None:
        found = LINE.match(frame)
        return int(found[1]) if found else None

    def _starts_record(
        self, line: bytes, tag: str, first: bytes, tags: list[str], gap: bool
    ) -> bool:
        return bool(tag) and (
            self.number(line) != self.number(first) or (tag == "LDR" and tag in tags)
        )

    def _field(self, line: bytes) -> RawField | None:
        found = LINE.fullmatch(line)
        if not found:
            return None
        tag, text = found[2].decode(), (found[4] or b"").replace(b"$$", b"\x1f")
        return tag, text.replace(b"^", b" ") if is_bare(tag, text) else found[3] + text

    def parse(self, frame: bytes, log: Log, charset: Charset = UTF8) -> Record:
        record = super().parse(frame, log, charset)
        first = LINE.match(frame)
        implied = record.raw_fields[:1] == [_implied(record.leader)]
        if first and first[2].decode() == _FORMAT and implied and _FORMAT not in record.tags[1:]:
            return record.replaced({0: []})
        return record

    def write(self, record: Record, number: int, log: Log) -> bytes:
        lines = []
        fields = [("LDR", record.leader.encode()), *record.raw_fields]
        implied = _implied(record.leader)
        if _FORMAT not in record.tags:
            fields.insert(0, implied)
        elif record.tags[0] == _FORMAT and fields[1] != implied:
            fields[:2] = fields[1::-1]
        for tag, data in fields:
            if is_bare(tag, data):
                indicators, text = b"  ", escaped(data, _IN_CODES).replace(b" ", b"^")
            else:
                indicators, text = data[:2], escaped(data[2:], _IN_VALUES).replace(b"\x1f", b"$$")
            lines.append(b"%09d %s%s L %s\n" % (number, tag.encode(), indicators, text))
        return b"".join(lines)
