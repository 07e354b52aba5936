"""The work on a run of records. It touches no file, so any process can do it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Protocol

from crosswalk.errors import RecordError
from crosswalk.files import flavour
from crosswalk.files.options import Options
from crosswalk.files.sources import Source
from crosswalk.findings import Count, Finding, Log, graded
from crosswalk.marc.record import Format, Record
from crosswalk.run.decoding import Decoder
from crosswalk.run.encoding import Encoder
from crosswalk.run.reports.details import Details, Witness
from crosswalk.run.totals import CUT_SHORT, EXAMPLES
from crosswalk.tables.tables import Tables

REJECTED = "record-rejected"
IDENTIFIER = "001"
_MARC21_TITLE = "245"

_UNNUMBERED = Finding(
    "identifier-missing",
    "warning",
    "The record has no 001, so nothing but a ledger can match it with its source later",
    IDENTIFIER,
)


class Task(Protocol):
    tables: Tables

    def __call__(self, record: Record, log: Log) -> Record: ...


class Batch(NamedTuple):
    source: int
    first_number: int
    """Of its first record, in its file."""
    first_ordinal: int
    """The same, in the whole run."""
    frames: list[bytes]


@dataclass
class Result:
    source: int
    read: int
    data: bytes = b""
    leader: str = ""
    rejects: list[bytes] = field(default_factory=list)
    counts: Counter[Count] = field(default_factory=Counter)
    tally: Counter[tuple[str, str]] = field(default_factory=Counter)
    """The number of findings, by code and severity."""
    findings: list[Finding] = field(default_factory=list)
    """All of them if a report wants them, else the first few of each code."""
    habits: list[tuple[Finding, int]] = field(default_factory=list)
    """The first example of each, and its count."""
    keys: list[tuple[str, str, int]] = field(default_factory=list)
    """As in the log, with the record's number."""
    entries: list[tuple[str, bytes, bytes]] = field(default_factory=list)
    sightings: list[tuple[Any, int, str]] = field(default_factory=list)
    """As in the log, with the record's number and identifier."""
    bodies: set[Format] = field(default_factory=set)
    """The formats of the bibliographic records written, apart from their subjects."""
    details: Details | None = None


class Processor:
    def __init__(
        self,
        task: Task,
        sources: Sequence[Source],
        encoder: Encoder | None,
        options: Options,
        every_finding: bool,
        checks_identifiers: bool,
        witness: Witness | None = None,
    ) -> None:
        self._witness = witness
        self._checks_identifiers = checks_identifiers
        self._task = task
        self._names = [source.name for source in sources]
        if encoder:
            options = replace(options, keep_encoding=encoder.keeps)
        self._decoders = [Decoder(source, options, task.tables) for source in sources]
        self._encoder = encoder
        self._every_finding = every_finding
        self._silence = {*task.tables.settings.silence, *options.silence} - {REJECTED, CUT_SHORT}
        self._severities = task.tables.settings.severities

    def __call__(self, batch: Batch) -> Result:
        result, log = Result(batch.source, len(batch.frames)), Log()
        decoder, encoder = self._decoders[batch.source], self._encoder
        written = []
        kinds: dict[tuple[str, bool], Record] = {}
        if self._witness:
            result.details = self._witness.begin(self._names[batch.source], len(batch.frames))
        for at, frame in enumerate(batch.frames):
            record = new = None
            counted, entered = len(log.counts), len(log.entries)
            try:
                record, raw, charset = decoder.decode(frame, log)
                new = self._task(record, log)
                if encoder:
                    ordinal = decoder.container.number(frame) or batch.first_ordinal + at
                    written.append(
                        encoder.encode_as_it_came(new, record, raw, charset, ordinal, log)
                        if encoder.keeps
                        else encoder.encode(new, ordinal, decoder.container.unicode, log)
                    )
                    result.leader = result.leader or new.leader
                    # Asking each record for its format would cost too much. One of a kind will do.
                    kinds[new.leader[6], _MARC21_TITLE in new.tags] = new
            except RecordError as error:
                del log.counts[counted:], log.findings[:], log.entries[entered:], log.keys[:]
                log.add(REJECTED, f"The record was rejected: {error}")
                result.rejects.append(frame)
                new = None
            self._collect(log, result, batch.first_number + at, record, new if encoder else None)
        result.habits = [(it, log.habits[it.code, it.message, it.tag]) for it, _ in result.habits]
        result.entries = log.entries
        result.bodies = {
            flavour.body_format(each)
            for each in kinds.values()
            if not (flavour.is_authority(each) or flavour.is_holdings(each))
        }
        result.data = encoder.container.separator.join(written) if encoder else b""
        result.counts.update(log.counts)
        return result

    def _collect(
        self, log: Log, result: Result, number: int, record: Record | None, written: Record | None
    ) -> None:
        """Move what was logged of one record to the result, with its file, number and 001."""
        file, identifier = self._names[result.source], record.identifier if record else ""
        if self._checks_identifiers and record:
            if identifier:
                result.keys.append((IDENTIFIER, identifier, number))
            else:
                log.add_habit(_UNNUMBERED)
        if log.keys:
            result.keys += [(kind, value, number) for kind, value in log.keys]
            log.keys.clear()
        if log.sightings:
            result.sightings += [(each, number, identifier) for each in log.sightings]
            log.sightings.clear()
        if self._witness:
            self._witness.see(number, record, written, log)
        if log.findings:
            self.keep(log.findings, result, file, number, identifier)
            log.findings.clear()
        if log.new_habits:
            result.habits += [
                (Finding(*it[:6], file, number, identifier), 1) for it in log.new_habits
            ]
            log.new_habits.clear()

    def keep(
        self, findings: list[Finding], result: Result, file: str, number: int, identifier: str
    ) -> None:
        """Add one record's findings to a result, as the profile and the options want them."""
        for each in findings:
            code = each.code
            if code in self._silence:
                continue
            kind = code, graded(code, each.severity, self._severities)
            result.tally[kind] = times = result.tally[kind] + 1
            if self._every_finding or times <= EXAMPLES:
                result.findings.append(Finding(*kind, *each[2:6], file, number, identifier))
