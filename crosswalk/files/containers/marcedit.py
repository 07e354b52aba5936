"""MarcEdit's .mrk text."""

import re
from collections.abc import Iterator

from crosswalk.errors import RecordError
from crosswalk.files.charsets.base import UNDECODABLE, Charset, resolve_references
from crosswalk.files.charsets.standard import UTF8
from crosswalk.files.containers.base import is_bare
from crosswalk.files.containers.lines import LineContainer, escaped, special
from crosswalk.findings import Log
from crosswalk.marc.record import RawField, Record, is_control

# Text that was pasted from a web page has no-break spaces, in UTF-8 or in a code page.
_NO_BREAK = rb"\xc2\xa0|\xa0"
LINE = re.compile(
    rb"(?:[ \t]|%s)*=([0-9A-Za-z]{3})(?:(?: |%s){1,2}|\t|$)(.*)" % (_NO_BREAK, _NO_BREAK), re.DOTALL
)
COMMENT = re.compile(rb"[ \t]*#")

_BLANK = re.compile(rb"\\|\xc2\xa0|(?<![\xc3-\xff])\xa0")
_CODED = ("LDR", "000", "006", "007", "008")
_INDICATORS = re.compile(rb"(?:%s|[^$]){0,2}" % _NO_BREAK)
# A field that lost its = or part of its tag must not be joined to the one before.
_BROKEN_FIELD = re.compile(rb"\s*(?:=\S|(?:\d{3}|LDR)\s+[\d\\ #]{0,2}\$|(?:00\d|LDR)  )")
_IN_VALUES = special(rb"\$")
_IN_CODES = special(rb"[$\\]|\xc2\xa0")


class MarcEdit(LineContainer):
    name = "mrk"
    ending = ".mrk"

    def _is_comment(self, line: bytes) -> bool:
        return bool(COMMENT.match(line))

    def _whole_lines(self, frame: bytes, log: Log) -> Iterator[bytes]:
        held = b""
        for line in super()._whole_lines(frame, log):
            if self._is_comment(line):
                shown = line.strip()[:60].decode(errors="replace")
                log.add("stray-bytes", f"A comment was skipped: {shown!r}")
                continue
            unmarked = line and (line[:1] != b"=" or line[1:2] == b" ")
            field = unmarked and not LINE.match(line) and LINE.match(held)
            if field and _can_wrap(field[1].decode()) and not _BROKEN_FIELD.match(line):
                held = _joined(held, line)
                log.add(
                    "structure-repaired",
                    "The field runs over several lines, which were joined. Check its spaces",
                    field[1].decode(),
                )
            else:
                yield held
                held = line
        yield held

    def _field(self, line: bytes) -> RawField | None:
        found = LINE.fullmatch(line)
        if not found:
            return None
        tag, text = found[1].decode(), found[2]
        indicators = _INDICATORS.match(text)
        assert indicators
        rest = text[indicators.end() :]
        if is_bare(tag, rest[:1].replace(b"$", b"\x1f")):
            return tag, _BLANK.sub(b" ", text) if tag in _CODED else text.replace(b"\\", b" ")
        return tag, _BLANK.sub(b" ", indicators[0]) + rest.replace(b"$", b"\x1f")

    def _unescaped(self, record: Record, charset: Charset, log: Log) -> Record:
        data = [
            _with_characters(tag, each, charset, log) if b"{" in each else each
            for tag, each in record.raw_fields
        ]
        leader = record.leader
        changed = (new for old, new in zip(record.data, data, strict=True) if new != old)
        if charset is UTF8 and leader.endswith("4500") and not all(map(bytes.isascii, changed)):
            leader = leader[:9] + "a" + leader[10:]
        return record._replace(leader=leader, data=data)

    def write(self, record: Record, number: int, log: Log) -> bytes:
        lines = [b"=LDR  " + escaped(record.leader.encode(), _IN_CODES)]
        for tag, data in record.raw_fields:
            coded = len(data) if is_bare(tag, data) else 2
            text = escaped(data[:coded], _IN_CODES).replace(b" ", b"\\") + escaped(
                data[coded:], _IN_VALUES
            )
            lines.append(b"=%s  %s" % (tag.encode(), text.replace(b"\x1f", b"$")))
        return b"\r\n".join(lines) + b"\r\n\r\n"


def _can_wrap(tag: str) -> bool:
    return tag != "LDR" and not is_control(tag)


def _joined(start: bytes, rest: bytes) -> bytes:
    """Editors break a line at a space, or before a subfield."""
    rest = rest.lstrip()
    tight = start.endswith((b" ", b"$")) or start[-2:-1] == b"$" or rest.startswith(b"$")
    return start + (b"" if tight else b" ") + rest


def _with_characters(tag: str, data: bytes, charset: Charset, log: Log) -> bytes:
    from crosswalk.files.containers import mnemonics

    if charset is UTF8:
        return mnemonics.resolved(tag, UTF8.decode(data), log).encode(errors="surrogateescape")
    # Names of ASCII characters are the same in every set, and the field can keep its bytes.
    plain = Log()
    named = mnemonics.NAME.findall(text := data.decode("latin-1"))
    if all(re.fullmatch("[ -~]+", mnemonics.resolved(tag, f"{{{n}}}", plain)) for n in named):
        return mnemonics.resolved(tag, text, log).encode("latin-1")
    text = mnemonics.resolved(tag, resolve_references(charset.decode(data)), log)
    if UNDECODABLE.search(text):
        raise RecordError(f"field {tag} has mnemonics among bytes that are not {charset.name}")
    return charset.encode(text, [])
