"""One file of records, recognised for what it is: its container and its character set."""

import codecs
import re
from collections import Counter, deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from crosswalk.errors import CrosswalkError, RecordError
from crosswalk.files import charsets, containers, flavour
from crosswalk.files.archives import Member
from crosswalk.files.charsets import detection
from crosswalk.files.charsets.base import Charset
from crosswalk.files.charsets.standard import UTF8
from crosswalk.files.containers.base import Container
from crosswalk.files.options import Options
from crosswalk.findings import Finding, Log, finding
from crosswalk.marc.notation import printable
from crosswalk.marc.record import DELIMITER

_BLOCK = 1 << 18
_RECORDS_ASKED = 20
_CUT_SHORT = "The file ends before it is closed, so records may be missing. Export it again"
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)""")
_WIDE = [
    (re.compile(rb"\xff\xfe\0\0|[^\0]\0\0\0[^\0]\0\0\0"), "utf-32-le"),
    (re.compile(rb"\0\0\xfe\xff|\0\0\0[^\0]\0\0\0[^\0]"), "utf-32-be"),
    (re.compile(rb"\xff\xfe|([^\0]\0){3}"), "utf-16-le"),
    (re.compile(rb"\xfe\xff|(\0[^\0]){3}"), "utf-16-be"),
]


class NoRecordsError(CrosswalkError):
    """In an archive, such a file is skipped."""


class Export:
    """The file is read once to learn its character set, and again for its records."""

    def __init__(self, member: Member, options: Options) -> None:
        self.name, self._opened = member
        self.findings: list[Finding] = []
        self.sound = False
        """Whether all of it is known to be UTF-8."""
        self.wide = ""
        start = next(self._blocks(), b"")
        if wide := next((name for pattern, name in _WIDE if pattern.match(start)), ""):
            self.wide = wide
            try:
                start = next(self._blocks(), b"")
            except UnicodeDecodeError:
                if not self.name:
                    raise
                raise NoRecordsError from None  # many a picture starts as UTF-16 might
        self.container = self._container(start, options.input_format)
        evidence = detection.Evidence()
        self.charset = self._charset(start, options.encoding, evidence)
        self.utf8_fields = evidence.utf8_fields
        """Whether UTF-8 and legacy text meet within a record."""
        self.encodings = [self.wide or self.charset.name]
        """What the records are read as."""
        if self.charset is not UTF8 and evidence.utf8:
            self.encodings = [*self.encodings * bool(evidence.samples), UTF8.name]
        if self.container.unicode and self.container.is_cut_short(start, self._end()):
            self.findings.append(finding("file-cut-short", _CUT_SHORT))

    def frames(self) -> Iterator[bytes]:
        return self.container.split(self._blocks())

    def _raw_blocks(self) -> Iterator[bytes]:
        with self._opened() as file:
            while block := file.read(_BLOCK):
                yield block

    def _blocks(self) -> Iterator[bytes]:
        if not self.wide:
            return self._raw_blocks()
        return (text.encode() for text in codecs.iterdecode(self._raw_blocks(), self.wide))

    def _container(self, start: bytes, name: str | None) -> Container:
        if not start.removeprefix(codecs.BOM_UTF8).strip(b" \t\r\n\x1a"):
            raise NoRecordsError("the file is empty")
        container = containers.by_name(name) if name else containers.by_content(start)
        if container is None:
            raise NoRecordsError(
                f"this is not a MARC file: it is not {containers.IN_WORDS}. "
                "If it is one of them, name it with --input-format"
            )
        if next(container.split(self._blocks()), None) is None:
            raise NoRecordsError("the file holds no MARC records")
        return container

    def _charset(self, start: bytes, name: str | None, evidence: detection.Evidence) -> Charset:
        if self.wide:
            return UTF8
        named = charsets.lookup(name) if name else None
        if named in (None, UTF8):
            self.sound = detection.is_plain_utf8(self._blocks(), escapes=not self.container.unicode)
        if self.sound or named is UTF8:
            return UTF8
        for frame in self.frames():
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
        if verdict.odd_words or verdict.close:
            self.findings.append(finding("encoding-doubtful", _doubt(verdict)))
        return charsets.lookup(verdict.name)

    def _end(self) -> bytes:
        return b"".join(deque(self._blocks(), maxlen=2))

    def _declared(self) -> str:
        claims: Counter[str] = Counter()
        for frame in islice(self.frames(), _RECORDS_ASKED):
            with suppress(RecordError):
                claims[flavour.declared_charset(self.container.parse(frame, Log()))] += 1
        return max(claims, key=claims.__getitem__, default="")


def _named(name: str) -> Charset:
    """XML that says UTF-16 and is not has been converted since."""
    is_utf8 = name.lower().replace("-", "") in ("utf16", "usascii", "ascii")
    return UTF8 if is_utf8 else charsets.lookup(name)


def _doubt(verdict: detection.Verdict) -> str:
    if verdict.close:
        (_, text), (other, other_text) = verdict.close
        return (
            f"The file was read as {verdict.name} ({_shown(text)}), but it could be {other} "
            f"({_shown(other_text)}). If the second is right, pass --encoding {other}"
        )
    return (
        f"Read as {verdict.name}, some words look odd: {_shown(', '.join(verdict.odd_words[:5]))}. "
        "Check them, or pass --encoding"
    )


def _choices(error: detection.UndecidedError) -> str:
    lines = [f"  --encoding {name:14} {_shown(text)}" for name, text in error.readings]
    return "\n".join([f"{error}. Pass the one that reads correctly, or name another:", *lines])


def _shown(text: str) -> str:
    return printable(text.replace(DELIMITER, "$"))
