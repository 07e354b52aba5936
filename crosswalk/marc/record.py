"""Records and fields, as small values."""

from collections.abc import Mapping, Sequence
from typing import Final, Literal, NamedTuple

Format = Literal["unimarc", "marc21"]
UNIMARC: Final = "unimarc"
MARC21: Final = "marc21"
FORMATS: Final[tuple[Format, Format]] = (UNIMARC, MARC21)
OTHER: Final[dict[Format, Format]] = {UNIMARC: MARC21, MARC21: UNIMARC}
FORMAT_NAMES: Final[dict[Format, str]] = {UNIMARC: "UNIMARC", MARC21: "MARC 21"}

DELIMITER: Final = "\x1f"
LEADER_LENGTH: Final = 24

Subfield = tuple[str, str]
"""A code and its value."""

RawField = tuple[str, bytes]
"""A tag and the field's bytes, without the terminator."""


def is_control(tag: str) -> bool:
    return tag.startswith("00")


def without_lengths(leader: str) -> str:
    """The part of a leader that says something about the record, and not about its bytes."""
    return leader[5:10] + leader[17:]


class Field(NamedTuple):
    """A decoded field.

    `indicators` is whatever stands before the first subfield: two characters in a sound data
    field, the whole value in a control field. So any field, however damaged, encodes back exactly.
    """

    tag: str
    indicators: str
    subfields: list[Subfield]

    @classmethod
    def parse(cls, tag: str, text: str) -> "Field":
        head, *parts = text.split(DELIMITER)
        return cls(tag, head, [(part[:1], part[1:]) for part in parts])

    @classmethod
    def decode(cls, tag: str, data: bytes) -> "Field":
        return cls.parse(tag, data.decode())

    @property
    def text(self) -> str:
        return DELIMITER.join([self.indicators, *map("".join, self.subfields)])

    @property
    def raw(self) -> RawField:
        return self.tag, self.text.encode()

    def values(self, code: str) -> list[str]:
        return [value for found, value in self.subfields if found == code]

    def first(self, code: str) -> str:
        for found, value in self.subfields:
            if found == code:
                return value
        return ""

    def with_subfields(self, subfields: list[Subfield]) -> "Field":
        return Field(self.tag, self.indicators, subfields)

    def with_subfield(self, position: int, code: str, value: str) -> "Field":
        subfields = self.subfields.copy()
        subfields[position] = code, value
        return self.with_subfields(subfields)

    def with_indicator(self, position: int, value: str) -> "Field":
        old = self.indicators
        return Field(self.tag, old[:position] + value + old[position + 1 :], self.subfields)

    def without(self, code: str) -> "Field":
        return self.with_subfields([pair for pair in self.subfields if pair[0] != code])


class Record(NamedTuple):
    """A record whose fields stay bytes until somebody needs their text.

    `tags` and `data` run in parallel. `storage` ranks the fields as they lay in an ISO 2709
    record, in the rare case that this differs from the directory's order.
    """

    leader: str
    tags: list[str]
    data: list[bytes]
    storage: list[int] | None = None

    @classmethod
    def of(cls, leader: str, fields: Sequence[RawField]) -> "Record":
        return cls(leader, [tag for tag, _ in fields], [data for _, data in fields])

    @property
    def raw_fields(self) -> list[RawField]:
        return list(zip(self.tags, self.data, strict=True))

    @property
    def identifier(self) -> str:
        return (self.find("001") or b"").decode(errors="replace").strip()

    def find(self, tag: str) -> bytes | None:
        return self.data[self.tags.index(tag)] if tag in self.tags else None

    def field(self, position: int) -> Field:
        return Field.decode(self.tags[position], self.data[position])

    def fields(self, tag: str) -> list[Field]:
        return [self.field(at) for at, found in enumerate(self.tags) if found == tag]

    def place_for(self, tag: str) -> int:
        """Where a new field goes: after the last one whose tag is not higher."""
        position = len(self.tags)
        while position and self.tags[position - 1] > tag:
            position -= 1
        return position

    def replaced(self, changes: Mapping[int, Sequence[RawField]]) -> "Record":
        """A copy in which each field at a given position gives way to any number of others."""
        tags, data = self.tags.copy(), self.data.copy()
        storage = self.storage and self.storage.copy()
        for at in sorted(changes, reverse=True):
            fields = changes[at]
            if len(fields) == 1:
                tags[at], data[at] = fields[0]
                continue
            tags[at : at + 1] = [tag for tag, _ in fields]
            data[at : at + 1] = [value for _, value in fields]
            if storage:
                storage[at : at + 1] = [storage[at]] * len(fields)
        return Record(self.leader, tags, data, storage)

    def inserted(self, at: int, fields: Sequence[RawField]) -> "Record":
        tags, data = self.tags.copy(), self.data.copy()
        for tag, value in reversed(fields):
            tags.insert(at, tag)
            data.insert(at, value)
        storage = self.storage and self.storage.copy()
        if storage:
            storage[at:at] = [max(storage)] * len(fields)
        return Record(self.leader, tags, data, storage)
