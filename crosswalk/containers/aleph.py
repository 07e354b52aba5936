"""Aleph sequential."""

import re

from crosswalk.containers.base import is_bare
from crosswalk.containers.lines import LineContainer, escaped, special
from crosswalk.findings import Log
from crosswalk.marc.record import RawField, Record

LINE = re.compile(rb"[ \t]*(\d{9}) ([0-9A-Za-z]{3})(..) [A-Z](?: (.*))?", re.DOTALL)

_IN_VALUES = special(rb"\$(?=[$\x1f])|(?<=\x1f)\$")
_IN_CODES = special(rb"[$^]")


class AlephSequential(LineContainer):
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

    def write(self, record: Record, number: int, log: Log) -> bytes:
        lines = []
        for tag, data in [("LDR", record.leader.encode()), *record.raw_fields]:
            if is_bare(tag, data):
                indicators, text = b"  ", escaped(data, _IN_CODES).replace(b" ", b"^")
            else:
                indicators, text = data[:2], escaped(data[2:], _IN_VALUES).replace(b"\x1f", b"$$")
            lines.append(b"%09d %s%s L %s\n" % (number, tag.encode(), indicators, text))
        return b"".join(lines)
