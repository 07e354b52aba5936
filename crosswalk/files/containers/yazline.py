"""A field a line, as yaz-marcdump prints it or with no spaces around the codes."""

import re

from crosswalk.files.containers.base import is_bare
from crosswalk.files.containers.lines import LineContainer, escaped, special
from crosswalk.findings import Log
from crosswalk.marc.damage import BLANKS
from crosswalk.marc.record import RawField, Record, is_control

LEADER = re.compile(
    rb"(?:[ \t]*(?:LEADER|LDR) +(.*)|([\d ]{5}[ -~]{5}22[\d ]{5}[ -~]*))", re.DOTALL
)
LINE = re.compile(rb"[ \t]*([0-9A-Za-z]{3})(?:[ \t](.*))?", re.DOTALL)

_SPACED = re.compile(rb" \$([!-~]|[\xc0-\xdf].)(?: |$)", re.DOTALL)
_SPACED_START = re.compile(rb"[^$]{2} \$(?:[!-~]|[\xc0-\xdf].)(?: |$)", re.DOTALL)
_COMPACT = re.compile(rb"([^$]{2}) ?(\$.*)", re.DOTALL)
_IN_VALUES = special(rb"(?:(?<= )|(?<=\x1f.))\$(?=.(?: |\x1f|$))")
_IN_CODES = special(rb"\$")


class YazLine(LineContainer):
    name = "line"
    ending = ".txt"

    def _field(self, line: bytes) -> RawField | None:
        if found := LEADER.fullmatch(line):
            return "LDR", found[1] or found[2] or b""
        found = LINE.fullmatch(line)
        if not found:
            return None
        tag, text = found[1].decode(), found[2] or b""
        if is_control(tag) or (b"$" not in text and not tag.isdecimal()):
            return tag, text
        if _SPACED_START.match(text):
            return tag, text[:2] + _SPACED.sub(b"\x1f\\1", text[2:])
        if found := _COMPACT.fullmatch(text):
            text = found[1].decode("latin-1").translate(BLANKS).encode("latin-1") + found[2]
        return tag, text.replace(b"$", b"\x1f")

    def write(self, record: Record, number: int, log: Log) -> bytes:
        leader = escaped(record.leader.encode(), _IN_CODES)
        lines = [leader if LEADER.fullmatch(leader) else b"LDR " + leader]
        for tag, data in record.raw_fields:
            if is_bare(tag, data):
                text = escaped(data, _IN_CODES)
            else:
                text = re.sub(
                    rb"(?s)\x1f([\xc0-\xdf].|[^\x1f])?", rb" $\1 ", escaped(data, _IN_VALUES)
                )
            lines.append(b"%s %s" % (tag.encode(), text))
        return b"\n".join(lines) + b"\n\n"
