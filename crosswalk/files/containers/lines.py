"""What the containers with a field a line have in common."""

import re
from abc import abstractmethod
from collections.abc import Iterable, Iterator

from crosswalk.errors import RecordError
from crosswalk.files.charsets.base import Charset
from crosswalk.files.charsets.standard import UTF8
from crosswalk.files.containers.base import BOM, Container, check_size, sound_leader
from crosswalk.findings import Log
from crosswalk.marc.record import LEADER_LENGTH, RawField, Record

LEADER_TAGS = ("LDR", "000")

_NAMED = {
    b"$": b"{dollar}",
    b"{": b"{lcub}",
    b"}": b"{rcub}",
    b"\\": b"{bsol}",
    b"^": b"{5E}",
    b"\n": b"{0A}",
    b"\r": b"{0D}",
    "\xa0".encode(): b"{nbsp}",
}
_CHARACTERS = {name: character for character, name in _NAMED.items() if character.isascii()}
_NAME = re.compile(b"|".join(map(re.escape, _CHARACTERS)))
_DELIMITER = re.compile(rb"\$\$?(?=[0-9a-z])")
_LIKE_A_LEADER = re.compile(rb"[^$]{17,}")
_NOTHING = b" \t\r\n\x1a\x00"


def escaped(data: bytes, special: re.Pattern[bytes]) -> bytes:
    """With MarcEdit's names for the characters that would be taken for syntax."""
    return special.sub(lambda found: _NAMED[found[0]], data)


def unescaped(data: bytes) -> bytes:
    return _NAME.sub(lambda found: _CHARACTERS[found[0]], data) if b"{" in data else data


def special(syntax: bytes) -> re.Pattern[bytes]:
    """A container's own syntax, line ends, and a brace that would be read as a name."""
    return re.compile(syntax + rb"|[\r\n]|\{(?=\w+\})")


class LineContainer(Container):
    def split(self, blocks: Iterable[bytes]) -> Iterator[bytes]:
        lines: list[bytes] = []
        tags: list[str] = []
        size, gap = 0, False
        for line in _lines(blocks):
            if not line.strip(_NOTHING):
                gap = True
                if not tags:
                    continue
            elif not self._is_comment(line):
                tag = self._tag(line)
                if tags and self._starts_record(line, tag, lines[0], tags, gap):
                    yield b"".join(lines)
                    lines, tags, size = [], [], 0
                tags.append(tag)
                gap = False
            lines.append(line)
            size += len(line)
            check_size(size)
        if tags:
            yield b"".join(lines)

    def _starts_record(
        self, line: bytes, tag: str, first: bytes, tags: list[str], gap: bool
    ) -> bool:
        # Blank lines alone do not end a record: some files have one after every line.
        leaderless = tags[0] not in LEADER_TAGS
        if tag == "000" and tags[0] == "LDR":  # it is a field, unless two files were joined
            return gap and len(tags) > 1 and bool(_LIKE_A_LEADER.fullmatch(line))
        return tag in LEADER_TAGS or (
            gap and "" < tag < tags[-1] < "A" and (tag == "001" or leaderless)
        )

    def for_detection(self, frame: bytes) -> bytes:
        return _DELIMITER.sub(b"\x1f", frame)

    def parse(self, frame: bytes, log: Log, charset: Charset = UTF8) -> Record:
        if b"\x1d" in frame or b"\x1e" in frame or b"\x1f" in frame:
            raise RecordError("it holds an ISO 2709 separator in its text")
        leader, fields = None, []
        for line in self._unpadded(list(filter(None, self._whole_lines(frame, log))), log):
            field = self._field(line)
            if field is None:
                raise RecordError(
                    f"a line of it is not a field: {line[:40].decode(errors='replace')!r}"
                )
            if field[0] in LEADER_TAGS and leader is None:
                leader = unescaped(field[1]).decode("latin-1")
            else:
                fields.append(field)
        return self._unescaped(Record.of(sound_leader(leader, log), fields), charset, log)

    def _unpadded(self, lines: list[bytes], log: Log) -> list[bytes]:
        """Spaces can be data. Those that end every line, and overfill the leader, are not."""
        if not all(line.endswith((b" ", b"\t")) for line in lines):
            return lines
        fields = filter(None, map(self._field, lines))
        leader = next((text for tag, text in fields if tag in LEADER_TAGS), b"")
        padding = leader[LEADER_LENGTH:]
        if not padding.isspace() or not all(line.endswith(padding) for line in lines):
            return lines
        log.add("stray-bytes", "The spaces that end every line of the record were skipped")
        return [line.removesuffix(padding) for line in lines]

    def _is_comment(self, line: bytes) -> bool:
        return False

    def _whole_lines(self, frame: bytes, log: Log) -> Iterator[bytes]:
        """A blank line is empty."""
        for line in frame.splitlines():
            yield line.removeprefix(BOM).rstrip(b"\x1a") if line.strip(_NOTHING) else b""

    def _unescaped(self, record: Record, charset: Charset, log: Log) -> Record:
        return record._replace(data=list(map(unescaped, record.data)))

    def _tag(self, line: bytes) -> str:
        field = self._field(line.rstrip(b"\r\n"))
        return field[0] if field else ""

    @abstractmethod
    def _field(self, line: bytes) -> RawField | None:
        """The field on a line, with its names for special characters still in it."""


def _lines(blocks: Iterable[bytes]) -> Iterator[bytes]:
    pending = b""
    for block in blocks:
        *lines, pending = (pending + block).splitlines(keepends=True)
        check_size(len(pending))
        yield from (line.removeprefix(BOM) for line in lines)
    yield pending.removeprefix(BOM)
