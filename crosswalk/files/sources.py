"""An input: one export, or an archive of them, from a file or a stream."""

import hashlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property

from crosswalk.errors import CrosswalkError
from crosswalk.files import archives
from crosswalk.files.exports import Export, NoRecordsError
from crosswalk.files.options import Options, Place
from crosswalk.files.stored import Stored, name_of
from crosswalk.findings import Finding, finding
from crosswalk.marc.notation import printable


class Frame(bytes):
    """A record's bytes, from an archive whose exports may each have their own container and set."""

    export: int


def export_of(frame: bytes) -> int:
    """Which of a source's exports the record is from."""
    return frame.export if isinstance(frame, Frame) else 0


class Source:
    """The records of an archive are numbered right through it, as if it were one file."""

    def __init__(self, place: Place, options: Options, files: ExitStack) -> None:
        self.name = _shown(name_of(place, "standard input"))
        self.findings: list[Finding] = []
        self.exports: list[Export] = []
        with _naming(self.name):
            self._stored = Stored(place, files)
            self.size = self._stored.size
            self.packing, members = archives.members(self._stored.open, self.size)
        self.compressed = bool(self.packing)
        for member in members:
            self._add(member, options)
        if not self.exports:
            raise CrosswalkError(f"{self.name}: this {self.packing} archive holds no MARC file")
        self.container = self.exports[0].container

    @property
    def encoding(self) -> str:
        """What the records are read as."""
        return " and ".join(dict.fromkeys(name for each in self.exports for name in each.encodings))

    @property
    def position(self) -> int:
        return self._stored.position

    @cached_property
    def checksum(self) -> str:
        """SHA-256 of the bytes as they are stored, in hexadecimal."""
        position = self.position
        with _naming(self.name), self._stored.open() as file:
            digest = hashlib.file_digest(file, "sha256")
        self._stored.position = position
        return digest.hexdigest()

    def frames(self) -> Iterator[bytes]:
        for at, export in enumerate(self.exports):
            with _naming(self._name_of(export.name)):
                frames = export.frames()
                yield from (_marked(frame, at) for frame in frames) if at else frames

    def as_it_came(self, frame: bytes) -> bytes:
        wide = self.exports[export_of(frame)].wide
        return frame.decode(errors="replace").encode(wide) if wide else frame

    def _add(self, member: archives.Member, options: Options) -> None:
        name = self._name_of(member.name)
        with _naming(name):
            try:
                self.exports.append(Export(member, options))
                findings = self.exports[-1].findings
            except NoRecordsError:
                if not member.name:
                    raise
                message = (
                    "This file of the archive holds no MARC records, so it was skipped. "
                    "If it should hold some, unpack it and inspect it"
                )
                findings = [finding("file-skipped", message)]
        self.findings += [each._replace(file=name) for each in findings]

    def _name_of(self, member: str) -> str:
        return f"{self.name}/{_shown(member)}" if member else self.name


def _shown(name: str) -> str:
    return printable(name.encode(errors="replace").decode())


def _marked(data: bytes, export: int) -> Frame:
    frame = Frame(data)
    frame.export = export
    return frame


@contextmanager
def _naming(name: str) -> Iterator[None]:
    try:
        yield
    except CrosswalkError as error:
        raise CrosswalkError(f"{name}: {error}") from None
    except UnicodeDecodeError as error:
        raise CrosswalkError(f"{name}: the {error.encoding} text is damaged or cut short") from None
    except OSError as error:
        raise CrosswalkError(f"{name}: {error.strerror or f'cannot be read ({error})'}") from None
