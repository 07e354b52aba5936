"""From a record in UTF-8 to its bytes in the output."""

from crosswalk.errors import CrosswalkError
from crosswalk.files import charsets, containers, flavour
from crosswalk.files.charsets.base import Charset
from crosswalk.files.charsets.standard import UTF8
from crosswalk.files.containers.base import Container, with_two_indicators
from crosswalk.files.options import Options
from crosswalk.files.stored import name_of
from crosswalk.findings import Log
from crosswalk.marc.notation import printable
from crosswalk.marc.record import MARC21, Record
from crosswalk.run.normalising import recounted

_CODE_LENGTHS = "22"
_ENTRY_MAP = "450"
_ENTRY_MAPS = _ENTRY_MAP, "45  "  # the second is that of UNIMARC's authority records


class Encoder:
    def __init__(self, options: Options, usual: Container) -> None:
        named = options.output_format and containers.by_name(options.output_format)
        self.container = named or containers.by_ending(name_of(options.output or "", "")) or usual
        self._charset = charsets.lookup(options.output_encoding or UTF8.name)
        self.keeps = (
            options.keep_encoding and not options.output_encoding and not self.container.unicode
        )
        if self.container.unicode and self._charset is not UTF8:
            raise CrosswalkError(
                f"{self.container.name} is written in UTF-8 only. "
                f"For {self._charset.name}, write iso2709 or a text format"
            )

    def encode(self, record: Record, number: int, from_unicode: bool, log: Log) -> bytes:
        record = self._writable(record, log)
        if self._charset is not UTF8:
            record = flavour.declaring(_in_charset(record, self._charset, {}, log), self._charset)
        elif (
            from_unicode and not self.container.unicode and not all(map(bytes.isascii, record.data))
        ):
            # XML and JSON say what they are in, so their leaders often do not.
            record = flavour.with_leader_declaring(record, UTF8)
        return self.container.write(record, number, log)

    def encode_as_it_came(
        self, record: Record, decoded: Record, raw: Record, charset: Charset, number: int, log: Log
    ) -> bytes:
        """`record` is what a task made of `decoded`, which is `raw` in UTF-8."""
        record = self._writable(record, log)
        was_ascii = all(map(bytes.isascii, raw.data))
        if charset is UTF8 and was_ascii and not all(map(bytes.isascii, record.data)):
            declared = flavour.with_leader_declaring(record, UTF8)
            if declared is not record:
                log.add(
                    "declaration-changed",
                    "The record was plain ASCII and now holds UTF-8, so leader/09 was set to a",
                )
            record = declared
        known = dict(zip(decoded.data, raw.data, strict=True))
        return self.container.write(_in_charset(record, charset, known, log), number, log)

    def _writable(self, record: Record, log: Log) -> Record:
        leader = record.leader
        if not leader.startswith(_ENTRY_MAPS, 20) or leader[10:12] != _CODE_LENGTHS:
            record = _with_true_layout(record, log)
        if self.container is containers.ISO2709:
            return record
        if not (leader[:5] + leader[12:17]).isdecimal():  # other programs want numbers there
            record = record._replace(leader=f"00000{record.leader[5:12]}00000{record.leader[17:]}")
        return with_two_indicators(record, log)


def _with_true_layout(record: Record, log: Log) -> Record:
    """Other programs cut up a record as its leader says, so it must say how we write."""
    old = record.leader
    ending = old[20:]
    if not ending.startswith(_ENTRY_MAPS):
        ending = _ENTRY_MAP + ("0" if flavour.body_format(record) == MARC21 else " ")
    leader = old[:10] + _CODE_LENGTHS + old[12:20] + ending
    if leader != old:
        log.add(
            "structure-repaired",
            "The leader's positions 10-11 or 20-23 were wrong, and were corrected",
            before=old,
            after=leader,
        )
    return record._replace(leader=leader)


def _in_charset(record: Record, charset: Charset, known: dict[bytes, bytes], log: Log) -> Record:
    counted = recounted(record, "NFD") if charset.counts_marks else record
    data = []
    for tag, plain, field in zip(record.tags, record.data, counted.data, strict=True):
        lacking: list[str] = []
        data.append(known[plain] if plain in known else charset.encode(field.decode(), lacking))
        if lacking:
            listed = printable(" ".join(dict.fromkeys(lacking)))
            log.add(
                "character-escaped",
                f"{charset.name} lacks {listed}, so it is written as &#xnnnn;. "
                "Write UTF-8 to avoid this",
                tag,
            )
    return record._replace(data=data)
