"""Our records as pymarc's, and back. pymarc is slow to import, so this module is loaded late."""

from typing import Any, NamedTuple

import pymarc

from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.files.containers.base import (
    checked,
    is_bare,
    sound_leader,
    sound_tag,
    with_two_indicators,
)
from crosswalk.findings import Log
from crosswalk.marc.record import DELIMITER, Field, RawField, Record, is_control


class Origin(NamedTuple):
    """What a writer may need to know of the file that a record came from."""

    is_unicode: bool = False
    number: int | None = None


class _Record(pymarc.Record):
    """It remembers what pymarc cannot hold: damaged fields, and the order in which fields lay."""

    origin: Origin
    damaged: dict[RawField, bytes]
    """By what pymarc was shown instead."""
    storage: tuple[list[str], list[int] | None]


def origin_of(record: pymarc.Record) -> Origin:
    return record.origin if isinstance(record, _Record) else Origin()


def to_pymarc(record: Record, origin: Origin, log: Log) -> pymarc.Record:
    result = _Record(force_utf8=True)
    result.leader = pymarc.Leader(record.leader)  # the constructor would make it MARC 21's
    sound = with_two_indicators(record, log)
    result.fields = list(map(field_to_pymarc, sound.raw_fields))
    result.origin, result.storage = origin, (record.tags, record.storage)
    result.damaged = {
        (tag, shown): data
        for tag, shown, data in zip(record.tags, sound.data, record.data, strict=True)
        if shown != data or (is_control(tag) and b"\x1f" in data)
    }
    return result


def field_to_pymarc(field: RawField) -> pymarc.Field:
    tag, data = field
    if is_control(tag) or is_bare(tag, data):
        control = pymarc.Field("001", data=data.decode())
        control.tag = tag  # pymarc would take Aleph's FMT for a data field
        return control
    _, indicators, subfields = Field.decode(tag, data)
    return pymarc.Field(
        tag,
        pymarc.Indicators(*indicators.ljust(2)[:2]),
        [pymarc.Subfield(*pair) for pair in subfields],
    )


def from_pymarc(record: object, log: Log) -> Record:
    if not isinstance(record, pymarc.Record):
        raise CrosswalkError(
            f"expected a pymarc.Record, not {type(record).__name__}. pymarc gives None for a "
            "record that it cannot read; crosswalk.read repairs it or says why not"
        )
    damaged = record.damaged if isinstance(record, _Record) else {}
    fields = [field_from_pymarc(field, log, damaged) for field in record.fields]
    result = Record.of(sound_leader(str(record.leader), log), fields)
    if isinstance(record, _Record) and record.storage[0] == result.tags:
        return result._replace(storage=record.storage[1])
    return result


def field_from_pymarc(
    field: object, log: Log, damaged: dict[RawField, bytes] | None = None
) -> RawField:
    if not isinstance(field, pymarc.Field):
        raise CrosswalkError(f"expected a pymarc.Field, not {type(field).__name__}")
    tag = sound_tag(field.tag, log)
    if field.is_control_field():
        parts = [_text(tag, field.data)]
    else:
        parts = [_text(tag, field.indicator1 or " ") + _text(tag, field.indicator2 or " ")]
        parts += [_text(tag, code) + _text(tag, value) for code, value in field.subfields]
    data = DELIMITER.join(parts).encode()
    if damaged and (tag, data) in damaged:
        return tag, damaged[tag, data]
    checked(tag, "".join(parts))
    return tag, data


def _text(tag: str, value: Any) -> str:
    """pymarc leaves bytes where it was told not to decode."""
    if not isinstance(value, str | bytes | None):
        raise RecordError(f"field {tag} holds {value!r}, which is not text")
    try:
        return (value if isinstance(value, bytes) else (value or "").encode()).decode()
    except UnicodeError:
        raise RecordError(
            f"field {tag} is not Unicode. Use crosswalk.read, which detects character sets"
        ) from None
