"""An input file: opened, unpacked, and recognised for what it is."""

import codecs
import gzip
import re
import shutil
import sys
import tempfile
import zlib
from collections import Counter, deque
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from itertools import islice
from pathlib import Path
from typing import IO

from crosswalk import charsets, containers
from crosswalk.charsets import detection
from crosswalk.charsets.base import Charset
from crosswalk.charsets.standard import UTF8
from crosswalk.containers.base import Container
from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.findings import Finding, Log, finding
from crosswalk.marc.notation import printable
from crosswalk.marc.record import DELIMITER
from crosswalk.pipeline.options import STANDARD_STREAM, Options
from crosswalk.records import flavour

_BLOCK = 1 << 18
_RECORDS_ASKED = 20
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)""")
_WIDE = [
    (re.compile(rb"\xff\xfe\0\0|[^\0]\0\0\0[^\0]\0\0\0"), "utf-32-le"),
    (re.compile(rb"\0\0\xfe\xff|\0\0\0[^\0]\0\0\0[^\0]"), "utf-32-be"),
    (re.compile(rb"\xff\xfe|([^\0]\0){3}"), "utf-16-le"),
    (re.compile(rb"\xfe\xff|(\0[^\0]){3}"), "utf-16-be"),
]


class Source:
    """The file is read once to learn its character set, and again for its records."""

    def __init__(self, path: str, options: Options, files: ExitStack) -> None:
        self.path = path
        self.name = (
            "standard input"
            if path == STANDARD_STREAM
            else printable(path.encode(errors="replace").decode())
        )
        self.findings: list[Finding] = []
        self.position = 0
        self.evidence = detection.Evidence()
        self.sound = False
        """Whether all of it is known to be UTF-8."""
        with self._naming_the_file():
            self._copy = _copy_of_a_pipe(path, files)
            with self._opened() as file:
                self.compressed = file.read(2) == b"\x1f\x8b"
                self.size = file.seek(0, 2)
            self._wide = ""
            start = next(self._blocks(), b"")
            self._wide = next((name for pattern, name in _WIDE if pattern.match(start)), "")
            start = next(self._blocks(), b"")
            self.container = self._container(start, options.input_format)
            self.charset = self._charset(start, options.encoding)
            if self.container.unicode:
                self._check_ending(start)

    @property
    def encoding(self) -> str:
        """What the records are read as."""
        if self._wide or self.charset is UTF8 or not self.evidence.utf8:
            return self._wide or self.charset.name
        return f"{self.charset.name} and {UTF8.name}" if self.evidence.samples else UTF8.name

    def frames(self) -> Iterator[bytes]:
        with self._naming_the_file():
            yield from self.container.split(self._blocks())

    def as_it_came(self, frame: bytes) -> bytes:
        return frame.decode(errors="replace").encode(self._wide) if self._wide else frame

    @contextmanager
    def _opened(self) -> Iterator[IO[bytes]]:
        """Only while it is read, since there may be thousands of inputs."""
        with nullcontext(self._copy) if self._copy else Path(self.path).open("rb") as file:
            file.seek(0)
            yield file

    def _raw_blocks(self) -> Iterator[bytes]:
        with self._opened() as file:
            stream = gzip.GzipFile(fileobj=file, mode="rb") if self.compressed else file
            while block := stream.read(_BLOCK):
                self.position = file.tell()
                yield block

    def _blocks(self) -> Iterator[bytes]:
        if not self._wide:
            return self._raw_blocks()
        return (text.encode() for text in codecs.iterdecode(self._raw_blocks(), self._wide))

    def _container(self, start: bytes, name: str | None) -> Container:
        if not start.removeprefix(codecs.BOM_UTF8).strip(b" \t\r\n\x1a"):
            raise CrosswalkError("the file is empty")
        container = containers.by_name(name) if name else containers.by_content(start)
        if container is None:
            raise CrosswalkError(
                "this is not a MARC file: it is not ISO 2709, MARCXML, MARC-in-JSON, "
                "MarcEdit text, Aleph sequential or line text. "
                "If it is one of them, name it with --input-format"
            )
        if next(container.split(self._blocks()), None) is None:
            raise CrosswalkError("the file holds no MARC records")
        return container

    def _charset(self, start: bytes, name: str | None) -> Charset:
        if self._wide:
            return UTF8
        named = charsets.lookup(name) if name else None
        if named in (None, UTF8):
            self.sound = detection.is_plain_utf8(self._blocks(), escapes=not self.container.unicode)
        if self.sound or named is UTF8:
            return UTF8
        evidence = self.evidence
        for frame in self.container.split(self._blocks()):
            evidence.add(self.container.for_detection(frame))
        if named:
            return named
        evidence.referenced = evidence.referenced and not self.container.unicode
        declared = _XML_ENCODING.match(start.removeprefix(codecs.BOM_UTF8))
        if declared and (charset := _named(declared[1].decode())) is not UTF8:
            return charset
        try:
            verdict = detection.decide(evidence, UTF8.name if declared else self._declared())
        except detection.UndecidedError as error:
            raise CrosswalkError(_choices(error)) from None
        if verdict.odd_words:
            words = ", ".join(verdict.odd_words[:5]).replace(DELIMITER, "$")
            message = (
                f"Read as {verdict.name}, some words look odd: {printable(words)}. "
                "Check them, or pass --encoding"
            )
            self.findings.append(finding("encoding-doubtful", message)._replace(file=self.name))
        return charsets.lookup(verdict.name)

    def _check_ending(self, start: bytes) -> None:
        if self.container.is_cut_short(start, b"".join(deque(self._blocks(), maxlen=2))):
            message = (
                "The file ends before it is closed, so records may be missing. Export it again"
            )
            self.findings.append(finding("file-cut-short", message)._replace(file=self.name))

    def _declared(self) -> str:
        claims: Counter[str] = Counter()
        for frame in islice(self.container.split(self._blocks()), _RECORDS_ASKED):
            with suppress(RecordError):
                claims[flavour.declared_charset(self.container.parse(frame, Log()))] += 1
        return max(claims, key=claims.__getitem__, default="")

    @contextmanager
    def _naming_the_file(self) -> Iterator[None]:
        try:
            yield
        except CrosswalkError as error:
            raise CrosswalkError(f"{self.name}: {error}") from None
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise CrosswalkError(
                f"{self.name}: the gzip data is damaged or cut short ({error})"
            ) from None
        except UnicodeDecodeError as error:
            raise CrosswalkError(
                f"{self.name}: the {error.encoding} text is damaged or cut short"
            ) from None
        except OSError as error:
            raise CrosswalkError(f"{self.name}: {error.strerror}") from None


def _copy_of_a_pipe(path: str, files: ExitStack) -> IO[bytes] | None:
    """A pipe can be read only once, so it is copied to disk."""
    if path != STANDARD_STREAM and Path(path).is_file():
        return None
    copy = files.enter_context(tempfile.TemporaryFile())  # noqa: SIM115 - `files` closes it
    with (
        nullcontext(sys.stdin.buffer) if path == STANDARD_STREAM else Path(path).open("rb") as pipe
    ):
        shutil.copyfileobj(pipe, copy)
    return copy


def _named(name: str) -> Charset:
    """XML that says UTF-16 and is not has been converted since."""
    return (
        UTF8
        if name.lower().replace("-", "") in ("utf16", "usascii", "ascii")
        else charsets.lookup(name)
    )


def _choices(error: detection.UndecidedError) -> str:
    lines = [
        f"  --encoding {name:14} {printable(text.replace(DELIMITER, '$'))}"
        for name, text in error.readings
    ]
    return "\n".join([f"{error}. Pass the one that reads correctly, or name another:", *lines])
