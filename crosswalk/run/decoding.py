"""From a record's bytes in a file to a record in UTF-8, with what was wrong on the way."""

import re
from bisect import bisect_left

from crosswalk.convert.subjects.recognition import Recogniser
from crosswalk.convert.way_back import originals
from crosswalk.errors import RecordError
from crosswalk.files import flavour
from crosswalk.files.charsets import detection, double, plausibility
from crosswalk.files.charsets.base import UNDECODABLE, Charset, high_bytes, resolve_references
from crosswalk.files.charsets.standard import UTF8
from crosswalk.files.containers.base import is_bare
from crosswalk.files.exports import Export
from crosswalk.files.options import Options
from crosswalk.files.sources import Source, export_of
from crosswalk.findings import Log, finding
from crosswalk.marc.damage import TYPED_BLANK, mended, with_plain_indicators
from crosswalk.marc.notation import printable, show, show_text
from crosswalk.marc.record import Field, Record
from crosswalk.run.normalising import normalised, recounted
from crosswalk.tables.tables import Tables

_ODD_START = re.compile(rb"\x1e(?![ 0-9a-z|][ 0-9a-z|]\x1f)")
_ODD_CODE = re.compile(rb"\x1f[^a-z0-9]")
_SOUND = re.compile(rb"[ 0-9|]{2}(?:\x1f[a-z0-9][^\x1f]*+)++")
_NON_SORT_ESCAPE = b"\x1bH"
_SHORT_TEXT = 12


class Decoder:
    def __init__(self, source: Source, options: Options, tables: Tables) -> None:
        recogniser = Recogniser(tables)
        self._decoders = [_ExportDecoder(each, options, recogniser) for each in source.exports]
        self.container = source.container
        """That of the record last decoded, since the files of an archive may differ."""

    def decode(self, frame: bytes, log: Log) -> tuple[Record, Record, Charset]:
        """The record in UTF-8, the record as it was, and the set that it was in."""
        decoder = self._decoders[export_of(frame)]
        self.container = decoder.container
        try:
            return decoder.decode(frame, log)
        except RecordError as error:
            if not decoder.member:
                raise
            raise RecordError(f"{error} (in {printable(decoder.member)})") from None


class _ExportDecoder:
    """Damage to a subject field is left for the task to report, since it is the one to mend it."""

    def __init__(self, export: Export, options: Options, recogniser: Recogniser) -> None:
        self.member = export.name.encode(errors="replace").decode()
        self.container = export.container
        self._charset = export.charset
        self._sound = export.sound
        self._utf8_fields = export.utf8_fields
        self._keeps_encoding, self._form = options.keep_encoding, options.normalize
        self._repairs = options.repair_double_encoding
        self._recogniser = recogniser

    def decode(self, frame: bytes, log: Log) -> tuple[Record, Record, Charset]:
        charset = UTF8 if self._charset is UTF8 else self._charset_of(frame)
        if self.container.unicode and charset is not UTF8:
            frame, charset = charset.decode(frame).encode(errors="surrogateescape"), UTF8
        record = raw = self.container.parse(frame, log, charset)
        if not self._sound:
            record = self._transcoded(raw, charset, log)
            if self._charset is not UTF8 and not self._keeps_encoding:
                record = flavour.declaring(record, UTF8)
        fields = b"\x1e".join([b"", *record.data[bisect_left(record.tags, "01") :]])
        if (
            _ODD_START.search(fields)
            or _ODD_CODE.search(fields)
            or not "".join(record.tags).isdecimal()
        ):
            record = self._with_damage_reported(record, log)
        if 0x1B in fields and _NON_SORT_ESCAPE in fields:
            tag = next(tag for tag, data in record.raw_fields if _NON_SORT_ESCAPE in data)
            log.add(
                "field-damaged",
                "The non-sort marks are old escape codes, which a system may show as text",
                tag,
            )
        if double.may_be_in(fields):
            record = self._with_single_encoding(record, log)
        if self._form:
            record = normalised(record, self._form)
        return record, raw, charset

    def _charset_of(self, frame: bytes) -> Charset:
        """A file in a legacy set may have records in UTF-8 among the others."""
        if frame.isascii() or not detection.is_utf8(frame):
            return self._charset
        if high_bytes(frame) > _SHORT_TEXT:
            return UTF8
        # A word or two can be valid UTF-8 by chance.
        return min(
            UTF8, self._charset, key=lambda charset: plausibility.cost(charset.decode(frame))
        )

    def _transcoded(self, record: Record, charset: Charset, log: Log) -> Record:
        body = b"\x1e".join(record.data)
        if 0x1B in body:
            charset = charset.declared_as(flavour.declaration(record))
        try:
            data = _text(body, charset).encode().split(b"\x1e")
        except UnicodeEncodeError:
            data = []
        if len(data) != len(record.data) or self._utf8_fields:
            data = [
                each if self._is_utf8_already(each) else _salvaged(tag, each, charset, log)
                for tag, each in record.raw_fields
            ]
        record = Record(record.leader, record.tags, data, record.storage)
        return recounted(record, "NFC") if charset.counts_marks else record

    def _is_utf8_already(self, data: bytes) -> bool:
        return self._utf8_fields and detection.is_utf8_field(data)

    def _with_damage_reported(self, record: Record, log: Log) -> Record:
        """Only an indicator of several bytes is mended, since no other program could read on."""
        if odd := sorted({tag for tag in record.tags if not tag.isdecimal()}):
            log.add(
                "field-damaged",
                f"The record has tags that are not numbers ({', '.join(odd)}). They were kept",
            )
        damaged: dict[str, list[Field]] = {}
        changes = {}
        for at, (tag, data) in enumerate(record.raw_fields):
            if (
                _SOUND.fullmatch(data)
                or self._recogniser.is_subject(tag, data)
                or is_bare(tag, data)
                or originals.MARK in data
            ):
                continue
            field = Field.decode(tag, data)
            faults = mended(field)[1]
            if (plain := with_plain_indicators(field)) != field:
                changes[at] = [plain.raw]
            if any(code and not re.fullmatch("[a-z0-9]", code) for code, _ in field.subfields):
                faults.append("a subfield code is not a small Latin letter or a digit")
            for fault in faults:
                damaged.setdefault(fault, []).append(field)
        for field in damaged.pop(TYPED_BLANK, [])[:1]:
            message = f"In some fields {TYPED_BLANK}. It means a blank"
            log.add_habit(finding("indicator-inferred", message, "", show(field)))
        for fault, fields in damaged.items():
            tags = ", ".join(dict.fromkeys(field.tag for field in fields))
            log.add(
                "field-damaged",
                f"In {tags} {fault}. The text was kept",
                fields[0].tag,
                show(fields[0]),
            )
        return record.replaced(changes) if changes else record

    def _with_single_encoding(self, record: Record, log: Log) -> Record:
        texts = [data.decode() for data in record.data]
        doubled = [at for at, text in enumerate(texts) if double.is_double_encoded(text)]
        if not doubled:
            return record
        repaired = {at: double.repaired(texts[at]) for at in doubled}
        tag = record.tags[doubled[0]]
        example = tag, show_text(tag, texts[doubled[0]]), show_text(tag, repaired[doubled[0]])
        if not self._repairs:
            log.add(
                "double-encoded",
                "The record's UTF-8 was encoded twice. Pass --repair-double-encoding to mend it",
                *example,
            )
            return record
        log.add(
            "double-encoding-repaired",
            "The record's UTF-8 was encoded twice, and was mended",
            *example,
        )
        return flavour.declaring(
            record.replaced(
                {at: [(record.tags[at], text.encode())] for at, text in repaired.items()}
            ),
            UTF8,
        )


def _text(data: bytes, charset: Charset) -> str:
    return charset.decode(data) if charset is UTF8 else resolve_references(charset.decode(data))


def _salvaged(tag: str, data: bytes, charset: Charset, log: Log) -> bytes:
    text = UNDECODABLE.sub("\ufffd", _text(data, charset))
    if "\x1e" in text or "\x1d" in text:
        raise RecordError(f"field {tag} decodes to an ISO 2709 separator in {charset.name}")
    if offsets := charset.undecodable_offsets(data):
        places = ", ".join(f"0x{data[offset]:02X} at offset {offset}" for offset in offsets[:5])
        more = f" and {len(offsets) - 5} more" if len(offsets) > 5 else ""
        message = (
            f"In field {tag}, byte {places}{more} means nothing in {charset.name} and became "
            "U+FFFD. Retype it"
        )
        log.add("undecodable-byte", message, tag, show_text(tag, text))
    return text.encode(errors="replace")
