"""`convert`: a record of any type into the target format."""

from functools import cached_property
from typing import TYPE_CHECKING, cast

from crosswalk.convert.decisions import Decided
from crosswalk.convert.faithfulness import Faithfulness
from crosswalk.convert.fields.round_trip import Outcome, Verdict
from crosswalk.convert.headings.converter import Verifier
from crosswalk.convert.items.values import FileDates
from crosswalk.convert.ledger import entries
from crosswalk.convert.records.conversion import Conversion, Keeping, Outcomes
from crosswalk.convert.records.engine import Engine
from crosswalk.convert.subjects.in_place import InPlace
from crosswalk.convert.way_back import originals
from crosswalk.errors import CrosswalkError
from crosswalk.files import flavour
from crosswalk.findings import Finding, Log
from crosswalk.marc.record import MARC21, OTHER, Field, Format, Record
from crosswalk.tables.records import CURRENT, RecordType, record_tables
from crosswalk.tables.tables import Tables

if TYPE_CHECKING:
    from crosswalk.convert.bibliographic.earlier_run import EarlierRun
    from crosswalk.convert.bibliographic.rules import BibliographicRules
    from crosswalk.convert.items.fitting import Fitting
    from crosswalk.convert.records.whole import WholeRecords

_LEDGER_WANTED = Finding(
    "ledger-not-given",
    "warning",
    "The record's source is in a ledger, and only the rules were used. Name it with --ledger",
    entries.TAG,
)
_HOLDINGS = Finding(
    "holdings-left-alone",
    "warning",
    "This is a holdings record, which has no mapping. It was written as it is",
)

_DELETED = Finding(
    "record-deleted",
    "warning",
    "The leader says that this record was deleted, but a system may load it like any other. "
    "Take it out of the export, or correct leader/05",
)
_LEADER, _AUTHORITY_LEADER = "00000nam a2200000 a 4500", "00000nz  a2200000n  4500"


class Convert:
    checks_meaning = True

    def __init__(
        self,
        tables: Tables,
        target: Format,
        keep_originals: bool = True,
        verifier: Verifier | None = None,
        show_returns: bool = False,
        whole: bool = False,
        decisions: Decided | None = None,
    ) -> None:
        self.decisions = decisions
        self.tables = tables
        self.target = target
        self.whole = whole
        self.verifier = verifier
        self.keeping = self._keeping(keep_originals, show_returns)
        self.subjects = InPlace(tables, target, self.keeping, verifier)
        self._faithfulness = Faithfulness(tables, target)
        self._engines: dict[tuple[RecordType, str], WholeRecords] = {}
        self._fittings: dict[Engine, Fitting] = {}
        self.dates = FileDates()
        # A mistake in a profile is reported before any record is read.
        if whole or tables.settings.bibliographic or tables.settings.items:
            self._whole("bibliographic")
        if tables.settings.authority:
            self._whole("authority")

    def __call__(self, record: Record, log: Log) -> Record:
        conversion = self.conversion(record, log)
        if conversion.changes and entries.marks(record) and self._goes_back(conversion):
            log.add_habit(_LEDGER_WANTED)
        return conversion.result

    def engine(self, record: Record, whole: bool) -> Engine:
        if flavour.is_authority(record):
            return self._whole("authority")
        return self._whole("bibliographic") if whole else self.subjects

    def conversion(self, record: Record, log: Log) -> Conversion:
        engine, record, settled = self._prepared(record, log)
        if self.decisions:
            settled = settled | self._decided(record, engine)
        if fitting := self._fittings.get(engine):
            conversion = fitting.convert(
                record, log, settled, self.dates, self._is_returning(record)
            )
        else:
            conversion = engine.convert(record, log, settled)
        if conversion.outcomes and self.checks_meaning:
            self._faithfulness.check(conversion, log)
        if flavour.is_deleted(record):
            log.add_habit(_DELETED)
        return conversion

    def field(self, field: Field, authority: bool) -> Outcome:
        """One field, which has no record to tell its language or its format."""
        engine = self._whole("authority") if authority else self.subjects
        if self.whole and not authority:
            engine = self._whole("bibliographic")
        if (
            engine is not self.subjects
            and field.tag in cast("WholeRecords", engine).there.read_coded.tags
        ):
            raise CrosswalkError(f"{field.tag} is coded data, which converts only in its record")
        recogniser = self.subjects.recogniser
        is_subject = not authority and recogniser.is_subject(*field.raw)
        if recogniser.format_of(field) == self.target if is_subject else engine is self.subjects:
            return Outcome([field.raw], True, (), (), ())
        alone = Record.of(_AUTHORITY_LEADER if authority else _LEADER, [field.raw])
        return engine.convert_alone(alone, self._decided(alone, engine))

    def _prepared(self, record: Record, log: Log) -> tuple[Engine, Record, Outcomes]:
        """The engine for such a record, what to give it, and the fields that it must leave."""
        if flavour.is_authority(record):
            if not self.tables.settings.gender:
                from crosswalk.convert.authorities.gender import without_gender

                record = without_gender(record, flavour.body_format(record), self.tables, log)
            return self._engine_for(record, "authority"), record, {}
        if not self.whole:
            return self.subjects, record, {}
        if flavour.is_holdings(record):
            log.add_habit(_HOLDINGS)
            return self.subjects, record, {}
        if self.target != MARC21 and self.keeping.uses_originals and "003" in record.tags:
            from crosswalk.convert.items.fitting import without_supplied_003

            record = without_supplied_003(record)
        return self._engine_for(record, "bibliographic"), *self._earlier_run.undone(record)

    def _decided(self, record: Record, engine: Engine) -> dict[int, Outcome]:
        verdict: Verdict = "need_original" if self.keeping.proves else "converted"
        return self.decisions.outcomes(record, engine.rules, verdict) if self.decisions else {}

    def _goes_back(self, conversion: Conversion) -> bool:
        """As opposed to only losing its originals, or being converted further."""
        return bool(conversion.outcomes) and flavour.body_format(conversion.result) == self.target

    def _is_returning(self, record: Record) -> bool:
        """Whether it came from the system that it is going to, which needs nothing supplied."""
        data = b"\x1e".join(record.data)
        return (originals.MARK in data and f"\x1f2{self.target}\x1f".encode() in data) or (
            entries.PREFIX in data
        )

    def _keeping(self, keep_originals: bool, show_returns: bool) -> Keeping:
        return Keeping(
            keep_originals or not self.whole, keep_originals, keep_originals, show_returns
        )

    def _whole(self, record_type: RecordType, edition: str = CURRENT) -> "WholeRecords":
        if (record_type, edition) not in self._engines:
            from crosswalk.convert.authorities.rules import AuthorityRules
            from crosswalk.convert.bibliographic.rules import BibliographicRules
            from crosswalk.convert.items.fitting import Fitting
            from crosswalk.convert.records.whole import WholeRecords

            tables, source = record_tables(self.tables, record_type, edition), OTHER[self.target]
            self._engines[record_type, edition] = (
                WholeRecords(
                    AuthorityRules(tables, self.target),
                    AuthorityRules(tables, source),
                    self.keeping,
                )
                if record_type == "authority"
                else WholeRecords(
                    BibliographicRules(tables, self.target, self.verifier),
                    BibliographicRules(tables, source),
                    self.keeping,
                )
            )
            if isinstance((new := self._engines[record_type, edition]).there, BibliographicRules):
                self._fittings[new] = Fitting(new, new.there.items)
        return self._engines[record_type, edition]

    def _engine_for(self, record: Record, record_type: RecordType) -> "WholeRecords":
        if not self.keeping.uses_originals:
            return self._whole(record_type)
        return self._whole(record_type, originals.edition(record, record_type, self.target))

    @cached_property
    def _earlier_run(self) -> "EarlierRun":
        from crosswalk.convert.bibliographic.earlier_run import EarlierRun

        return EarlierRun(cast("BibliographicRules", self._whole("bibliographic").there))
