"""MARC-in-JSON: an array, a record a line, or records inside an envelope."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from crosswalk.errors import RecordError
from crosswalk.files.charsets.base import Charset
from crosswalk.files.charsets.standard import UTF8
from crosswalk.files.containers.base import (
    BOM,
    Container,
    check_size,
    checked,
    is_bare,
    sound_indicator,
    sound_leader,
    sound_tag,
)
from crosswalk.files.containers.json_envelope import Envelope, is_unclosed
from crosswalk.findings import Log
from crosswalk.marc.record import DELIMITER, Field, RawField, Record

_STRING = rb'"(?:[^"\\\n]|\\.){0,200}"'
# A quotation mark inside a string is escaped, so this occurs only where a record starts.
RECORD_START = re.compile(
    rb"\{\s*(?:"
    + _STRING
    + rb"\s*:\s*(?:"
    + _STRING
    + rb'|[\w.+-]+|\{[^{}]{0,200}\})\s*,\s*){0,8}?"(?:leader"\s*:|fields"\s*:\s*\[\s*[]{])'
    + rb'|\{(?<="\{)(?:\\[nrt]| )*\\"(?:leader|fields)\\"'  # a record packed as a string
)
# FOLIO keeps a record as it was loaded beside the record as it is.
_OLD_COPY = re.compile(rb'"rawRecord"\s*:\s*\{[^{}]*$')
_BETWEEN = b" \t\r\n,[]\x1a" + BOM
_REST_OF_LINE = re.compile(rb"[^][{}]*")
_DECODER = json.JSONDecoder(strict=False)


class MarcJson(Container):
    unicode = True

    def __init__(self, name: str) -> None:
        self.name = name
        self.ending = f".{name}"
        self._array = name == "json"
        self.separator = b",\n" if self._array else b""

    def split(self, blocks: Iterable[bytes]) -> Iterator[bytes]:
        envelope, pieces = Envelope(), _pieces(blocks)
        yield from envelope.strays(before := next(pieces))
        for piece in pieces:
            end = _end_of_record(piece)
            if end is None:
                yield from envelope.before_record()
                yield from _damaged(before := piece)
                continue
            if envelope.in_list and (rest := _REST_OF_LINE.match(piece, end)):
                end = rest.end()
            if not _OLD_COPY.search(before):
                yield from envelope.before_record()
                yield piece[:end]
            if before := piece[end:]:
                yield from envelope.strays(before)

    def is_cut_short(self, start: bytes, end: bytes) -> bool:
        """What lies between the first record's start and the last one's closes all it opens."""
        *others, last = _pieces([end])
        if not others:  # the last record, or what follows it, is longer than `end`
            return not last.rstrip(b" \t\r\n\x1a").endswith((b"]", b"}"))
        return is_unclosed(next(_pieces([start])) + last)

    def parse(self, frame: bytes, log: Log, charset: Charset = UTF8) -> Record:
        text = frame.decode(errors="surrogateescape").lstrip()
        try:
            value, end = _DECODER.raw_decode(text)
            if isinstance(value, str):
                value = _DECODER.decode(value)
        except ValueError as error:
            raise RecordError(f"it is not valid JSON ({error} of the record)") from None
        except RecursionError:
            raise RecordError("it nests more deeply than any record can") from None
        if rest := text[end:].strip(" \t\r\n,]}\x1a"):
            if "{" in rest:  # it may be what is left of a record
                raise RecordError(f"something other than a record follows it: {rest[:30]!a}")
            log.add("stray-bytes", f"What follows the record was skipped: {rest[:30]!a}")
        if not isinstance(value, dict) or not isinstance(value.get("fields"), list):
            raise RecordError('it has no list of "fields"')
        leader = value.get("leader")
        fields = [_field(*pair, log) for each in value["fields"] for pair in _pairs(each)]
        return Record.of(sound_leader(None if leader is None else _text(leader), log), fields)

    def write(self, record: Record, number: int, log: Log) -> bytes:
        fields = [
            {tag: data.decode() if is_bare(tag, data) else _data_field(Field.decode(tag, data))}
            for tag, data in record.raw_fields
        ]
        text = json.dumps(
            {"leader": record.leader, "fields": fields}, ensure_ascii=False, separators=(",", ":")
        )
        return text.encode() if self._array else text.encode() + b"\n"

    def opening(self, leader: str) -> bytes:
        return b"[\n" if self._array else b""

    def closing(self) -> bytes:
        return b"\n]\n" if self._array else b""


def _pieces(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """What precedes the first record, and then each stretch from a record's start to the next."""
    buffer, floor = b"", 0
    for block in blocks:
        searched = max(len(buffer) - 4000, floor)
        buffer += block
        start = 0
        for found in RECORD_START.finditer(buffer, searched):
            cut = found.start() - found[0].endswith(b'\\"')
            yield buffer[start:cut]
            start, floor = cut, found.end() - cut
        buffer = buffer[start:]
        check_size(len(buffer))
    yield buffer


def _end_of_record(piece: bytes) -> int | None:
    """None if it is not valid JSON."""
    line = piece.rstrip(b" \t\r\n,")
    alone = line.endswith(b"]}") and b"\n" not in line and line.count(b"{") == line.count(b"}")
    if alone and line.count(b"[") == line.count(b"]"):
        return len(line)
    try:
        return _DECODER.raw_decode(piece.decode("latin-1"))[1]
    except (ValueError, RecursionError):
        return None


def _damaged(piece: bytes) -> Iterator[bytes]:
    """If it is a whole line, the lines after it are not part of it."""
    first, *rest = piece.splitlines(keepends=True)
    if not first.rstrip(_BETWEEN).endswith(b"}") or first.count(b"{") != first.count(b"}"):
        yield piece
        return
    yield first
    yield from (line for line in rest if line.strip(_BETWEEN + b"}"))


def _data_field(field: Field) -> dict[str, object]:
    subfields = [{code: value} for code, value in field.subfields]
    return {"ind1": field.indicators[0], "ind2": field.indicators[1], "subfields": subfields}


def _pairs(value: Any) -> list[tuple[str, Any]]:
    if not isinstance(value, dict):
        raise RecordError("a field or subfield of it is not a JSON object")
    return list(value.items())


def _text(value: Any) -> str:
    if isinstance(value, dict | list):
        raise RecordError("it has a list or an object where text belongs")
    return "" if value is None else str(value)


def _field(tag: str, value: Any, log: Log) -> RawField:
    tag = sound_tag(tag, log)
    if isinstance(value, dict):
        subfields = value.get("subfields")
        if not isinstance(subfields, list):
            raise RecordError(f'field {tag} has no list of "subfields"')
        pairs = [(code, _text(text)) for each in subfields for code, text in _pairs(each)]
        if any(len(code) != 1 and code + text for code, text in pairs):
            raise RecordError(f"field {tag} has a subfield code that is not one character")
        indicators = (
            sound_indicator(_text(value.get(name)), tag, log) for name in ("ind1", "ind2")
        )
        parts = ["".join(indicators), *map("".join, pairs)]
    else:
        parts = [_text(value)]
    try:
        return tag, DELIMITER.join([checked(tag, part) for part in parts]).encode(
            errors="surrogateescape"
        )
    except UnicodeEncodeError:
        raise RecordError(f"field {tag} holds half of a surrogate pair") from None
