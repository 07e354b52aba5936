"""ISO 2709, the exchange format. A record is sound if we would have written it the same way."""

from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import product

from crosswalk.errors import RecordError
from crosswalk.files.charsets.base import Charset
from crosswalk.files.charsets.standard import UTF8
from crosswalk.files.containers import iso2709_recovery as recovery
from crosswalk.files.containers.base import Container, check_size
from crosswalk.findings import Log
from crosswalk.marc.record import LEADER_LENGTH, Record

MAX_FIELD = 9_999
MAX_RECORD = 99_999
_ADVICE = "Write XML instead (an output name that ends in .xml)"


@cache
def _numerals(width: int) -> list[str]:
    """Every number that fits the width. Looking one up is quicker than formatting it."""
    return list(map("".join, product("0123456789", repeat=width)))


@lru_cache(maxsize=1_000)
def _tags(*columns: str) -> list[str]:
    """From a directory's first three columns, which many records share. Empty if one is garbled."""
    return [*map("".join, zip(*columns, strict=False))] if "".join(columns).isprintable() else []


def _directory(tags: list[str], data: list[bytes]) -> str:
    """Raises IndexError if a length or an offset does not fit."""
    four, five = _numerals(4), _numerals(5)
    entries, at, offset = tags * 3, 0, 0
    entries[::3] = tags
    for field in data:
        length = len(field) + 1
        entries[at + 1], entries[at + 2] = four[length], five[offset]
        at, offset = at + 3, offset + length
    return "".join(entries)


class Iso2709(Container):
    name = "iso2709"
    ending = ".mrc"

    def split(self, blocks: Iterable[bytes]) -> Iterator[bytes]:
        pending = held = b""  # a record is held until it is known that no stray bytes follow it
        for block in blocks:
            *frames, pending = (pending + block).split(b"\x1d")
            check_size(len(pending) + len(held))
            for frame in frames:
                frame += b"\x1d"
                if frame.startswith(b"%05d" % len(frame)) and len(held) > LEADER_LENGTH:
                    yield held
                    held = frame
                else:
                    *done, held = recovery.regroup(held, frame)
                    yield from done
        yield from (
            frame for frame in recovery.regroup(held, pending) if frame.strip(recovery.PADDING)
        )

    def parse(self, frame: bytes, log: Log, charset: Charset = UTF8) -> Record:
        data = frame.split(b"\x1e")
        if len(data) > 3 and data[-1] == b"\x1d" and data[0].isascii():
            head = data[0].decode()
            leader, directory, data = head[:LEADER_LENGTH], head[LEADER_LENGTH:], data[1:-1]
            tags = _tags(directory[::12], directory[1::12], directory[2::12]).copy()
            five = _numerals(5)
            try:
                if (
                    len(tags) == len(data)
                    and directory == _directory(tags, data)
                    and head[:5] == five[len(frame)]
                    and head[10:17] == "22" + five[len(head) + 1]
                    and leader.isprintable()
                    and frame.index(0x1D) == len(frame) - 1
                ):
                    return Record(leader, tags, data)
            except IndexError:
                pass
        return recovery.recover(frame, log)

    def write(self, record: Record, number: int, log: Log) -> bytes:
        leader, tags, data, storage = record
        five = _numerals(5)
        try:
            if storage:
                directory, data = _stored_apart(record, storage)
            else:
                directory = _directory(tags, data)
            body = b"\x1e".join([b"", *data, b"\x1d"])
            base = LEADER_LENGTH + len(directory)
            head = f"{five[base + len(body)]}{leader[5:10]}22{five[base + 1]}{leader[17:]}"
        except IndexError:
            raise RecordError(_too_long(record)) from None
        return (head + directory).encode() + body


def _stored_apart(record: Record, storage: list[int]) -> tuple[str, list[bytes]]:
    order = sorted(range(len(storage)), key=storage.__getitem__)
    data = [record.data[at] for at in order]
    stored = _directory([record.tags[at] for at in order], data)
    entries = {at: stored[12 * rank : 12 * rank + 12] for rank, at in enumerate(order)}
    return "".join(entries[at] for at in sorted(entries)), data


def _too_long(record: Record) -> str:
    for tag, data in record.raw_fields:
        if len(data) >= MAX_FIELD:
            return (
                f"field {tag} has {len(data) + 1:,} bytes, and ISO 2709 holds {MAX_FIELD:,}. "
                f"{_ADVICE}"
            )
    size = LEADER_LENGTH + 2 + sum(len(data) + 13 for data in record.data)
    return f"it has {size:,} bytes, and ISO 2709 holds {MAX_RECORD:,}. {_ADVICE}"
