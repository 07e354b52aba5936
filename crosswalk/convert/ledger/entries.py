"""What the ledger keeps of one record, and the 035 that leads to it. See docs/originals.md."""

import re
from hashlib import blake2b

from msgspec import Struct, msgpack

from crosswalk.convert.records.conversion import Conversion
from crosswalk.marc.record import RawField, Record

TAG = "035"
PREFIX = b"(crosswalk)"
SOURCE_KEY_LENGTH = 20

_KEY = re.compile(rb"\x1f(?i:[az] *\(crosswalk\) *([0-9a-f]{20}-[0-9a-f]{8}))")

Row = tuple[str, bytes, bytes]
"""An entry as it is stored: its key, the source, and what was made of it."""


class Made(Struct, array_like=True, gc=False):
    """What a source became. With this, the way back needs no tables for an unedited field."""

    whole: bool
    leader: str
    changes: dict[int, list[RawField]]
    """The fields made from the source field at each position. Any other stayed as it was."""
    coded: list[int]
    """The positions of the source's coded fields."""
    shared: list[RawField]
    """The fields that no one source field made: coded data, and those supplied."""


_encode = msgpack.Encoder().encode
_read_source = msgpack.Decoder(Record).decode
_read_made = msgpack.Decoder(Made).decode


def row_for(conversion: Conversion) -> Row:
    source, result = conversion.source, conversion.result
    made = Made(conversion.made_by is not None, result.leader, conversion.changes, [], [])
    if conversion.made_by is not None:
        count = len(source.tags)
        made.coded = [at for at in range(count) if at not in conversion.changes]
        made.shared = [
            (result.tags[at], result.data[at])
            for at, maker in enumerate(conversion.made_by)
            if maker >= count
        ]
    first, second = _encode(source), _encode(made)
    # The first part names the source, which each rehearsal may convert in a way of its own.
    return f"{_digest(first)}-{blake2b(second, digest_size=4).hexdigest()}", first, second


def source_key(source: Record) -> str:
    return _digest(_encode(source))


def _digest(source: bytes) -> str:
    return blake2b(source, digest_size=SOURCE_KEY_LENGTH // 2).hexdigest()


def entry_of(source: bytes, made: bytes) -> tuple[Record, Made]:
    return _read_source(source), _read_made(made)


def marked(record: Record, key: str) -> Record:
    at = next((at for at, tag in enumerate(record.tags) if tag > TAG), len(record.tags))
    return record.inserted(at, [(TAG, b"  \x1fa" + PREFIX + key.encode())])


def marks(record: Record) -> dict[int, str]:
    """The keys that a record holds, by the positions of their fields."""
    found, at = {}, -1
    for _ in range(record.tags.count(TAG)):
        at = record.tags.index(TAG, at + 1)
        if key := _KEY.search(record.data[at]):
            found[at] = key[1].decode().lower()
    return found


def unmarked(record: Record, positions: dict[int, str]) -> Record:
    return record.replaced({at: [] for at in positions})
