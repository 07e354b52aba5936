"""MarcEdit's .mrk text."""

import re

from crosswalk.containers.base import is_bare
from crosswalk.containers.lines import LineContainer, escaped, special, unescaped
from crosswalk.findings import Log
from crosswalk.marc.record import RawField, Record

LINE = re.compile(rb"[ \t]*=([0-9A-Za-z]{3})(?:  ?|\t|$)(.*)", re.DOTALL)

_IN_VALUES = special(rb"\$")
_IN_CODES = special(rb"[$\\]")
_MNEMONIC = re.compile(rb"\{(\w+)\}")
_ASCII_RUN = re.compile(rb"[\x00-\x7f]+")


class MarcEdit(LineContainer):
    name = "mrk"
    ending = ".mrk"

    def _field(self, line: bytes) -> RawField | None:
        found = LINE.fullmatch(line)
        if not found:
            return None
        tag, text = found[1].decode(), found[2]
        if is_bare(tag, text[2:3].replace(b"$", b"\x1f")):
            return tag, text.replace(b"\\", b" ")
        head, mark, rest = text.partition(b"$")
        return tag, (head[:2].replace(b"\\", b" ") + head[2:] + mark + rest).replace(b"$", b"\x1f")

    def _unescaped(self, record: Record) -> Record:
        """Names such as {acute} stand for MARC-8 bytes."""
        data = [_ASCII_RUN.sub(_from_marc8, each) if b"{" in each else each for each in record.data]
        leader = record.leader
        if data != record.data and leader.endswith("4500"):
            leader = leader[:9] + "a" + leader[10:]
        return super()._unescaped(record._replace(leader=leader, data=data))

    def write(self, record: Record, number: int, log: Log) -> bytes:
        lines = [b"=LDR  " + escaped(record.leader.encode(), _IN_CODES)]
        for tag, data in record.raw_fields:
            coded = len(data) if is_bare(tag, data) else 2
            text = escaped(data[:coded], _IN_CODES).replace(b" ", b"\\") + escaped(
                data[coded:], _IN_VALUES
            )
            lines.append(b"=%s  %s" % (tag.encode(), text.replace(b"\x1f", b"$")))
        return b"\r\n".join(lines) + b"\r\n\r\n"


def _from_marc8(run: re.Match[bytes]) -> bytes:
    from crosswalk.charsets import lookup
    from crosswalk.charsets.tables import sets

    names = sets().mnemonics
    data = _MNEMONIC.sub(
        lambda found: (
            bytes.fromhex(names[name]) if (name := found[1].decode()) in names else found[0]
        ),
        run[0],
    )
    if data == run[0]:
        return data
    return lookup("marc8").decode(unescaped(data)).encode(errors="replace")
