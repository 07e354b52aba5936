"""Reading ISO 2709 records whose lengths, directory or surroundings are not as they should be."""

import re

from crosswalk.errors import RecordError
from crosswalk.files.charsets.base import high_bytes
from crosswalk.files.containers.base import BOM, sound_leader
from crosswalk.findings import Log
from crosswalk.marc.record import LEADER_LENGTH, Record

PADDING = b"\x00\t\n\r\x1a\x1d\x1e \xff" + BOM

LEADER = re.compile(rb"[\d ]{5}[ -~]{5}22[\d ]{5}[ -~]{3}45[ -~]{2}")
_RECORD_START = re.compile(rb"\d{5}[ a-z][ -~]{4}22\d{5}[ -~]{3}45[ -~]{2}\w{3}\d{9}")
_ENTRY = re.compile(rb"([ -~]{3})(\d{4})(\d{5})")
_SHORTEST_LEADER = 17
_LONGEST_JUNK = 200


def regroup(held: bytes, frame: bytes) -> list[bytes]:
    """The records in two pieces of a file, the second of which does not match its own length."""
    if not held.strip(PADDING):
        return _cut(held + frame)
    core = frame.strip(PADDING)
    junk = len(core) < _LONGEST_JUNK and not core[:1].isdigit() and b"\x1e" not in frame[1:]
    stated = held[:5]
    remainder = (
        stated.isdigit() and len(held) + len(frame) <= int(stated) and not LEADER.match(core)
    )
    if not core or junk or remainder:
        return [held + frame]
    return [held, *_cut(frame)]


def _cut(frame: bytes) -> list[bytes]:
    """A record that lost its end runs into the next one."""
    starts = [0]
    for found in _RECORD_START.finditer(frame):
        before = frame[starts[-1] : found.start()].strip(PADDING)
        if (
            (before[:1].isdigit() and len(before) > 1)
            or b"\x1e" in before
            or len(before) >= _LONGEST_JUNK
        ):
            starts.append(found.start())
    return [frame[start:end] for start, end in zip(starts, [*starts[1:], None], strict=True)]


def recover(frame: bytes, log: Log) -> Record:
    core, terminator, after = frame.lstrip(PADDING.replace(b" ", b"")).partition(b"\x1d")
    before = frame[: len(frame) - len(core + terminator + after)]
    if b"\x1e" in after.strip(PADDING) or b"\x1f" in after or after.startswith(b"\x1e\x1d"):
        raise RecordError("a record terminator stands inside it")
    if not terminator:
        core = core.rstrip(b"\x00\r\n\x1a")
    head, found, body = core.partition(b"\x1e")
    if not found:
        raise RecordError("it is cut short, or is not a record: it has no directory")
    faults = [] if terminator else ["the record terminator is missing"]
    if body and not body.endswith(b"\x1e"):
        body += b"\x1e"
        faults.append("the last field has no terminator")
        whole = False
    else:
        whole = True
    front, record = _by_directory(head, body, log) or _by_terminators(head, body, whole, faults)
    leader = front[-LEADER_LENGTH:]
    if stray := before + front[:-LEADER_LENGTH] + after:
        log.add(
            "stray-bytes",
            f"{len(stray)} stray bytes beside the record were skipped: {stray[:30]!r}",
        )
    length = len(leader) + len(head) - len(front) + len(body) + 2
    if leader[:5] != b"%05d" % length:
        faults.append("the record length is wrong")
    if leader[10:17] != b"22%05d" % (length - len(body) - 1):
        faults.append("the base address or the code lengths are wrong")
    if faults:
        log.add(
            "structure-repaired",
            f"The record was read by its terminators, since {'; '.join(faults)}",
        )
    return record._replace(leader=sound_leader(leader.decode("latin-1"), log))


def _holds_leader(front: bytes) -> bool:
    """Whether what precedes the directory is a leader, perhaps short or after stray bytes."""
    if len(front) > LEADER_LENGTH:
        return not front[:-LEADER_LENGTH].strip() or bool(LEADER.fullmatch(front[-LEADER_LENGTH:]))
    return len(front) >= _SHORTEST_LEADER


def _by_directory(head: bytes, body: bytes, log: Log) -> tuple[bytes, Record] | None:
    """Trust the directory if its entries account for every byte, in whatever order."""
    entries: list[tuple[int, int, str]] = []
    covered, end = 0, len(head)
    while covered < len(body) and (found := _ENTRY.fullmatch(head, max(end - 12, 0), end)):
        entries.append((int(found[3]), int(found[2]), found[1].decode()))
        covered, end = covered + int(found[2]), end - 12
    entries.reverse()
    position = 0
    for offset, length, _ in sorted(entries):
        if (
            offset != position
            or not length
            or body[offset + length - 1 : offset + length] != b"\x1e"
        ):
            return None
        position += length
    if position != len(body) or not _holds_leader(head[:end]):
        return None
    data = []
    for offset, length, tag in entries:
        field = body[offset : offset + length - 1]
        if b"\x1e" in field:
            log.add("stray-bytes", "A field terminator inside the field was removed", tag)
        data.append(field.replace(b"\x1e", b""))
    offsets = [offset for offset, _, _ in entries]
    storage = None if offsets == sorted(offsets) else offsets
    return head[:end], Record("", [tag for _, _, tag in entries], data, storage)


def _by_terminators(
    head: bytes, body: bytes, whole: bool, faults: list[str]
) -> tuple[bytes, Record]:
    """Trust the terminators if there is an entry for each field, of about its length."""
    data = body.split(b"\x1e")[:-1]
    entries: list[tuple[int, int, str]] = []
    end, offset = len(head), len(body)
    for field in reversed(data):
        offset -= len(field) + 1
        # Some writers let the numbers of an over-long record spill out of their columns.
        numbers = b"%04d%05d" % (len(field) + 1, offset)
        if len(numbers) > 9 and head.endswith(numbers, 0, end):
            end -= len(numbers) + 3
            entries.append((offset, len(field) + 1, head[end : end + 3].decode("latin-1")))
        elif found := _ENTRY.fullmatch(head, max(end - 12, 0), end):
            end -= 12
            entries.append((int(found[3]), int(found[2]), found[1].decode()))
        else:
            break
    if len(entries) != len(data) or not _holds_leader(head[:end]):
        raise RecordError(
            f"its directory does not match its {len(data)} fields: it is cut short or garbled"
        )
    entries.reverse()
    tags = [tag for _, _, tag in entries]
    unlike = [
        at
        for at, ((_, length, _), field) in enumerate(zip(entries, data, strict=True))
        if not _is_near(length, field)
    ]
    cut = not whole and entries[-1][1] > len(data[-1]) + 1
    if len(unlike) > 1 or cut or not "".join(tags).isascii():
        raise RecordError(
            "its fields are not of the lengths in its directory: it is cut short or garbled"
        )
    faults.append(
        "the directory's lengths are wrong" + "".join(f" (check field {tags[at]})" for at in unlike)
    )
    return head[:end], Record("", tags, data)


def _is_near(stated: int, field: bytes) -> bool:
    """Off by one, counted in characters, counted before transcoding, or given up on."""
    length, high = len(field) + 1, high_bytes(field)
    return (
        length - high - 1 <= stated <= length + 1 or stated in (0, length + high) or length > 9_999
    )
