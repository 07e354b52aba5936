"""What every container offers, and what their readers share."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator

from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.files.charsets.base import Charset
from crosswalk.files.charsets.standard import UTF8
from crosswalk.findings import Log
from crosswalk.marc.damage import mended
from crosswalk.marc.record import LEADER_LENGTH, Record, is_control

MAX_RECORD_BYTES = 16 * 1024 * 1024
BOM = b"\xef\xbb\xbf"
_BLANK_LEADER = "00000nam  2200000   450 "


class Container(ABC):
    """A way of laying records out in a file.

    `split` is cheap and never loses a byte of a record, so that a damaged one can be rejected
    alone and as it was. `parse` does the real work, and can run in another process.
    """

    name: str
    ending: str
    unicode = False
    """Whether its syntax is made of characters, so that it is decoded before it is parsed."""
    separator = b""

    @abstractmethod
    def split(self, blocks: Iterable[bytes]) -> Iterator[bytes]:
        """The bytes of each record."""

    @abstractmethod
    def parse(self, frame: bytes, log: Log, charset: Charset = UTF8) -> Record:
        """The record, still in its set. Raises RecordError if its meaning is not clear.

        Text must pass through `checked`, since a separator in it would split the field.
        """

    @abstractmethod
    def write(self, record: Record, number: int, log: Log) -> bytes:
        """Raises RecordError if the container cannot hold the record."""

    def number(self, frame: bytes) -> int | None:
        """The number that the container gives a record, if it gives one."""
        return None

    def is_cut_short(self, start: bytes, end: bytes) -> bool:
        """Whether a file that starts and ends so lacks its close. Only XML and JSON have one."""
        return False

    def for_detection(self, frame: bytes) -> bytes:
        """The record with ISO 2709's delimiter, so that a subfield code is not read as a letter."""
        return frame

    def opening(self, leader: str) -> bytes:
        """What starts a file whose first record has this leader."""
        return b""

    def closing(self) -> bytes:
        return b""


def check_size(size: int) -> None:
    if size > MAX_RECORD_BYTES:
        raise CrosswalkError(
            f"no record ends within {MAX_RECORD_BYTES >> 20} MB, which is the limit. "
            "The file is damaged, or is not in the format it was taken for"
        )


def sound_leader(leader: str | None, log: Log) -> str:
    if leader is None:
        log.add("structure-repaired", "The record has no leader, so a blank one was supplied")
        return _BLANK_LEADER
    if len(leader) == LEADER_LENGTH and leader.isascii() and leader.isprintable():
        return leader
    trimmed = leader.strip("\r\n\t")
    if len(trimmed) > LEADER_LENGTH:
        trimmed = trimmed.strip()
    if len(trimmed) > LEADER_LENGTH:
        raise RecordError(f"its leader has {len(trimmed)} characters instead of {LEADER_LENGTH}")
    log.add(
        "structure-repaired",
        f"The leader {leader!a} is short or garbled, and was filled with blanks",
    )
    return "".join(each if " " <= each <= "~" else " " for each in trimmed).ljust(LEADER_LENGTH)


def sound_tag(written: str, log: Log) -> str:
    tag = written.strip()
    if tag.isdecimal():
        tag = tag.zfill(3)
    if len(tag) != 3 or not tag.isascii() or not tag.isalnum():
        raise RecordError(f"{tag[:20]!a} is not a tag")
    if tag != written:
        log.add("field-damaged", f"The tag {written!a} was read as {tag}. Check the field", tag)
    return tag


def sound_indicator(value: str | None, tag: str, log: Log) -> str:
    """One beyond ASCII is left for the decoder, as in any container."""
    if value is not None and len(value) == 1:
        return value
    if value and len(value.strip()) > 1:
        raise RecordError(f"field {tag} has {value[:20]!a} for an indicator")
    log.add("field-damaged", "An indicator is missing or padded, and was filled in", tag)
    return (value or "").strip() or " "


def checked(tag: str, text: str) -> str:
    """A value from a text container, which must not hold ISO 2709's separators."""
    if "\x1d" in text or "\x1e" in text or "\x1f" in text:
        raise RecordError(f"field {tag} holds an ISO 2709 separator in its text")
    return text


def is_bare(tag: str, data: bytes) -> bool:
    """Whether a field is written without indicators. Aleph's FMT is, like a control field."""
    return b"\x1f" not in data and (is_control(tag) or not tag.isdecimal())


def with_two_indicators(record: Record, log: Log) -> Record:
    """ISO 2709 can carry a damaged field as it is. The other containers need it mended."""
    changes = {}
    for at, data in enumerate(record.data):
        if (data[2:3] != b"\x1f" or b"\x1f" in data[:2]) and not is_bare(record.tags[at], data):
            field = record.field(at)
            if len(field.indicators) != 2 or not field.indicators.isascii():
                changes[at] = [mended(field)[0].raw]
                log.add(
                    "field-damaged",
                    "The field was given two indicators and whole subfields, as the output needs",
                    field.tag,
                )
    return record.replaced(changes) if changes else record
